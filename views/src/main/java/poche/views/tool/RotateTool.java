package poche.views.tool;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import poche.model.geometry.Motion;
import poche.model.geometry.Point;
import poche.model.sheet.Units;
import poche.views.snap.Snap;
import poche.views.viewport.Easel;
import poche.views.viewport.Gauge;
import poche.views.viewport.Look;
import poche.views.viewport.Pointer;

/** Turns the selection about a point, by a typed angle or from one direction to another. */
final class RotateTool extends OnceTool {
    RotateTool(Bench bench) {
        super(bench, Luggage.moving(bench, selectedVertices(bench)));
    }

    @Override
    public String prompt() {
        return List.of(
                        "Click the point to turn about.",
                        "Type the angle, counter-clockwise, and press Enter; or click the direction to turn from.",
                        "Click the direction to turn to.")
                .get(Math.min(2, points.size()));
    }

    @Override
    String name() {
        return "Rotate";
    }

    @Override
    Snap snap(Pointer pointer) {
        return points.isEmpty() ? super.snap(pointer) : bench.snap(pointer.typing(""), points.get(0), Set.of());
    }

    @Override
    Optional<Motion> motion(Point next, Pointer pointer) {
        OptionalDouble typed = Units.number(pointer.typed().replace("<", ""));
        if (points.size() < (typed.isPresent() ? 1 : 2)) {
            return Optional.empty();
        }
        double radians = typed.isPresent() ? Math.toRadians(typed.getAsDouble()) : angle(next);
        return Optional.of(Motion.turn(points.get(0), radians));
    }

    @Override
    void measure(Easel easel, Point next) {
        easel.lines(List.of(List.of(last(), points.get(0), next)), easel.colour(Look.Role.GUIDE), 1, true);
        if (points.size() > 1) {
            Gauge.note(easel, next, Units.plain(Math.toDegrees(angle(next)), 1) + "°");
        }
    }

    private double angle(Point next) {
        return points.get(1).minus(points.get(0)).angleTo(next.minus(points.get(0)));
    }
}
