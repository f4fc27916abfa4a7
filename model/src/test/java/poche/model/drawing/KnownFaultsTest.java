package poche.model.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static poche.model.Draft.plan;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import poche.model.Drawn;
import poche.model.geometry.Point;
import poche.model.sketch.Edge;

/** What goes wrong in other tools. Each drawing is also shown to have no gap, overlap or spike, in every pose. */
class KnownFaultsTest {
    @Test
    void twoWallsAHundredthOfADegreeApartGiveNoSpike() {
        plan().arm(0, 3000, "c100").arm(0.01, 3000, "c100").inEveryPose(drawn -> {
            assertThat(drawn.drawing().sketch().all(Edge.class)).hasSize(2);
            assertThat(drawn.reachFrom(1500, 0)).isLessThan(1560);
        });
    }

    @Test
    void aTenDegreeTipStaysInOnePiece() {
        plan().loop(null, 0, 0, 14000, 0, 14000, 14000 * Math.tan(Math.toRadians(10)))
                .inEveryPose(drawn -> {
                    assertThat(Stream.of("plaster", "block", "wool", "brick").map(drawn::piecesOf))
                            .containsOnly(1);
                    assertThat(Stream.of(-50, -150, -260, -340).map(x -> drawn.at(x, x * 0.0875)))
                            .containsExactly("block", "wool", "brick", "");
                });
    }

    @Test
    void noWedgeGrowsOutOfThreeUnequalArms() {
        plan().arm(102, 3000, "c100")
                .arm(-28, 3000, "c500")
                .arm(45, 3000, "c700")
                .inEveryPose(drawn -> {
                    for (int degrees = 170; degrees < 270; degrees += 5) {
                        Point behind = Point.unit(Math.toRadians(degrees)).times(290);
                        assertThat(drawn.at(behind.x(), behind.y()))
                                .as("at %d°", degrees)
                                .isEmpty();
                    }
                });
    }

    @Test
    void aTeeAHairOffSquareHasNoNotches() {
        plan().arm(0, 2000, "c200")
                .arm(180, 2000, "c200")
                .arm(90.18, 2000, "c100")
                .inEveryPose(drawn -> {
                    assertThat(drawn.area("concrete"))
                            .isCloseTo(200 * 4000 + 100 * (2000 - 100 / Math.cos(Math.toRadians(0.18))), within(1.0));
                });
    }

    @Test
    void aShortThickWallNextToACornerTakesNothingFromItsNeighbour() {
        plan().arm(0, 3000, "c300")
                .arm(90, 50, "c300")
                .inEveryPose(
                        drawn -> assertThat(drawn.area("concrete")).isCloseTo(300 * 3000 + 150 * 200, within(1.0)));
    }

    @Test
    void aCornerOfAThinAndAThickWallHasNoGap() {
        plan().arm(0, 3000, "c100")
                .arm(90, 3000, "c300")
                .inEveryPose(drawn -> assertThat(drawn.area("concrete")).isCloseTo(400 * 3000, within(1.0)));
    }

    @Test
    void wallsDrawnTowardsEachOtherFaceTheSameWay() {
        plan().wall(0, 0, 3000, 0)
                .wall(6000, 0, 3000, 0)
                .wall(6000, 0, 3000, 4000)
                .wall(0, 0, 3000, 4000)
                .inEveryPose(drawn -> assertThat(Stream.of(2000, 3000, 4000).map(x -> drawn.at(x, -250)))
                        .containsOnly("brick"));
    }

    @Test
    void aThirdWallAtACornerLeavesTheFirstTwoJoined() {
        Drawn corner = plan().box(6000, 4000).draw();
        plan().box(6000, 4000)
                .wall(0, 0, 1500, 1500)
                .inEveryPose(drawn -> Stream.of("block", "wool", "brick")
                        .forEach(material ->
                                assertThat(drawn.area(material)).isCloseTo(corner.area(material), within(2.0))));
    }

    @Test
    void wallsOfOneMaterialHaveNoSeam() {
        plan().arm(0, 3000, "c100")
                .arm(90, 3000, "c300")
                .arm(200, 3000, "c200")
                .inEveryPose(drawn -> assertThat(drawn.drawing().joints())
                        .allMatch(joint -> joint.pieces().size() == 1));
    }

    @Test
    void aRoomCutInTwoIsTwoRoomsOfItsArea() {
        plan().loop("divider", 0, 0, 10000, 0, 10000, 5000, 0, 5000)
                .wall(4000, -500, 4000, 5500, "divider")
                .inEveryPose(drawn -> assertThat(drawn.rooms()).containsExactly(20.0, 30.0));
    }

    @Test
    void aRoomKeepsTheHoleOfAFreeStandingShaft() {
        plan().loop("c200", 0, 0, 6200, 0, 6200, 4200, 0, 4200)
                .loop("c200", 2000, 2000, 2800, 2000, 2800, 2800, 2000, 2800)
                .inEveryPose(drawn -> assertThat(drawn.rooms()).containsExactly(0.36, 23.0));
    }

    @Test
    void aRoomsAreaIsBetweenItsWallsNotTheirAxes() {
        plan().loop("c200", 0, 0, 4000, 0, 4000, 3000, 0, 3000)
                .inEveryPose(drawn -> assertThat(drawn.rooms()).containsExactly(10.64));
    }
}
