package poche.views.tool;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;
import poche.model.sketch.Change;
import poche.model.sketch.Edit;
import poche.views.snap.Snap;
import poche.views.viewport.Easel;
import poche.views.viewport.Gauge;
import poche.views.viewport.Pointer;

/** Draws four walls from two opposite corners, clicked or dragged. They run counter-clockwise, so their left is inside. */
final class RectangleTool extends PointTool {
    private static final double DRAG = 12;

    RectangleTool(Bench bench) {
        super(bench);
    }

    @Override
    public String prompt() {
        return points.isEmpty()
                ? "Click the first corner."
                : "Click the opposite corner, or type the size, as in 8000x6000, and press Enter. F changes the alignment.";
    }

    @Override
    String name() {
        return "Draw rectangle";
    }

    /** Rays from the first corner would only flatten the rectangle. */
    @Override
    Snap snap(Pointer pointer) {
        return points.isEmpty() || !pointer.typed().isEmpty()
                ? super.snap(pointer)
                : bench.snap(pointer, null, Set.of());
    }

    @Override
    Optional<Consumer<Edit>> steps(Point next, Pointer pointer) {
        if (points.isEmpty()) {
            return Optional.empty();
        }
        Box box = Box.of(List.of(last(), next));
        List<Segment> sides = Math.min(box.width(), box.height()) < 1
                ? List.of()
                : Segment.along(box.ring().closed());
        return Optional.of(edit -> sides.forEach(
                side -> edit.wall(side.from(), side.to(), 0, bench.fresh().wall())));
    }

    @Override
    void finished(Change change) {
        points.subList(change.isEmpty() ? 1 : 0, points.size()).clear();
    }

    @Override
    public void release(Pointer pointer) {
        if (!points.isEmpty() && pointer.at().distance(last()) > 2 * DRAG * pointer.pixel()) {
            press(pointer);
        }
    }

    @Override
    void measure(Easel easel, Point next) {
        List<Point> corners = Box.of(List.of(last(), next)).ring().points();
        Gauge.between(easel, corners.get(0), corners.get(1));
        Gauge.between(easel, corners.get(1), corners.get(2));
    }

    @Override
    public boolean flip() {
        bench.fresh().nextAlign();
        return true;
    }
}
