package poche.model.sheet;

import java.util.List;
import java.util.stream.Stream;
import poche.model.geometry.Point;

/**
 * The distance between two points along a direction.
 *
 * @param through a point of the dimension line
 */
public record Dimension(Point from, Point to, Point direction, Point through, Lettering figure) {
    /** Extension lines reach at most so far towards what is measured, on paper. */
    private static final double EXTENSION = 3.2;

    public double length() {
        return Math.abs(direction.dot(to.minus(from)));
    }

    public Point foot(Point point) {
        return through.plus(direction, direction.dot(point.minus(through)));
    }

    public List<List<Point>> lines(double scale) {
        return List.of(
                List.of(foot(from), foot(to)),
                extension(from, foot(from), direction, scale),
                extension(to, foot(to), direction, scale));
    }

    static List<Point> extension(Point end, Point foot, Point direction, double scale) {
        double away = direction.cross(end.minus(foot));
        Point towards = direction.left().times(away < 0 ? -scale : scale);
        return List.of(
                foot.plus(towards, -1.2),
                foot.plus(towards, Math.max(1.2, Math.min(EXTENSION, Math.abs(away) / scale - 1))));
    }

    public List<List<Point>> ticks(double scale) {
        Point slash = direction.plus(direction.left()).times(0.7 * scale);
        return Stream.of(from, to)
                .map(end -> List.of(foot(end).minus(slash), foot(end).plus(slash)))
                .toList();
    }
}
