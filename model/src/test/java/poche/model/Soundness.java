package poche.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import poche.model.drawing.Element;
import poche.model.drawing.FibreProduct;
import poche.model.drawing.Room;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Jts;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.library.Detail;
import poche.model.library.DetailCell;
import poche.model.library.Wall;
import poche.model.sketch.Alignment;
import poche.model.sketch.Edge;
import poche.model.sketch.Sketch;
import poche.model.sketch.Vertex;
import poche.model.topology.Complex;

/** Checks a drawing's topology and its geometry, each by itself, with none of the code that placed it. */
public final class Soundness {
    private Soundness() {}

    public static void check(WorkingDrawing drawing) {
        FibreProduct.Expansion product = FibreProduct.of(drawing);
        isAClosedSurface(product.drawing());
        assertThat(product.sketch().unclosedCells())
                .as("∂∂ of the refined sketch")
                .isEmpty();
        layersRunOnIntoJoints(product);
        tilesThePlan(drawing);
    }

    /** The region by the even-odd rule, moved by minus the origin. */
    public static Geometry shape(Region region, Point origin) {
        return region.rings().stream()
                .map(ring -> GeometryFixer.fix(Jts.FACTORY.createPolygon(
                        Jts.coordinates(ring.map(point -> point.minus(origin)).closed()))))
                .reduce((a, b) -> OverlayNGRobust.overlay(a, b, OverlayNG.SYMDIFFERENCE))
                .orElseThrow();
    }

    private static <T> void isAClosedSurface(Complex<T> cells) {
        assertThat(cells.unclosedCells()).as("cells with ∂∂ ≠ 0").isEmpty();
        Map<T, Integer> sides = new HashMap<>();
        cells.cells(2).forEach(face -> cells.boundary(face).forEach(row -> sides.merge(row.cell(), 1, Integer::sum)));
        assertThat(cells.cells(1).stream().filter(edge -> sides.getOrDefault(edge, 0) != 2))
                .as("edges at a gap or an overlap")
                .isEmpty();
        assertThat(cells.cells(1).stream().filter(edge -> cells.boundary(edge).size() != 2))
                .as("edges without two ends")
                .isEmpty();
    }

    private static void layersRunOnIntoJoints(FibreProduct.Expansion product) {
        Map<DetailCell, String> behind = new HashMap<>();
        product.details()
                .cells(2)
                .forEach(region -> product.details()
                        .boundary(region)
                        .forEach(row ->
                                behind.put(row.cell(), product.materials().get(region))));
        assertThat(product.links().stream()
                        .filter(link -> product.materials().containsKey(link.cell())
                                && !behind.get(link.boundary()).isEmpty())
                        .filter(link -> !product.materials().get(link.cell()).equals(behind.get(link.boundary()))))
                .as("layers that change material at a port")
                .isEmpty();
    }

    private static void tilesThePlan(WorkingDrawing drawing) {
        Sketch sketch = drawing.sketch();
        if (drawing.joints().isEmpty()) {
            return;
        }
        Point origin = sketch.bounds().centre();
        List<Geometry> solids = new ArrayList<>();
        List<Geometry> all = new ArrayList<>();
        for (Element element : drawing.elements()) {
            for (Element.Piece piece : element.pieces()) {
                Geometry shape = shape(piece.region(), origin);
                assertThat(piece.region().area())
                        .as("area of a cell of %s", element.id())
                        .isPositive()
                        .isCloseTo(shape.getArea(), within(0.01 + 1e-6 * shape.getArea()));
                all.add(shape);
                if (!(element instanceof Room)) {
                    solids.add(shape);
                }
            }
        }
        if (solids.isEmpty()) {
            return;
        }
        assertThat(all.stream().mapToDouble(Geometry::getArea).sum()
                        - OverlayNGRobust.union(all).getArea())
                .as("overlap")
                .isLessThan(1);
        Geometry solid = OverlayNGRobust.union(solids);
        Geometry covered = solid.buffer(0.5);
        List<Geometry> reaches = new ArrayList<>();
        for (Edge edge : sketch.all(Edge.class)) {
            Detail wall = drawing.usage().label(edge.id()).detail();
            double thickness = wall instanceof Wall known ? known.thickness() : 100;
            if (thickness > 0) {
                Geometry axis = Jts.line(sketch.curve(edge.id()).points().stream()
                        .map(point -> point.minus(origin))
                        .toList());
                // A face of a wall stops short of a sharp corner, and an aligned edge with it.
                assertThat(
                                isOnCore(edge, sketch)
                                        ? covered.covers(axis)
                                        : covered.buffer(4 * thickness).intersects(axis))
                        .as("%s is covered by wall", edge.id())
                        .isTrue();
                reaches.add(axis.buffer(2.2 * thickness + (isOnCore(edge, sketch) ? 0 : 2 * 425)));
            }
        }
        sketch.all(Vertex.class).stream()
                .filter(vertex -> vertex.column() != null)
                .forEach(column ->
                        reaches.add(Jts.point(column.at().minus(origin)).buffer(300)));
        drawing.joints()
                .forEach(joint -> joint.stencil()
                        .ifPresent(stencil ->
                                reaches.add(Jts.point(joint.placement().origin().minus(origin))
                                        .buffer(1.5 * stencil.reach()))));
        assertThat(OverlayNGRobust.overlay(solid, OverlayNGRobust.union(reaches), OverlayNG.DIFFERENCE)
                        .getArea())
                .as("spikes at %s", origin)
                .isLessThan(1);
    }

    /** Whether no wall at either end of an edge is aligned by a face. */
    private static boolean isOnCore(Edge edge, Sketch sketch) {
        return Stream.of(edge.from(), edge.to())
                .flatMap(end -> sketch.star(end).stream())
                .allMatch(side -> sketch.edge(side.edge()).label().align() == Alignment.CORE);
    }
}
