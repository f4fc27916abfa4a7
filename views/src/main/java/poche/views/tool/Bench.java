package poche.views.tool;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Point;
import poche.model.sketch.Sketch;
import poche.views.document.Document;
import poche.views.snap.Snap;
import poche.views.snap.Snapper;
import poche.views.viewport.Camera;
import poche.views.viewport.Pointer;
import poche.views.viewport.Settings;

/** What tools work with. */
public record Bench(Document document, Camera camera, Settings settings) {
    Sketch sketch() {
        return document.sketch();
    }

    double gridStep() {
        return camera.gridStep(settings.isImperial());
    }

    Snap snap(Pointer pointer, @Nullable Point anchor, Set<String> moving) {
        return new Snapper(sketch(), pointer, gridStep(), anchor, moving).snap();
    }
}
