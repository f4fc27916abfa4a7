package poche.model.sketch;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;

/**
 * Moves a wall parallel to itself. The walls in line with it come along, and the walls that meet them keep their
 * directions and grow or shrink. An arc is no such rail: its end moves square to the wall.
 */
public final class Sliding {
    /** A neighbour that meets the wall at less than about 10° is no rail for its end. */
    private static final double FLATTEST_RAIL = 0.17;

    private static final double IN_LINE = 1e-6;

    private final Sketch sketch;
    private final Map<String, Point> rails = new LinkedHashMap<>();

    public Sliding(Sketch sketch, String edge) {
        this.sketch = sketch;
        follow(new Side(edge, true), 1);
        follow(new Side(edge, false), -1);
    }

    public Set<String> vertices() {
        return Collections.unmodifiableSet(rails.keySet());
    }

    /** Where the vertices go when the wall moves so far to its left. */
    public Map<String, Point> targets(double distance) {
        Map<String, Point> targets = new HashMap<>();
        rails.forEach((vertex, rail) -> targets.put(
                vertex, sketch.vertex(vertex).at().plus(rail, distance).tidied()));
        return targets;
    }

    /**
     * Where vertices go to give a wall a length, with the vertex that a side leaves kept still. A wall across the other
     * end slides, so that a rectangle stays one. An arc keeps its angle.
     */
    public static Map<String, Point> toLength(Sketch sketch, Side side, double length) {
        Curve curve = sketch.curve(side);
        String end = sketch.origin(side.twin());
        Point target = curve.from().towards(curve.to(), length / curve.length()).tidied();
        Point heading = curve.to().minus(curve.from()).normalised();
        Map<String, Point> targets = new HashMap<>();
        sketch.star(end).stream()
                .filter(other ->
                        !other.edge().equals(side.edge()) && sketch.curve(other).isStraight())
                .filter(other -> Math.abs(sketch.curve(other).tangent(0).cross(heading)) > FLATTEST_RAIL)
                .findFirst()
                .ifPresent(across -> targets.putAll(new Sliding(sketch, across.edge())
                        .targets(sketch.curve(across.edge()).offset(target))));
        targets.remove(sketch.origin(side));
        targets.put(end, target);
        return targets;
    }

    /** Walks on from a side for as long as the wall runs straight. The sign is that of the side against the first edge. */
    private void follow(Side first, int sign) {
        for (Optional<Side> next = Optional.of(first); next.isPresent(); ) {
            Side side = next.get();
            Curve curve = sketch.curve(side);
            Point heading = curve.tangent(curve.length());
            Point normal = heading.left().times(sign);
            String vertex = sketch.origin(side.twin());
            List<Side> star = sketch.star(vertex);
            Point rail = star.stream()
                    .filter(other -> sketch.curve(other).isStraight())
                    .map(other -> sketch.curve(other).tangent(0))
                    .max(Comparator.comparingDouble(direction -> Math.abs(direction.dot(normal))))
                    .filter(direction -> Math.abs(direction.dot(normal)) > FLATTEST_RAIL)
                    .orElse(normal);
            if (rails.put(vertex, rail.times(1 / rail.dot(normal))) != null || !curve.isStraight()) {
                return;
            }
            next = star.stream()
                    .filter(other -> sketch.curve(other).isStraight()
                            && sketch.curve(other).tangent(0).distance(heading) < IN_LINE)
                    .findFirst();
        }
    }
}
