package poche.model.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import poche.model.Draft;
import poche.model.Drawn;
import poche.model.Walls;
import poche.model.drawing.WorkingDrawing;
import poche.model.format.project.Libraries;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.library.Library;
import poche.model.library.References;
import poche.model.sheet.Numbering;
import poche.model.sheet.Schedules;
import poche.model.sheet.Units;
import poche.model.sketch.WallLabel;
import poche.model.topology.Complex;
import poche.model.usage.Finding;
import poche.model.usage.Rule;

class BuildingTest {
    @Test
    void twoStackedCubesHaveTheCellsOfThePapers() {
        Complex<SpatialSketch.Place> house = SpatialSketch.of(
                new Stack().box(0, 0, 3000, 3000).box(0, 0, 3000, 3000).build());
        assertThat(IntStream.range(0, 4).map(dimension -> house.cells(dimension).size()))
                .containsExactly(12, 20, 11, 2);
        assertThat(house.unclosedCells()).isEmpty();
    }

    @Test
    void volumesFollowFromTheBoundaryRelationWhereStoreysAreSetBackAndOverhang() {
        Building building =
                new Stack().box(0, 0, 8000, 4000).box(5000, 1000, 10_000, 7000).build();
        Complex<SpatialSketch.Place> house = SpatialSketch.of(building);
        assertThat(house.cells(3).stream()
                        .map(room ->
                                Math.rint(house.measure(room, vertex -> SpatialSketch.position(vertex, building)) / 1e6)
                                        / 1e3))
                .containsExactly(96.0, 90.0);
        assertThat(building.decks(1))
                .extracting(deck -> deck.slab().id())
                .containsExactlyInAnyOrder("roof", "floor", "exposed-floor");
        assertThat(building.findings(0)).isEmpty();
        assertThat(building.findings(1)).isEmpty();
    }

    @Test
    void theQuantitiesCountTheLayersOfFloorsAndRoofs() {
        Building building =
                new Stack().box(0, 0, 5000, 4000).box(0, 0, 5000, 4000).build();
        // 20 m² each of ground slab, floor and roof, with 200 mm of concrete.
        assertThat(Schedules.of(building, List.of(0, 1), new Numbering(building.plans()), Units.METRIC)
                        .get(4)
                        .rows())
                .contains(List.of("Reinforced concrete", "0.0000", "0.000", "12.000"));
    }

    @Test
    void aVoidIsNoFloorArea() {
        Building building = new Stack()
                .box(0, 0, 5000, 4000)
                .box(0, 0, 5000, 4000)
                .room(1, 1, face -> face.decked("void", null))
                .build();
        assertThat(building.plans())
                .extracting(plan -> plan.drawing().netArea())
                .containsExactly(4795.0 * 3795, 0.0);
    }

    @Property(tries = 25, seed = "8")
    void anyStackIsAComplexWhoseOverlaysProjectContinuously(@ForAll long seed) {
        Building building = random(seed);
        assertThat(SpatialSketch.of(building).unclosedCells()).isEmpty();
        Overlay overlay = building.overlay(1);
        assertThat(overlay.projection(false).discontinuities()).isEmpty();
        assertThat(overlay.projection(true).discontinuities()).isEmpty();
        assertThat(overlay.join().left().isContinuous()).isTrue();
        assertThat(overlay.join().right().isContinuous()).isTrue();
    }

    @Test
    void aRoofPinnedUnderARoomIsDiscontinuous() {
        Building building = new Stack()
                .box(0, 0, 4000, 4000)
                .room(1, 1, face -> face.decked(null, "floor"))
                .box(9000, 0, 12_000, 4000)
                .room(9500, 500, face -> face.decked("roof", null))
                .build();
        assertThat(building.findings(0)).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualTo(Rule.DISCONTINUOUS);
            assertThat(finding.message())
                    .isEqualTo(
                            "\"Concrete floor 305\" cannot lie over \"Room\" and under \"Open air\". Use \"Warm roof 425\" here.");
        });
        assertThat(building.findings(1)).extracting(Finding::rule).containsExactly(Rule.PORT_MISMATCH);
    }

    @Test
    void aLibraryWithNoSlabsAsksForNoneAndOneWithNoRoofAsksForThat() {
        assertThat(new Stack().in(Walls.LIBRARY).box(0, 0, 4000, 4000).build().findings(0))
                .isEmpty();
        Library roofless = Libraries.standard()
                .rewritten(new References(id -> id.equals("roof") ? List.of() : List.of(id), id -> id));
        roofless = roofless.withDetails(roofless.details().stream()
                .filter(detail -> !detail.id().equals("roof"))
                .toList());
        assertThat(new Stack().in(roofless).box(0, 0, 4000, 4000).build().findings(0))
                .extracting(Finding::rule)
                .containsExactly(Rule.NO_DETAIL);
    }

    @Test
    void aVoidMakesOneRoomOfTwoStoreysInSection() {
        Stack stack = new Stack().box(0, 0, 4000, 4000).box(0, 0, 4000, 4000);
        Mark.Cut cut = new Mark.Cut("m", new Point(-1000, 2000), new Point(5000, 2000));
        assertThat(Section.of(stack.build(), cut, "").drawing().rooms()).hasSize(2);
        assertThat(Section.of(
                                stack.room(1, 1, face -> face.decked("void", null))
                                        .build(),
                                cut,
                                "")
                        .drawing()
                        .rooms())
                .singleElement()
                .satisfies(room -> assertThat(room.box().height()).isCloseTo(6000 - 190 - 115, within(0.01)));
    }

    @Test
    void insulationRunsPastTheEdgeOfAFloorAndTheRoofGetsItsDrawnParapet() {
        WorkingDrawing section = Section.of(
                        new Stack().box(0, 0, 4000, 4000).box(0, 0, 4000, 4000).build(),
                        new Mark.Cut("m", new Point(0, 2000), new Point(1, 2000)),
                        "")
                .drawing();
        assertThat(new Drawn(section, Draft.Pose.AS_GIVEN).sound().piecesOf("wool"))
                .isEqualTo(2);
        assertThat(section.joints())
                .filteredOn(joint -> joint.family().equals("parapet"))
                .hasSize(2);
    }

    @Test
    void aWallThatIsCutAslantShowsThicker() {
        WorkingDrawing section = Section.of(
                        new Stack().box(0, 0, 4000, 9000).build(),
                        new Mark.Cut("m", new Point(0, 2000), new Point(3000, 6000)),
                        "")
                .drawing();
        assertThat(section.rooms().get(0).box().width()).isCloseTo((4000 - 205) / 0.6, within(0.5));
    }

    /** Two storeys of boxes on a coarse grid, so that walls often stand on walls, and one wall aslant. */
    static Building random(long seed) {
        Random random = new Random(seed);
        Stack stack = new Stack();
        for (int storey = 0; storey < 2; storey++) {
            stack.storey(edit -> {
                for (int i = 0; i < 2; i++) {
                    Point corner = new Point(1500 * random.nextInt(4), 1500 * random.nextInt(4));
                    Stack.loop(
                            edit,
                            null,
                            Box.of(List.of(
                                            corner,
                                            corner.plus(new Point(
                                                    3000 + 1500 * random.nextInt(3), 3000 + 1500 * random.nextInt(3)))))
                                    .ring());
                }
                edit.wall(
                        new Point(random.nextInt(9000), -1000),
                        new Point(random.nextInt(9000), 11_000),
                        random.nextInt(3) == 0 ? 0.1 : 0,
                        WallLabel.AUTOMATIC);
            });
        }
        return stack.build();
    }
}
