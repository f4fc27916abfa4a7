package poche.views.viewport;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import poche.model.building.Furnishing;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.sheet.Markings;
import poche.views.document.Document;

/** Shows the plan. The wheel zooms, the middle or secondary button pans, and the primary one goes to the handler. */
public final class Viewport extends Pane {
    private final Document document;
    private final Camera camera;
    private final Settings settings;
    private final Handler handler;
    private final Canvas plan = new Canvas();
    private final Canvas overlay = new Canvas();
    private final PlanPainter painter = new PlanPainter();
    private Showing showing = Showing.BOTH;
    private boolean planStale = true;
    private Consumer<Easel> laid = easel -> {};
    private Point grabbed = Point.ORIGIN;
    private BiConsumer<Pointer, Point2D> menu = (pointer, screen) -> {};

    public Viewport(Document document, Camera camera, Settings settings, Handler handler) {
        this.document = document;
        this.camera = camera;
        this.settings = settings;
        this.handler = handler;
        plan.setManaged(false);
        overlay.setManaged(false);
        getChildren().addAll(plan, overlay);
        setFocusTraversable(true);
        document.listen(news -> repaint(news.contains(Document.News.DRAWING)));
        camera.listen(() -> repaint(true));
        settings.listen(() -> repaint(true));
        setOnMousePressed(this::pressed);
        setOnMouseDragged(this::dragged);
        setOnMouseMoved(event -> handler.move(pointer(event)));
        setOnMouseExited(event -> handler.leave());
        setOnMouseReleased(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                handler.release(pointer(event));
            } else if (event.getButton() == MouseButton.SECONDARY && event.isStillSincePress()) {
                menu.accept(pointer(event), new Point2D(event.getScreenX(), event.getScreenY()));
            }
        });
        setOnScroll(event -> camera.zoom(toPlan(event.getX(), event.getY()), Math.exp(event.getDeltaY() / 220)));
        setOnZoom(event -> camera.zoom(toPlan(event.getX(), event.getY()), event.getZoomFactor()));
    }

    /** Sets what a click of the secondary button does. It is given the place on the screen too. */
    public void onMenu(BiConsumer<Pointer, Point2D> action) {
        menu = action;
    }

    /** Sets what is painted over the plan. */
    void lay(Consumer<Easel> painter) {
        laid = painter;
        repaint(false);
    }

    public void show(Showing what) {
        showing = what;
        repaint(true);
    }

    /** Paints again at the next pulse: the overlay, and perhaps the plan under it. */
    public void repaint(boolean planToo) {
        planStale |= planToo;
        setNeedsLayout(true);
        Platform.requestNextPulse();
    }

    public Point toPlan(double x, double y) {
        return camera.centre().plus(new Point(x - getWidth() / 2, getHeight() / 2 - y), camera.pixel());
    }

    public Point2D toLocal(Point point) {
        Point offset = point.minus(camera.centre()).times(1 / camera.pixel());
        return new Point2D(getWidth() / 2 + offset.x(), getHeight() / 2 - offset.y());
    }

    /** A pointer at a place in this viewport, with no key down. */
    public Pointer pointer(double x, double y) {
        return new Pointer(toPlan(x, y), camera.pixel(), window(), showing, false, false, false, 0, "");
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        planStale |= plan.getWidth() != getWidth() || plan.getHeight() != getHeight();
        for (Canvas canvas : List.of(plan, overlay)) {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
        }
        if (planStale) {
            planStale = false;
            painter.paint(document, showing, camera.gridStep(settings.units()), plan, easel(plan));
        }
        Easel easel = easel(overlay);
        laid.accept(easel);
        Highlight.paint(
                handler.hovered().stream()
                        .flatMap(id -> document.sketch().cell(id).stream())
                        .toList(),
                0.45,
                document,
                showing,
                easel);
        Highlight.paint(document.selection(), 1, document, showing, easel);
        document.selectedMarks()
                .forEach(mark -> Markings.handle(mark, document.drawing(), easel.scale())
                        .ifPresent(line -> easel.lines(
                                List.of(line.points()),
                                easel.colour(Look.Role.SELECTED).deriveColor(0, 1, 1, 0.4),
                                12,
                                false)));
        document.selectedMarks()
                .forEach(mark -> Furnishing.of(mark, document.library()).ifPresent(item -> {
                    easel.areas(
                            List.of(item.footprint()),
                            easel.colour(Look.Role.SELECTED).deriveColor(0, 1, 1, 0.3));
                    easel.item(item);
                }));
        handler.paint(easel);
    }

    private Easel easel(Canvas canvas) {
        return new Easel(canvas, camera.centre(), camera.pixel(), settings);
    }

    private Box window() {
        return Box.of(List.of(toPlan(0, 0), toPlan(getWidth(), getHeight())));
    }

    private Pointer pointer(MouseEvent event) {
        return new Pointer(
                toPlan(event.getX(), event.getY()),
                camera.pixel(),
                window(),
                showing,
                event.isShiftDown(),
                event.isShortcutDown(),
                event.isAltDown(),
                event.getClickCount(),
                "");
    }

    private void pressed(MouseEvent event) {
        requestFocus();
        grabbed = toPlan(event.getX(), event.getY());
        if (event.getButton() == MouseButton.PRIMARY) {
            handler.press(pointer(event));
        }
    }

    private void dragged(MouseEvent event) {
        if (event.isMiddleButtonDown() || event.isSecondaryButtonDown()) {
            camera.pan(grabbed.minus(toPlan(event.getX(), event.getY())));
        } else {
            handler.move(pointer(event));
        }
    }
}
