package poche.views.tool;

import java.util.Optional;
import poche.model.geometry.Motion;
import poche.model.geometry.Point;
import poche.views.viewport.Pointer;

/** Moves the selection from one point to another. The walls that are attached to it stretch. */
final class MoveTool extends OnceTool {
    MoveTool(Bench bench) {
        super(bench, Luggage.moving(bench, selectedVertices(bench)));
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
    Optional<Motion> motion(Point next, Pointer pointer) {
        return points.isEmpty() ? Optional.empty() : Optional.of(Motion.shift(last(), next));
    }
}
