package poche.model.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import poche.model.geometry.Jts;
import poche.model.geometry.Polygons;
import poche.model.topology.Pair;

/**
 * Relates two volumes exactly, on their boundaries. A tree of boxes finds the facets that come together. If none do, one
 * point of each says whether it is inside the other. If some do, their outlines are overlaid, level by level.
 */
public final class Facets {
    private Facets() {}

    public static Relation of(Volume first, Volume second) {
        if (!first.isNear(second, Volume.EXACT)) {
            return Relation.DISJOINT;
        }
        List<Pair<Volume.Slice, Volume.Slice>> meeting = first.slices().stream()
                .flatMap(own -> second.slices().stream()
                        .filter(other -> own.bottom() - Volume.EXACT <= other.top()
                                && other.bottom() - Volume.EXACT <= own.top()
                                && meet(own, other))
                        .map(other -> new Pair<>(own, other)))
                .toList();
        if (meeting.isEmpty()) {
            return Relation.DISJOINT;
        }
        boolean interiors = meeting.stream()
                .anyMatch(pair -> height(pair.left(), pair.right()) > Volume.EXACT
                        && isThick(pair.left(), pair.right(), OverlayNG.INTERSECTION));
        return interiors ? Relation.of(true, reachesOut(first, second), reachesOut(second, first)) : Relation.TOUCH;
    }

    private static boolean meet(Volume.Slice one, Volume.Slice other) {
        STRtree tree = new STRtree();
        one.facets().forEach(facet -> tree.insert(box(facet), facet));
        return other.facets().stream().anyMatch(facet -> {
                    List<?> near = tree.query(box(facet));
                    return near.stream().anyMatch(own -> ((LineSegment) own).distance(facet) <= Volume.EXACT);
                })
                || holdsAPartOf(one, other)
                || holdsAPartOf(other, one);
    }

    /** A ray from one corner of each part, since no boundaries cross. */
    private static boolean holdsAPartOf(Volume.Slice outer, Volume.Slice inner) {
        Geometry parts = inner.plan().getGeometry();
        return IntStream.range(0, parts.getNumGeometries())
                .mapToObj(parts::getGeometryN)
                .anyMatch(part -> outer.plan().intersects(Jts.FACTORY.createPoint(part.getCoordinate())));
    }

    private static boolean reachesOut(Volume inner, Volume outer) {
        return inner.slices().stream().anyMatch(own -> {
            List<Volume.Slice> beside = outer.slices().stream()
                    .filter(other -> height(own, other) > 0)
                    .toList();
            return beside.stream().mapToDouble(other -> height(own, other)).sum()
                            < own.top() - own.bottom() - Volume.EXACT
                    || beside.stream()
                            .anyMatch(other ->
                                    height(own, other) > Volume.EXACT && isThick(own, other, OverlayNG.DIFFERENCE));
        });
    }

    private static boolean isThick(Volume.Slice one, Volume.Slice other, int operation) {
        return Polygons.regions(OverlayNGRobust.overlay(
                        one.plan().getGeometry(), other.plan().getGeometry(), operation))
                .stream()
                .anyMatch(piece ->
                        !Volume.grown(Polygons.shape(piece), -Volume.EXACT).isEmpty());
    }

    private static double height(Volume.Slice one, Volume.Slice other) {
        return Math.min(one.top(), other.top()) - Math.max(one.bottom(), other.bottom());
    }

    private static Envelope box(LineSegment facet) {
        Envelope box = new Envelope(facet.p0, facet.p1);
        box.expandBy(Volume.EXACT);
        return box;
    }
}
