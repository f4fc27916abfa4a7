package poche.model.geometry;

import java.util.List;

/** Intersects the whole lines and circles that two curves lie on. */
final class Crossings {
    private Crossings() {}

    static List<Point> of(Curve a, Curve b) {
        if (a.isStraight() && b.isStraight()) {
            double sine = a.tangent(0).cross(b.tangent(0));
            return Math.abs(sine) < 1e-12
                    ? List.of()
                    : List.of(a.at(b.from().minus(a.from()).cross(b.tangent(0)) / sine));
        }
        if (a.isStraight() || b.isStraight()) {
            Curve line = a.isStraight() ? a : b;
            return withCircle(line.from(), line.tangent(0), a.isStraight() ? b : a);
        }
        if (radius(a) > radius(b)) {
            return of(b, a);
        }
        Point between = b.centre().minus(a.centre());
        double apart = between.length();
        if (apart < Tolerance.COINCIDENT) {
            return List.of();
        }
        double toChord = (apart * apart + radius(a) * radius(a) - radius(b) * radius(b)) / (2 * apart);
        return withCircle(
                a.centre().plus(between, toChord / apart), between.normalised().left(), a);
    }

    /** A line that grazes the circle within the tolerance touches it at one point. */
    private static List<Point> withCircle(Point start, Point direction, Curve arc) {
        Point foot = start.plus(direction, arc.centre().minus(start).dot(direction));
        double distance = foot.distance(arc.centre());
        double depth = radius(arc) - distance;
        if (depth < Tolerance.COINCIDENT / 2) {
            return depth > -Tolerance.COINCIDENT / 2 ? List.of(foot) : List.of();
        }
        double half = Math.sqrt(depth * (radius(arc) + distance));
        return List.of(foot.plus(direction, -half), foot.plus(direction, half));
    }

    private static double radius(Curve arc) {
        return 1 / Math.abs(arc.curvature());
    }
}
