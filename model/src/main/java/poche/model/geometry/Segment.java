package poche.model.geometry;

import java.util.List;
import java.util.stream.IntStream;

/** A directed straight piece of line. */
public record Segment(Point from, Point to) {
    public Segment reversed() {
        return new Segment(to, from);
    }

    public double length() {
        return from.distance(to);
    }

    /** The segments of a polyline. */
    public static List<Segment> along(List<Point> points) {
        return IntStream.range(1, points.size())
                .mapToObj(i -> new Segment(points.get(i - 1), points.get(i)))
                .toList();
    }
}
