package poche.model.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import poche.model.building.Solid;
import poche.model.geometry.Box;
import poche.model.geometry.Jts;
import poche.model.geometry.Polygons;

/** The union of some prisms, as slices one over another. The faces between the prisms are no part of its boundary. */
public final class Volume {
    /** Faces that are closer than this coincide. */
    static final double EXACT = 0.05;

    /** The volume's plan between two heights. */
    record Slice(double bottom, double top, PreparedGeometry plan) {
        /** The upright facets, as seen from above. */
        List<LineSegment> facets() {
            List<?> rings = LinearComponentExtracter.getLines(plan.getGeometry());
            return rings.stream()
                    .map(ring -> ((Geometry) ring).getCoordinates())
                    .flatMap(corners -> IntStream.range(1, corners.length)
                            .mapToObj(i -> new LineSegment(corners[i - 1], corners[i])))
                    .toList();
        }
    }

    private final List<Slice> slices = new ArrayList<>();
    private final Box box;

    public Volume(List<Solid> solids) {
        this(solids, List.of());
    }

    /** The union of some prisms less that of others. */
    Volume(List<Solid> solids, List<Solid> without) {
        box = solids.stream().map(solid -> solid.region().box()).reduce(Box.EMPTY, Box::union);
        List<Double> heights = Stream.concat(solids.stream(), without.stream())
                .flatMap(solid -> Stream.of(solid.bottom(), solid.top()))
                .map(height -> Math.rint(height * 100) / 100)
                .distinct()
                .sorted()
                .toList();
        for (int i = 1; i < heights.size(); i++) {
            double middle = (heights.get(i - 1) + heights.get(i)) / 2;
            Geometry plan = cut(solids, middle);
            Geometry taken = cut(without, middle);
            if (!plan.isEmpty() && !taken.isEmpty()) {
                plan = OverlayNGRobust.overlay(plan, taken, OverlayNG.DIFFERENCE);
            }
            // A spike with no width has no inside, but the octree would see its boundary.
            plan = grown(grown(plan, -EXACT), EXACT);
            if (!plan.isEmpty()) {
                slices.add(new Slice(heights.get(i - 1), heights.get(i), PreparedGeometryFactory.prepare(plan)));
            }
        }
    }

    private static Geometry cut(List<Solid> solids, double height) {
        List<Geometry> shapes = solids.stream()
                .filter(solid -> solid.bottom() < height && solid.top() > height)
                .map(solid -> grown(Polygons.shape(solid.region()), EXACT / 10))
                .toList();
        return shapes.isEmpty() ? Jts.FACTORY.createPolygon() : grown(OverlayNGRobust.union(shapes), -EXACT / 10);
    }

    List<Slice> slices() {
        return slices;
    }

    Box box() {
        return box;
    }

    double bottom() {
        return slices.get(0).bottom();
    }

    double top() {
        return slices.get(slices.size() - 1).top();
    }

    /** Whether the two boxes are no farther apart than a distance. Nothing is near an empty volume. */
    boolean isNear(Volume other, double distance) {
        return !slices.isEmpty()
                && !other.slices.isEmpty()
                && box.grown(distance).meets(other.box)
                && bottom() - distance <= other.top()
                && other.bottom() - distance <= top();
    }

    static Geometry grown(Geometry shape, double by) {
        return BufferOp.bufferOp(
                shape, by, new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 10));
    }
}
