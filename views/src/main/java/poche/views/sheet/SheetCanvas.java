package poche.views.sheet;

import java.util.ArrayList;
import poche.model.geometry.Box;
import poche.views.viewport.Camera;
import javafx.scene.canvas.Canvas;
import javafx.scene.paint.Color;
import java.util.function.Consumer;
import poche.views.viewport.Easel;
import poche.model.sheet.Lettering;
import java.util.List;
import org.jspecify.annotations.Nullable;
import javafx.scene.layout.Pane;
import poche.model.building.Paper;
import poche.model.sheet.Pen;
import poche.model.sheet.Plotter;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.views.viewport.Settings;
import poche.model.sheet.Sheet;

/** Shows a sheet. The wheel zooms and a drag pans. */
final class SheetCanvas extends Pane {
    private static final Settings ON_PAPER = new Settings();

    private final Canvas canvas = new Canvas();
    private final Camera camera = new Camera();
    private List<Consumer<Easel>> strokes = List.of();
    private Box page = Box.EMPTY;
    private Point grabbed = Point.ORIGIN;
    private boolean steered;

    /** A sheet made into steps for an easel, which takes long enough for another thread. */
    static final class Recording implements Plotter {
        private final List<Consumer<Easel>> steps = new ArrayList<>();
        private final Paper paper;

        Recording(Sheet sheet) {
            paper = sheet.paper();
            sheet.content().accept(this);
        }

        @Override
        public double scale() {
            return 1;
        }

        @Override
        public void layer(String name) {
            // The screen has no layers.
        }

        @Override
        public void fill(List<Region> regions, int colour) {
            steps.add(easel -> easel.fill(regions, colour));
        }

        @Override
        public void stroke(List<List<Point>> paths, Pen pen) {
            steps.add(easel -> easel.lines(paths, Color.web(String.format("#%06x", pen.colour())), pen.width() / easel.pixel(), pen.dashed()));
        }

        @Override
        public void text(Lettering text) {
            // The screen's font is wider than the paper's.
            steps.add(easel -> easel.text(new Lettering(text.at(), text.text(), 0.88 * text.height() / easel.scale(), text.direction(), text.centred(), text.colour())));
        }
    }

    SheetCanvas() {
        canvas.setManaged(false);
        getChildren().add(canvas);
        getStyleClass().add("desk");
        setOnScroll(event -> {
            steered = true;
            camera.zoom(onPaper(event.getX(), event.getY()), Math.exp(event.getDeltaY() / 220));
            requestLayout();
        });
        setOnMousePressed(event -> grabbed = onPaper(event.getX(), event.getY()));
        setOnMouseDragged(event -> {
            steered = true;
            camera.pan(grabbed.minus(onPaper(event.getX(), event.getY())));
            requestLayout();
        });
    }

    void show(@Nullable Recording recording) {
        Box next = recording == null ? Box.EMPTY : new Box(0, 0, recording.paper.width(), recording.paper.height());
        steered &= next.equals(page);
        page = next;
        strokes = recording == null ? List.of() : recording.steps;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        if (!steered && !page.isEmpty()) {
            camera.show(page.grown(-page.height() / 20), Math.max(1, getWidth()), Math.max(1, getHeight()));
        }
        Easel easel = new Easel(canvas, camera.centre(), camera.pixel(), ON_PAPER);
        if (!page.isEmpty()) {
            easel.areas(List.of(new Region(List.of(page.ring()))), Color.WHITE);
            strokes.forEach(step -> step.accept(easel));
        }
    }

    private Point onPaper(double x, double y) {
        return camera.centre().plus(new Point(x - getWidth() / 2, getHeight() / 2 - y), camera.pixel());
    }
}
