package poche.views.library;

import java.util.List;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import poche.model.building.Specimen;
import poche.views.panel.Thumbnail;
import poche.views.viewport.Settings;

/** A picture of a specimen that fills its place. */
final class Preview extends Pane {
    private final Settings settings;
    private @Nullable Specimen specimen;
    private boolean marked;
    private List<Object> painted = List.of();

    Preview(Settings settings) {
        this.settings = settings;
        getStyleClass().add("preview");
    }

    void showWithFaults(Specimen shown) {
        marked = true;
        show(shown);
    }

    void show(Specimen shown) {
        specimen = shown;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        if (specimen != null
                && getWidth() > 2
                && getHeight() > 2
                && !painted.equals(List.of(specimen, getWidth(), getHeight()))) {
            painted = List.of(specimen, getWidth(), getHeight());
            Canvas canvas = Thumbnail.of(specimen, getWidth() - 2, getHeight() - 2, settings, marked);
            canvas.setManaged(false);
            canvas.relocate(1, 1);
            getChildren().setAll(canvas);
        }
    }
}
