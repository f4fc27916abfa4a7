package poche.model.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.DistanceOp;
import poche.model.geometry.Jts;
import poche.model.geometry.Point;
import poche.model.geometry.Polygons;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;

/** A connected piece of floor on which the middle of a walker can be: rooms that no wall parts, less the items, less a margin. */
final class Floorway {
    /** Half a walker's width. */
    static final double MARGIN = 200;

    /** A place that a route can start, end or turn at. */
    static final class Stop {
        final Floorway floor;
        final Point at;

        /** Whether a shortest route can go on from here, as it can at a corner that juts out, at a door or on a stair. */
        boolean onward;

        /** The stops that are reached through a door or by a stair, with how far that is. */
        final Map<Stop, Double> links = new LinkedHashMap<>();

        Stop(Floorway floor, Point at) {
            this.floor = floor;
            this.at = at;
        }
    }

    final int storey;
    final List<Stop> stops = new ArrayList<>();
    private final Geometry shape;
    private final PreparedGeometry lenient;

    private Floorway(int storey, Region region) {
        this.storey = storey;
        shape = Polygons.shape(region);
        lenient = PreparedGeometryFactory.prepare(grown(shape, 1));
        for (Ring ring : region.rings()) {
            List<Point> points = ring.points();
            for (int i = 0; i < points.size(); i++) {
                Stop corner = new Stop(this, points.get(i));
                corner.onward = corner.at
                                .minus(points.get((i + points.size() - 1) % points.size()))
                                .cross(points.get((i + 1) % points.size()).minus(corner.at))
                        < 0;
                stops.add(corner);
            }
        }
    }

    static List<Floorway> of(int storey, List<Region> rooms, List<Region> items) {
        return Polygons.pieces(Polygons.union(rooms)).stream()
                .flatMap(area ->
                        Polygons.less(
                                area,
                                items.stream()
                                        .filter(item -> item.box().meets(area.box()))
                                        .toList())
                                .stream())
                .flatMap(free -> Polygons.regions(grown(Polygons.shape(free), -MARGIN)).stream())
                .map(region -> new Floorway(storey, region))
                .toList();
    }

    Point nearest(Point point) {
        return Jts.point(DistanceOp.nearestPoints(shape, Jts.point(point))[0]);
    }

    Stop stop(Point at, boolean onward) {
        Stop stop = new Stop(this, at);
        stop.onward = onward;
        stops.add(stop);
        return stop;
    }

    boolean isClear(Point from, Point to) {
        return from.distance(to) < 1 || lenient.containsProperly(Jts.line(List.of(from, to)));
    }

    private static Geometry grown(Geometry shape, double by) {
        return BufferOp.bufferOp(
                shape, by, new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 2));
    }
}
