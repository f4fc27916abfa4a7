package poche.views.library;

import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.views.viewport.Camera;
import poche.views.viewport.Easel;

/** Shows a drawn joint. The wheel zooms, the middle or secondary button pans, and the primary one goes to the tool. */
public final class JointCanvas extends Pane {
    private final Board board;
    private final Camera camera;
    private final Canvas canvas = new Canvas();
    private Gesture gesture;
    private @Nullable Point mouse;
    private Point grabbed = Point.ORIGIN;
    private boolean steered;

    JointCanvas(Board board, Gesture first) {
        this.board = board;
        this.camera = board.camera();
        this.gesture = first;
        canvas.setManaged(false);
        getChildren().add(canvas);
        setId("joint");
        setMinWidth(200);
        setOnMouseMoved(this::follow);
        setOnMouseExited(event -> {
            mouse = null;
            requestLayout();
        });
        setOnMousePressed(event -> {
            requestFocus();
            steered = true;
            grabbed = follow(event);
            if (event.getButton() == MouseButton.PRIMARY) {
                board.shelf().guarded(() -> gesture.press(grabbed, event.isAltDown()));
            }
        });
        setOnMouseDragged(event -> {
            Point at = follow(event);
            if (event.isPrimaryButtonDown()) {
                gesture.drag(at);
            } else {
                camera.pan(grabbed.minus(at));
            }
        });
        setOnMouseReleased(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                board.shelf().guarded(() -> gesture.release(toJoint(event.getX(), event.getY())));
            }
        });
        setOnScroll(event -> {
            steered = true;
            camera.zoom(toJoint(event.getX(), event.getY()), Math.exp(event.getDeltaY() / 220));
            requestLayout();
        });
    }

    /** Where a point of the joint is in this pane. */
    public Point2D toLocal(Point point) {
        Point offset = point.minus(camera.centre()).times(1 / camera.pixel());
        return new Point2D(getWidth() / 2 + offset.x(), getHeight() / 2 - offset.y());
    }

    Gesture gesture() {
        return gesture;
    }

    void use(Gesture next) {
        gesture = next;
        board.tryOut(null);
        requestLayout();
    }

    /** Keeps the whole joint in view, until the mouse is used on it. */
    void fit() {
        steered = false;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        steered &= canvas.getWidth() == getWidth();
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        if (!steered) {
            Box box = board.stencil().box();
            camera.show(
                    box.grown(0.08 * Math.max(box.width(), box.height())),
                    Math.max(1, getWidth()),
                    Math.max(1, getHeight()));
        }
        Easel easel =
                new Easel(canvas, camera.centre(), camera.pixel(), board.shelf().settings());
        new JointPainter(board, easel).paint();
        gesture.paintGrips(easel);
        if (mouse != null) {
            gesture.paint(easel, mouse);
        }
    }

    private Point follow(MouseEvent event) {
        Point at = toJoint(event.getX(), event.getY());
        mouse = at;
        requestLayout();
        return at;
    }

    private Point toJoint(double x, double y) {
        return camera.centre().plus(new Point(x - getWidth() / 2, getHeight() / 2 - y), camera.pixel());
    }
}
