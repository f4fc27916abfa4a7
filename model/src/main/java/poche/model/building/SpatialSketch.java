package poche.model.building;

import poche.model.geometry.Point;
import poche.model.sketch.Face;
import poche.model.topology.Complex;

/**
 * The storeys stacked into one complex. A plan's cell times its storey's height is a vertical edge, a wall or a volume,
 * and the cells of each level's overlay bound those below and above them. The outside is left out.
 */
public final class SpatialSketch {
    /** A cell of a level's overlay, or if it stands upright, of the plan of the storey that starts at that level. */
    public record Place(int level, String cell, boolean upright) {}

    private final Building building;
    private final Complex.Builder<Place> cells = Complex.builder();

    private SpatialSketch(Building building) {
        this.building = building;
    }

    public static Complex<Place> of(Building building) {
        SpatialSketch sketch = new SpatialSketch(building);
        for (int level = 0; level <= building.plans().size(); level++) {
            sketch.add(Overlay.complexOf(building.overlay(level).cells()), level, false);
            if (level < building.plans().size()) {
                sketch.add(
                        Overlay.complexOf(building.plans().get(level).drawing().sketch()), level, true);
                sketch.cap(level, true);
                sketch.cap(level, false);
            }
        }
        return sketch.cells.build();
    }

    /** Where a vertex is. */
    public static double[] position(Place vertex, Building building) {
        Point at =
                building.overlay(vertex.level()).cells().vertex(vertex.cell()).at();
        return new double[] {at.x(), at.y(), building.level(vertex.level())};
    }

    private void add(Complex<String> plan, int level, boolean upright) {
        for (String cell : plan.cells()) {
            if (!cell.equals(Face.OUTSIDE)) {
                cells.cell(new Place(level, cell, upright), plan.dimension(cell) + (upright ? 1 : 0));
                plan.boundary(cell)
                        .forEach(row -> cells.row(
                                new Place(level, cell, upright), new Place(level, row.cell(), upright), row.sign()));
            }
        }
    }

    /** The product's rule: ∂(c × I) = ∂c × I + (−1)^dim c · (top − bottom), with c's top and bottom divided by the overlays. */
    private void cap(int storey, boolean top) {
        int level = top ? storey + 1 : storey;
        Overlay overlay = building.overlay(level);
        Complex<String> flat = Overlay.complexOf(overlay.cells());
        Complex<String> plan =
                Overlay.complexOf(building.plans().get(storey).drawing().sketch());
        for (String cell : flat.cells()) {
            String carrier = overlay.carrier(cell, !top);
            int dimension = flat.dimension(cell);
            if (!carrier.equals(Face.OUTSIDE) && plan.dimension(carrier) == dimension) {
                int sign =
                        dimension == 1 && overlay.edge(cell, !top).orElseThrow().forward() ? -1 : 1;
                cells.row(new Place(storey, carrier, true), new Place(level, cell, false), top ? sign : -sign);
            }
        }
    }
}
