package poche.views.tool;

import java.util.Optional;
import java.util.function.Consumer;
import poche.model.geometry.Motion;
import poche.model.geometry.Point;
import poche.model.sketch.Edit;
import poche.views.viewport.Pointer;

/** Moves the selection from one point to another. The walls that are attached to it stretch. */
final class MoveTool extends OnceTool {
    MoveTool(Bench bench) {
        super(bench);
        selectedVertices(bench);
    }

    @Override
    public String prompt() {
        return points.isEmpty()
                ? "Click the point to move from."
                : "Click the point to move to, or type the distance and press Enter or an arrow key.";
    }

    @Override
    String name() {
        return "Move";
    }

    @Override
    Optional<Consumer<Edit>> steps(Point next, Pointer pointer) {
        return points.isEmpty()
                ? Optional.empty()
                : Optional.of(edit -> edit.move(selectedVertices(bench), Motion.shift(last(), next)));
    }
}
