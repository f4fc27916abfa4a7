package poche.model.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** A closed polygon, its first point not repeated. */
public record Ring(List<Point> points) {
    public Ring {
        points = List.copyOf(points);
    }

    public static Ring of(Point... points) {
        return new Ring(List.of(points));
    }

    /** The band between two lines that run the same way. */
    public static Ring between(List<Point> right, List<Point> left) {
        List<Point> points = new ArrayList<>(right);
        for (int i = left.size() - 1; i >= 0; i--) {
            points.add(left.get(i));
        }
        return new Ring(points);
    }

    /** The points with the first repeated at the end. */
    public List<Point> closed() {
        List<Point> closed = new ArrayList<>(points);
        closed.add(points.get(0));
        return closed;
    }

    public Box box() {
        return Box.of(points);
    }

    public Ring map(UnaryOperator<Point> transform) {
        Point[] moved = new Point[points.size()];
        Arrays.setAll(moved, i -> transform.apply(points.get(i)));
        return of(moved);
    }

    /** Positive if counter-clockwise. */
    public double signedArea() {
        double twice = 0;
        for (int i = 2; i < points.size(); i++) {
            twice += points.get(i - 1).minus(points.get(0)).cross(points.get(i).minus(points.get(0)));
        }
        return twice / 2;
    }

    /** By the even-odd rule; a point on the ring may go either way. */
    public boolean contains(Point point) {
        boolean inside = false;
        Point a = points.get(points.size() - 1);
        for (int i = 0; i < points.size(); i++) {
            Point b = points.get(i);
            if ((a.y() > point.y()) != (b.y() > point.y())
                    && point.x() < a.x() + (point.y() - a.y()) / (b.y() - a.y()) * (b.x() - a.x())) {
                inside = !inside;
            }
            a = b;
        }
        return inside;
    }

    /** The corners of the part of this ring that lies in a convex one; none if they do not meet. */
    public List<Point> clippedTo(Ring convex) {
        double turn = convex.signedArea() < 0 ? -1 : 1;
        List<Point> kept = points;
        Point a = convex.points.get(convex.points.size() - 1);
        for (Point b : convex.points) {
            if (a.distance(b) > Tolerance.SLIVER) {
                kept = keepSide(kept, a, b.minus(a).normalised().left().times(turn));
            }
            a = b;
        }
        return kept;
    }

    /** Whether two rings overlap or come within a distance of each other. */
    public boolean isNear(Ring other, double distance) {
        return box().grown(distance).meets(other.box())
                && (contains(other.points.get(0))
                        || other.contains(points.get(0))
                        || Jts.line(closed()).isWithinDistance(Jts.line(other.closed()), distance));
    }

    private static List<Point> keepSide(List<Point> ring, Point on, Point inward) {
        List<Point> kept = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            Point a = ring.get(i);
            Point b = ring.get((i + 1) % ring.size());
            double depthA = a.minus(on).dot(inward);
            double depthB = b.minus(on).dot(inward);
            if (depthA >= 0) {
                kept.add(a);
            }
            if ((depthA >= 0) != (depthB >= 0)) {
                kept.add(a.towards(b, depthA / (depthA - depthB)));
            }
        }
        return kept;
    }
}
