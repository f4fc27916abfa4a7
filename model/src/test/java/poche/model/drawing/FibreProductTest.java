package poche.model.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static poche.model.Draft.plan;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import poche.model.Walls;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.library.DetailCell;
import poche.model.sketch.Edge;
import poche.model.topology.Constructions;
import poche.model.topology.FiniteSpace;
import poche.model.topology.Pair;
import poche.model.topology.SpaceMap;

/** The papers' floor plan, from sketch to working drawing, against the literal fibre product as an oracle. */
class FibreProductTest {
    private final WorkingDrawing drawing = plan().box(8000, 4000)
            .wall(3500, 0, 3500, 4000)
            .wall(6000, 0, 6000, 2000)
            .draw()
            .drawing();
    private final FibreProduct.Expansion product = FibreProduct.of(drawing);
    private final SpaceMap<DetailCell, String> belongsTo = belongsTo();
    private final SpaceMap<String, String> uses =
            SpaceMap.of(product.sketch().space(), belongsTo.range(), product.uses()::get);

    @Test
    void theDrawingHasExactlyTheLiteralProductsCellsAndEachIncidenceLiesInItsOrder() {
        var literal = Constructions.fibreProduct(belongsTo, uses).space();
        var inclusion = SpaceMap.of(product.drawing().space(), literal, cell -> cell);
        assertThat(product.drawing().cells()).isEqualTo(literal.points());
        assertThat(inclusion.discontinuities()).isEmpty();
    }

    @Test
    void portsMakeItFinerThanTheLiteralProductWhereARoomTouchesBothFacesOfItsWall() {
        Edge partition = drawing.sketch()
                .near(Box.around(new Point(3500, 2000), 1), Edge.class)
                .get(0);
        var room = new Pair<>(DetailCell.only("room"), partition.left());
        var farFace = new Pair<>(DetailCell.point("partition", 3), partition.id());
        assertThat(Constructions.fibreProduct(belongsTo, uses).space().relates(room, farFace))
                .isTrue();
        assertThat(product.drawing().space().relates(room, farFace)).isFalse();
    }

    @Test
    void itIsASphereThatProjectsBackOntoTheSketch() {
        var projection = SpaceMap.of(product.drawing().space(), product.sketch().space(), Pair::right);
        assertThat(product.drawing().bettiNumbers()).containsExactly(1, 0, 1);
        assertThat(projection.isContinuous()).isTrue();
        assertThat(projection.isMonotone()).isTrue();
        assertThat(Walls.LIBRARY.index().belongsTo().isMonotone()).isTrue();
    }

    @Test
    void theCellsMeasureWhatTheElementsShow() {
        Map<String, Double> measured = new HashMap<>();
        product.drawing()
                .cells(2)
                .forEach(cell -> measured.merge(cell.right(), product.drawing().measure(cell, this::xy), Double::sum));
        assertThat(drawing.elements())
                .allSatisfy(element -> assertThat(element.pieces().stream()
                                .mapToDouble(piece -> piece.region().area())
                                .sum())
                        .isCloseTo(measured.get(element.id()), within(1e-3)));
    }

    @Test
    void equalJointsAreOneDetailHoweverTheyAreTurned() {
        assertThat(drawing.joints()).hasSize(8);
        assertThat(drawing.joints().stream()
                        .map(joint -> product.uses().get(joint.id()))
                        .distinct())
                .as("corner, tee, free end")
                .hasSize(3);
    }

    private double[] xy(Pair<DetailCell, String> vertex) {
        Point at = product.places().get(vertex).get(0);
        return new double[] {at.x(), at.y()};
    }

    private SpaceMap<DetailCell, String> belongsTo() {
        FiniteSpace<DetailCell> apart = product.details().space();
        return Constructions.quotient(
                Constructions.union(apart, FiniteSpace.of(apart.points(), product.links()))
                        .space(),
                DetailCell::belongsTo);
    }
}
