package poche.views.viewport;

import java.util.function.Consumer;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Pane;
import poche.model.geometry.Box;
import poche.model.geometry.Point;

/** A picture that fills its pane. The wheel zooms and a drag pans. */
public final class Zoomable extends Pane {
    private final Canvas canvas = new Canvas();
    private final Camera camera = new Camera();
    private final Settings settings;
    private Consumer<Easel> picture = easel -> {};
    private Box framed = Box.EMPTY;
    private Point grabbed = Point.ORIGIN;
    private boolean steered;

    public Zoomable(Settings settings) {
        this.settings = settings;
        canvas.setManaged(false);
        getChildren().add(canvas);
        setOnScroll(event -> {
            steered = true;
            camera.zoom(at(event.getX(), event.getY()), Math.exp(event.getDeltaY() / 220));
            requestLayout();
        });
        setOnMousePressed(event -> grabbed = at(event.getX(), event.getY()));
        setOnMouseDragged(event -> {
            steered = true;
            camera.pan(grabbed.minus(at(event.getX(), event.getY())));
            requestLayout();
        });
    }

    public void show(Consumer<Easel> painter) {
        picture = painter;
        requestLayout();
    }

    public void onDoubleClick(Consumer<Point> action) {
        setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                action.accept(at(event.getX(), event.getY()));
            }
        });
    }

    /** Keeps a box in view. If it is the one that was framed before, any zooming stays. */
    public void frame(Box box) {
        steered &= box.equals(framed);
        framed = box;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        if (!steered) {
            camera.show(framed, Math.max(1, getWidth()), Math.max(1, getHeight()));
        }
        picture.accept(new Easel(canvas, camera.centre(), camera.pixel(), settings));
    }

    private Point at(double x, double y) {
        return camera.centre().plus(new Point(x - getWidth() / 2, getHeight() / 2 - y), camera.pixel());
    }
}
