package poche.model.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static poche.model.Draft.plan;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import poche.model.Draft;
import poche.model.Walls;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.sketch.Sketch;
import poche.model.sketch.Vertex;

class JointsTest {
    @Test
    void insulationRunsUnbrokenPastAPartition() {
        plan().box(8000, 4000).wall(3500, 0, 3500, 4000).inEveryPose(drawn -> {
            assertThat(drawn.piecesOf("wool")).isEqualTo(1);
            assertThat(drawn.piecesOf("plaster")).isEqualTo(2);
            assertThat(drawn.area("lime")).isCloseTo(100 * (4000 - 175), within(1.0));
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {45, 60, 90, 135, 179.9})
    void aCornerIsMitredSoEachWallKeepsItsArea(double degrees) {
        plan().arm(0, 3000, "c200")
                .arm(degrees, 3000, "c200")
                .inEveryPose(drawn -> assertThat(drawn.area("concrete")).isCloseTo(200 * 6000, within(1.0)));
    }

    @Test
    void aFinishWrapsRoundAFreeEnd() {
        plan().arm(0, 2000, "fire")
                .inEveryPose(
                        drawn -> assertThat(drawn.area("plaster")).isCloseTo(2030 * 330 - 2000 * 300, within(1.0)));
    }

    @Test
    void aFinishWrapsRoundAStep() {
        plan().arm(0, 2000, "fire").arm(180, 2000, "tie").inEveryPose(drawn -> {
            assertThat(drawn.at(-7, 120)).isEqualTo("plaster");
            assertThat(drawn.piecesOf("plaster")).isEqualTo(1);
        });
    }

    @Test
    void aFinishRunsRoundAnInnerCornerThatAPartitionAbuts() {
        plan().loop(null, 0, 0, 8000, 0, 8000, 3000, 4000, 3000, 4000, 7000, 0, 7000)
                .wall(4000, 0, 4000, 3000)
                .inEveryPose(drawn -> {
                    assertThat(drawn.at(3920, 2905)).isEqualTo("plaster");
                    assertThat(drawn.piecesOf("plaster")).isEqualTo(2);
                });
    }

    @ParameterizedTest
    @ValueSource(doubles = {90, 45, 35})
    void aStrongerCoreEndsAgainstTheFarFace(double degrees) {
        plan().box(8000, 8000)
                .wall(0, 3000, 8000, 3000)
                .wall(
                        4000,
                        3000,
                        4000 + 2000 * Math.cos(Math.toRadians(degrees)),
                        3000 + 2000 * Math.sin(Math.toRadians(degrees)),
                        "fire")
                .inEveryPose(drawn -> {
                    assertThat(drawn.area("concrete"))
                            .isCloseTo(300 * (2000 + 50 / Math.sin(Math.toRadians(degrees))), within(1.0));
                    assertThat(drawn.piecesOf("lime")).isEqualTo(2);
                    assertThat(drawn.piecesOf("plaster")).isEqualTo(2);
                });
    }

    @Test
    void coresOfEqualPriorityMitre() {
        plan().loop(null, -3000, -3000, 3000, -3000, 3000, 3000, -3000, 3000)
                .arm(0, 1000, "tie")
                .arm(90, 1000, "partition")
                .inEveryPose(drawn -> {
                    assertThat(drawn.area("concrete")).isCloseTo(140 * 1000, within(1.0));
                    assertThat(drawn.area("lime")).isCloseTo(100 * 1000, within(1.0));
                });
    }

    @Test
    void aWeakLayerBetweenStrongOnesGoesRoundACorner() {
        plan().arm(0, 2000, "party").arm(90, 2000, "party").inEveryPose(drawn -> {
            assertThat(drawn.piecesOf("wool")).isEqualTo(1);
            assertThat(drawn.area("wool")).isCloseTo(40 * 4000, within(1.0));
        });
        assertThat(plan().loop("lined", 0, 0, 3000, 0, 3000, 3000, 0, 3000)
                        .draw()
                        .piecesOf("void"))
                .isEqualTo(1);
    }

    @Test
    void aRoundRoomHasConcentricLayers() {
        plan().arc(-2000, 0, 2000, 0, 1, null).arc(2000, 0, -2000, 0, 1, null).inEveryPose(drawn -> {
            assertThat(drawn.rooms().get(0)).isCloseTo(Math.PI * 1.8975 * 1.8975, within(0.002));
            assertThat(drawn.piecesOf("wool")).isEqualTo(1);
            assertThat(drawn.rules()).isEmpty();
        });
    }

    @Test
    void wallsThatCollideAreOneJointThatCoversOnlyTheCrowdedStretch() {
        plan().wall(0, 0, 9000, 0, "c200")
                .wall(4000, 150, 4000, 3000, "c200")
                .wall(4000, 150, 4500, 150, "c200")
                .inEveryPose(drawn -> {
                    assertThat(drawn.rules()).containsExactly("merged");
                    assertThat(drawn.drawing().runs()).hasSize(3);
                    assertThat(drawn.piecesOf("concrete")).isEqualTo(1);
                });
    }

    @Test
    void aFaceThatItsWallsFillIsNoRoom() {
        plan().box(150, 150).inEveryPose(drawn -> {
            assertThat(drawn.rooms()).isEmpty();
            assertThat(drawn.drawing().findings())
                    .singleElement()
                    .satisfies(finding -> assertThat(finding.cells()).hasSize(4 + 4 + 1));
        });
    }

    @Test
    void aRoomInsideDoubledWallsIsBoundedByTheirJointAlone() {
        plan().loop("c200", 0, 0, 4000, 0, 4000, 3000, 0, 3000)
                .loop("c200", -50, -50, 4050, -50, 4050, 3050, -50, 3050)
                .inEveryPose(drawn -> {
                    assertThat(drawn.drawing().runs()).isEmpty();
                    assertThat(drawn.rooms()).containsExactly(10.64);
                });
    }

    @Test
    void anEditRedrawsOnlyItsNeighbourhood() {
        Draft grid = plan();
        IntStream.rangeClosed(0, 12)
                .forEach(i -> grid.wall(3000 * i, 0, 3000 * i, 36000).wall(0, 3000 * i, 36000, 3000 * i));
        Sketch sketch = grid.sketch();
        WorkingDrawing drawing = WorkingDrawing.of(sketch, Walls.LIBRARY);
        String vertex = sketch.near(Box.around(new Point(18000, 18000), 1), Vertex.class)
                .get(0)
                .id();
        Revision revision = drawing.update(sketch.edit(edit -> edit.move(Map.of(vertex, new Point(18300, 18100))))
                .cells());
        assertThat(revision.added()).hasSizeLessThan(drawing.elements().size() / 8);
    }
}
