package poche.model.geometry;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/** Converts to and from JTS's types. */
public final class Jts {
    public static final GeometryFactory FACTORY = new GeometryFactory();

    private Jts() {}

    public static Coordinate[] coordinates(List<Point> points) {
        return points.stream()
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new);
    }

    public static LineString line(List<Point> points) {
        return FACTORY.createLineString(coordinates(points));
    }

    public static Point point(Coordinate coordinate) {
        return new Point(coordinate.x, coordinate.y);
    }

    public static Geometry point(Point point) {
        return FACTORY.createPoint(new Coordinate(point.x(), point.y()));
    }

    public static Ring ring(LineString closed) {
        return new Ring(Arrays.stream(closed.getCoordinates(), 0, closed.getNumPoints() - 1)
                .map(Jts::point)
                .toList());
    }
}
