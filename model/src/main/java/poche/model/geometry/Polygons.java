package poche.model.geometry;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/** Parts, cuts and triangulates regions. */
public final class Polygons {
    private Polygons() {}

    /** The connected pieces of a region, each with its shell first and then its holes. */
    public static List<Region> pieces(Region region) {
        if (region.rings().size() == 1) {
            return List.of(region);
        }
        Map<Ring, List<Ring>> pieces = new LinkedHashMap<>();
        BoxIndex<Ring> shells = new BoxIndex<>();
        region.rings().stream().filter(ring -> ring.signedArea() > 0).forEach(shell -> {
            pieces.put(shell, new ArrayList<>(List.of(shell)));
            shells.put(shell, shell.box());
        });
        for (Ring hole :
                region.rings().stream().filter(ring -> ring.signedArea() < 0).toList()) {
            Point on = hole.points().get(0).towards(hole.points().get(1), 0.5);
            List<Ring> around = shells.near(Box.around(on, 0)).stream()
                    .filter(shell -> shell.signedArea() > -hole.signedArea())
                    .toList();
            around.stream()
                    .filter(shell -> around.size() == 1 || shell.contains(on))
                    .min(Comparator.comparingDouble(Ring::signedArea))
                    .ifPresent(shell -> requireNonNull(pieces.get(shell)).add(hole));
        }
        return pieces.values().stream().map(Region::new).toList();
    }

    /** The pieces of a region that lie in none of some others. */
    public static List<Region> less(Region region, List<Region> others) {
        return others.isEmpty()
                ? List.of(region)
                : regions(OverlayNGRobust.overlay(
                        shape(region),
                        OverlayNGRobust.union(
                                others.stream().map(Polygons::shape).toList()),
                        OverlayNG.DIFFERENCE));
    }

    /** The union of some regions, which may overlap. */
    public static Region union(List<Region> regions) {
        return new Region(
                regions.isEmpty()
                        ? List.of()
                        : regions(OverlayNGRobust.union(
                                        regions.stream().map(Polygons::shape).toList()))
                                .stream()
                                .flatMap(piece -> piece.rings().stream())
                                .toList());
    }

    /** A point that two regions share, if what they share is thicker than some slack. */
    public static Optional<Point> overlap(Region one, Region other, double slack) {
        if (!one.box().grown(-slack / 2).meets(other.box())) {
            return Optional.empty();
        }
        return polygons(OverlayNGRobust.overlay(shape(one), shape(other), OverlayNG.INTERSECTION))
                .filter(shared -> shared.getArea() > slack * shared.getLength() / 2)
                .findFirst()
                .map(shared -> Jts.point(shared.getInteriorPoint().getCoordinate()));
    }

    /** The pieces of a region that lie in a box. */
    public static List<Region> within(Region region, Box box) {
        if (!region.box().meets(box)) {
            return List.of();
        }
        return region.box().union(box).equals(box)
                ? List.of(region)
                : regions(OverlayNGRobust.overlay(
                        shape(region), shape(new Region(List.of(box.ring()))), OverlayNG.INTERSECTION));
    }

    /** Counter-clockwise, with the region's own corners. */
    public static List<Ring> triangles(Region region) {
        List<Point> points = region.rings().get(0).points();
        boolean convex = region.rings().size() == 1
                && IntStream.range(0, points.size())
                        .allMatch(i -> points.get((i + 1) % points.size())
                                        .minus(points.get(i))
                                        .cross(points.get((i + 2) % points.size())
                                                .minus(points.get(i)))
                                > 0);
        if (convex) {
            return IntStream.range(2, points.size())
                    .mapToObj(i -> Ring.of(points.get(0), points.get(i - 1), points.get(i)))
                    .toList();
        }
        return polygons(PolygonTriangulator.triangulate(shape(region)))
                .map(triangle -> oriented(triangle.getExteriorRing(), true))
                .toList();
    }

    /** The region as a valid JTS geometry. */
    public static Geometry shape(Region region) {
        Geometry shape = Jts.FACTORY.createMultiPolygon(pieces(region).stream()
                .map(piece -> Jts.FACTORY.createPolygon(
                        ring(piece.rings().get(0)),
                        piece.rings().stream().skip(1).map(Polygons::ring).toArray(LinearRing[]::new)))
                .toArray(Polygon[]::new));
        return shape.isValid() ? shape : GeometryFixer.fix(shape);
    }

    private static LinearRing ring(Ring ring) {
        return Jts.FACTORY.createLinearRing(Jts.coordinates(ring.closed()));
    }

    /** The polygons of a JTS geometry, but for slivers. */
    public static List<Region> regions(Geometry shape) {
        return polygons(shape)
                .filter(polygon -> polygon.getArea() > Tolerance.SLIVER * polygon.getLength())
                .map(polygon -> new Region(Stream.concat(
                                Stream.of(oriented(polygon.getExteriorRing(), true)),
                                IntStream.range(0, polygon.getNumInteriorRing())
                                        .mapToObj(i -> oriented(polygon.getInteriorRingN(i), false)))
                        .toList()))
                .toList();
    }

    private static Stream<Polygon> polygons(Geometry shape) {
        List<?> found = PolygonExtracter.getPolygons(shape);
        return found.stream().map(Polygon.class::cast).filter(polygon -> !polygon.isEmpty());
    }

    private static Ring oriented(LinearRing closed, boolean counterClockwise) {
        Ring ring = Jts.ring(closed);
        return (ring.signedArea() > 0) == counterClockwise ? ring : Jts.ring(closed.reverse());
    }
}
