package poche.views.tool;

import java.util.Optional;
import java.util.function.Consumer;
import poche.model.geometry.Point;
import poche.model.library.Slot;
import poche.model.sketch.Edit;
import poche.views.viewport.Pointer;

/** Stands a column at each click. One on a wall is square to it. */
final class ColumnTool extends PointTool {
    ColumnTool(Bench bench) {
        super(bench);
    }

    @Override
    public String prompt() {
        return "Click where a column stands: free, on a wall or at a corner.";
    }

    @Override
    String name() {
        return "Place column";
    }

    @Override
    Optional<Consumer<Edit>> steps(Point next, Pointer pointer) {
        double degrees = bench.sketch().curvesThrough(next).stream()
                .mapToDouble(wall -> Math.IEEEremainder(
                        Math.toDegrees(wall.tangent(wall.along(next)).angle()), 90))
                .findFirst()
                .orElse(0);
        return Optional.of(
                edit -> edit.vertex(next, bench.fresh().detail(Slot.COLUMN), Math.rint(degrees * 1e6) / 1e6 + 0.0));
    }
}
