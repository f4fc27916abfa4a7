package poche.model.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static poche.model.Draft.plan;

import java.util.List;
import org.junit.jupiter.api.Test;
import poche.model.sketch.Alignment;

class AlignmentTest {
    @Test
    void aRoomDrawnByItsInnerFacesHasExactlyItsArea() {
        plan().aligned(Alignment.LEFT).box(4000, 3000).inEveryPose(drawn -> {
            assertThat(drawn.rules()).isEmpty();
            assertThat(drawn.rooms()).containsExactly(12.0);
            assertThat(drawn.piecesOf("wool")).isOne();
        });
    }

    @Test
    void aHouseDrawnByItsOuterFacesHasExactlyItsSize() {
        plan().aligned(Alignment.RIGHT)
                .box(8000, 6000)
                .aligned(Alignment.CORE)
                .wall(3000, 0, 3000, 6000)
                .door(5000, 0)
                .inEveryPose(drawn -> {
                    assertThat(drawn.rules()).isEmpty();
                    assertThat(drawn.reachFrom(4000, 3000)).isCloseTo(5000, within(0.01));
                    assertThat(drawn.at(3000, 50)).isEqualTo("brick");
                    assertThat(drawn.at(3000, 170)).isEqualTo("wool");
                    assertThat(drawn.at(3000, 420)).isEqualTo("lime");
                    assertThat(drawn.at(4560, 150)).isEqualTo("timber");
                });
    }

    @Test
    void aThickAndAThinWallInLineAreFlushOnTheAlignedFace() {
        plan().aligned(Alignment.LEFT)
                .wall(-3000, 0, 0, 0, "fire")
                .wall(0, 0, 3000, 0, "tie")
                .inEveryPose(drawn -> {
                    assertThat(drawn.rules()).isEmpty();
                    assertThat(List.of(drawn.at(-20, -5), drawn.at(0, -5), drawn.at(20, -5), drawn.at(5, -250)))
                            .containsOnly("plaster");
                    assertThat(drawn.at(5, 5)).isEmpty();
                    assertThat(drawn.piecesOf("concrete")).isOne();
                });
    }

    @Test
    void anAlignedArcIsConcentricWithItsEdge() {
        plan().aligned(Alignment.LEFT)
                .arc(-2000, 0, 2000, 0, 1, null)
                .arc(2000, 0, -2000, 0, 1, null)
                .inEveryPose(drawn -> assertThat(drawn.rooms().get(0)).isCloseTo(4 * Math.PI, within(0.002)));
    }
}
