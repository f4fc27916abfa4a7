package poche.model.format.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;
import poche.model.geometry.Tolerance;

/** Finds the arcs in a polyline whose points were taken from them. */
final class Bulges {
    /** A point of an arc lies this close to it, and a chord turns no further than this from the last. */
    private static final double ON_ARC = 0.02;

    private static final double MOST_TURN = Math.toRadians(16.5);

    /** A polyline's vertex, and the bulge of the piece that it starts. */
    record Corner(Point at, double bulge) {}

    private Bulges() {}

    static List<Corner> of(List<Point> path) {
        List<Corner> corners = new ArrayList<>();
        for (int start = 0; start < path.size(); ) {
            int end = start + 1;
            double bulge = 0;
            for (int next = start + 3; next < path.size(); next++) {
                OptionalDouble longer = arc(path.subList(start, next + 1));
                if (longer.isEmpty()) {
                    break;
                }
                end = next;
                bulge = longer.getAsDouble();
            }
            corners.add(new Corner(path.get(start), bulge));
            start = end;
        }
        return corners;
    }

    /** The bulge of the arc of at most a half turn that all the points lie on, if there is one. */
    private static OptionalDouble arc(List<Point> points) {
        Point from = points.get(0);
        Point middle = points.get(points.size() / 2);
        Point to = points.get(points.size() - 1);
        double bulge = Math.tan(middle.minus(from).angleTo(to.minus(middle)) / 2);
        if (from.equals(to) || Math.abs(bulge) > 1.001) {
            return OptionalDouble.empty();
        }
        Curve arc = new Curve(from, to, bulge);
        boolean holds = !arc.isStraight()
                && Segment.along(points).stream()
                        .allMatch(chord -> arc.distance(chord.to()) < ON_ARC
                                && chord.length() * Math.abs(arc.curvature()) < MOST_TURN
                                && chord.length() * chord.length() * Math.abs(arc.curvature()) / 8
                                        < 8 * Tolerance.CHORD);
        return holds ? OptionalDouble.of(bulge) : OptionalDouble.empty();
    }
}
