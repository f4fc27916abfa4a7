package poche.views.tool;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Box;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.sheet.Units;
import poche.model.sketch.Edge;
import poche.model.sketch.EditException;
import poche.model.sketch.Sketch;
import poche.views.document.Document;
import poche.views.snap.Entry;
import poche.views.snap.Snap;
import poche.views.snap.Snapper;
import poche.views.viewport.Camera;
import poche.views.viewport.Pointer;
import poche.views.viewport.Settings;

/**
 * What tools work with.
 *
 * @param fresh what newly drawn cells start with
 */
public record Bench(Document document, Camera camera, Settings settings, Fresh fresh, Asker asker) {
    /** Asks for a line of text at a point of the plan. */
    public interface Asker {
        void ask(Point at, String text, Consumer<String> then);
    }

    public Sketch sketch() {
        return document.sketch();
    }

    public Units units() {
        return settings.units();
    }

    public double gridStep() {
        return camera.gridStep(units());
    }

    /** The length that a text says. */
    public double length(String typed) {
        return units().parse(typed)
                .orElseThrow(() ->
                        new EditException("\"" + typed + "\" is not a length. Type it like 3600, 3.6m or 11'10\"."));
    }

    double rounded(double length) {
        return Math.rint(length / gridStep()) * gridStep();
    }

    /** What is typed so far. Until it can be read it counts for nothing. */
    Entry entry(Pointer pointer) {
        return Entry.parse(pointer.typed(), units()).orElse(Entry.NONE);
    }

    Snap snap(Pointer pointer, @Nullable Point anchor, Set<String> moving) {
        return entry(pointer)
                .resolve(
                        new Snapper(sketch(), pointer, gridStep(), anchor, moving)
                                .over(traced(Box.around(pointer.at(), 10 * pointer.pixel())))
                                .snap(),
                        pointer.at(),
                        anchor);
    }

    /** The lines of the underlay and of the storey below. */
    private List<Curve> traced(Box near) {
        List<Curve> lines = new ArrayList<>(
                document.underlay().map(underlay -> underlay.curves(near)).orElse(List.of()));
        if (settings.showsBelow() && document.storey() > 0) {
            Sketch below =
                    document.project().storeys().get(document.storey() - 1).sketch();
            below.near(near, Edge.class).forEach(edge -> lines.add(below.curve(edge.id())));
        }
        return lines;
    }
}
