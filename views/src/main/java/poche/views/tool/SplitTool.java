package poche.views.tool;

import java.util.Optional;
import java.util.function.Consumer;
import poche.model.geometry.Point;
import poche.model.sketch.Edit;
import poche.views.viewport.Pointer;

/** Splits a wall where it is clicked, so that its parts can use different details. */
final class SplitTool extends PointTool {
    SplitTool(Bench bench) {
        super(bench);
    }

    @Override
    public String prompt() {
        return "Click a wall to split it there, or point at it and type the distance from its nearer end.";
    }

    @Override
    String name() {
        return "Split wall";
    }

    @Override
    Optional<Consumer<Edit>> steps(Point next, Pointer pointer) {
        boolean onWall = !bench.sketch().curvesThrough(next).isEmpty();
        return Optional.of(edit -> {
            if (onWall) {
                edit.vertex(next, null, null);
            }
        });
    }
}
