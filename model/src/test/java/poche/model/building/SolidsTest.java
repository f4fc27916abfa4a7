package poche.model.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import poche.model.Soundness;
import poche.model.drawing.Element;
import poche.model.format.project.Libraries;
import poche.model.geometry.BoxIndex;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;
import poche.model.library.Material;

class SolidsTest {
    @Test
    void theSolidsOfOneRoomHaveTheVolumesThatAreWorkedOutByHand() {
        Map<String, Double> volumes = Solids.of(
                        new Stack().box(0, 0, 6000, 4000).build())
                .stream()
                .collect(Collectors.groupingBy(
                        Solid::material, Collectors.summingDouble(solid -> solid.volume() / 1e9)));
        // Two slabs out to the far face of the blockwork, a screed between the plaster, and blocks between the slabs
        // and in the parapet.
        assertThat(volumes.get("concrete")).isCloseTo(2 * 6.175 * 4.175 * 0.2, within(1e-4));
        assertThat(volumes.get("screed")).isCloseTo(5.795 * 3.795 * 0.06, within(1e-4));
        assertThat(volumes.get("block")).isCloseTo(20 * 0.175 * (2.8 + 0.26), within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"masonry", "timber-frame", "concrete", "textbook"})
    void theSolidsOfAnExampleAreClosedAndApart(String example) {
        List<Solid> solids = Solids.of(new Building(Libraries.example(example).plans()));
        assertApart(solids);
        for (Solid solid : solids) {
            double[] xyz = solid.triangles();
            double enclosed = 0;
            for (int i = 0; i < xyz.length; i += 9) {
                Point a = new Point(xyz[i], xyz[i + 1]);
                enclosed += new Point(xyz[i + 3], xyz[i + 4]).minus(a).cross(new Point(xyz[i + 6], xyz[i + 7]).minus(a))
                        / 2
                        * (xyz[i + 2] + xyz[i + 5] + xyz[i + 8] + 3e4)
                        / 3;
            }
            assertThat(enclosed).isCloseTo(solid.volume(), within(1e-6 * solid.volume() + 10));
        }
    }

    @Property(tries = 6, seed = "8")
    void noTwoSolidsOverlap(@ForAll long seed) {
        assertApart(Solids.of(BuildingTest.random(seed)));
    }

    @ParameterizedTest
    @CsvSource({"masonry, 5300", "masonry, 8800", "timber-frame, 1800", "concrete, 2500"})
    void aCutThroughTheSolidsAgreesWithTheSection(String example, double x) {
        Building building = new Building(Libraries.example(example).plans());
        Map<String, Double> drawn =
                Section.of(building, new Mark.Cut("m", new Point(x, 0), new Point(x, 1)), "")
                        .drawing()
                        .elements()
                        .stream()
                        .flatMap(element -> element.pieces().stream())
                        .filter(piece -> Material.isReal(piece.material()))
                        .collect(Collectors.groupingBy(
                                Element.Piece::material,
                                Collectors.summingDouble(piece -> piece.region().area())));
        Map<String, Double> cut = Solids.of(building).stream()
                .collect(Collectors.groupingBy(
                        Solid::material,
                        Collectors.summingDouble(solid ->
                                solid.region().slice(new Point(x - 0.37, 0), new Point(0, 1)).stream()
                                                .mapToDouble(Segment::length)
                                                .sum()
                                        * (solid.top() - solid.bottom()))));
        assertThat(drawn)
                .hasSizeGreaterThan(4)
                .allSatisfy((material, area) ->
                        assertThat(cut.get(material)).as(material).isCloseTo(area, within(0.005 * area + 500)));
    }

    private static void assertApart(List<Solid> solids) {
        BoxIndex<Integer> index = new BoxIndex<>();
        List<Geometry> shapes = solids.stream()
                .map(solid -> Soundness.shape(solid.region(), Point.ORIGIN))
                .toList();
        for (int i = 0; i < solids.size(); i++) {
            Solid solid = solids.get(i);
            for (int k : index.near(solid.region().box())) {
                Solid other = solids.get(k);
                if (Math.min(solid.top(), other.top()) - Math.max(solid.bottom(), other.bottom()) > 0.02) {
                    Geometry shared = OverlayNGRobust.overlay(shapes.get(i), shapes.get(k), OverlayNG.INTERSECTION);
                    assertThat(shared.getArea())
                            .as(
                                    "%s %s from %s to %s and %s %s from %s to %s at %s",
                                    solid.part(),
                                    solid.material(),
                                    solid.bottom(),
                                    solid.top(),
                                    other.part(),
                                    other.material(),
                                    other.bottom(),
                                    other.top(),
                                    shared.getEnvelopeInternal())
                            .isLessThanOrEqualTo(0.02 * shared.getLength());
                }
            }
            index.put(i, solid.region().box());
        }
    }
}
