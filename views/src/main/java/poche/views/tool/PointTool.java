package poche.views.tool;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import poche.model.building.Furnishing;
import poche.model.building.Mark;
import poche.model.geometry.Point;
import poche.model.sketch.Change;
import poche.model.sketch.Edit;
import poche.views.snap.Snap;
import poche.views.viewport.Easel;
import poche.views.viewport.Gauge;
import poche.views.viewport.Look;
import poche.views.viewport.Pointer;

/** A tool that takes a few snapped or typed points, and shows what it would do with the one under the mouse. */
abstract class PointTool implements Tool {
    final Bench bench;

    /** The points that have been clicked. */
    final List<Point> points = new ArrayList<>();

    private @Nullable Snap snap;

    PointTool(Bench bench) {
        this.bench = bench;
    }

    /** What the tool would do with one more point; empty if it needs more than that. */
    abstract Optional<Consumer<Edit>> steps(Point next, Pointer pointer);

    /** The name of its undo step. */
    abstract String name();

    /** What the last steps that were asked for make of the storey's marks. */
    List<Mark> marks(List<Mark> before) {
        return before;
    }

    /** The items that those steps would put down. */
    List<Furnishing> items() {
        return List.of();
    }

    /** Called once the steps have been taken, with the last point among the others. */
    void finished(Change change) {
        points.clear();
    }

    Snap snap(Pointer pointer) {
        return bench.snap(pointer, points.isEmpty() ? null : last(), Set.of());
    }

    /** Shows the measure of what is being drawn. */
    void measure(Easel easel, Point next) {
        Gauge.between(easel, last(), next);
    }

    final Point last() {
        return points.get(points.size() - 1);
    }

    @Override
    public final void move(Pointer pointer) {
        Snap next = snap(pointer);
        snap = next;
        steps(next.at(), pointer).ifPresent(bench.document()::preview);
    }

    @Override
    public void press(Pointer pointer) {
        Point at = requireNonNull(snap).at();
        Optional<Change> change =
                steps(at, pointer).map(steps -> bench.document().edit(name(), steps, this::marks));
        if (change.isPresent() || points.isEmpty() || !at.equals(last())) {
            points.add(at);
        }
        change.ifPresent(this::finished);
        bench.camera().reveal(at, pointer.window());
    }

    @Override
    public final void leave() {
        snap = null;
    }

    @Override
    public boolean cancel() {
        boolean drawing = !points.isEmpty();
        points.clear();
        return drawing;
    }

    @Override
    public final void paint(Easel easel) {
        if (snap != null) {
            if (!points.isEmpty()) {
                easel.dot(last(), 3.5, easel.colour(Look.Role.GUIDE), easel.colour(Look.Role.PAPER));
                measure(easel, snap.at());
            }
            items().forEach(easel::item);
            snap.paint(easel);
        }
    }
}
