package poche.model.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static poche.model.Draft.plan;

import java.util.List;
import org.junit.jupiter.api.Test;
import poche.model.Soundness;
import poche.model.format.project.Libraries;
import poche.model.geometry.Point;
import poche.model.sketch.Sketch;
import poche.model.sketch.Vertex;
import poche.model.sketch.WallLabel;
import poche.model.usage.Finding;
import poche.model.usage.Rule;
import poche.model.usage.Usage;

class ColumnsTest {
    @Test
    void aFreeStandingColumnIsAHoleInItsRoom() {
        double empty = plan().box(8000, 4000).draw().rooms().get(0);
        plan().box(8000, 4000).column(2000, 2000, null).inEveryPose(drawn -> {
            assertThat(drawn.rules()).isEmpty();
            assertThat(drawn.area("concrete")).isCloseTo(300 * 400, within(1.0));
            assertThat(drawn.rooms().get(0)).isCloseTo(empty - 0.33 * 0.43, within(2e-4));
        });
    }

    @Test
    void aWallsCoreEndsOnAColumnAndThePlasterRunsRoundBoth() {
        plan().wall(0, 0, 3000, 0, "tie").column(0, 0, "pier").inEveryPose(drawn -> {
            assertThat(drawn.at(155, 0)).isEqualTo("concrete");
            assertThat(drawn.at(155, 150)).isEqualTo("plaster");
            assertThat(drawn.piecesOf("plaster")).isOne();
        });
    }

    @Test
    void aColumnIsCheckedAgainstTheRoomThatClosesRoundIt() {
        WorkingDrawing drawing = plan().wall(0, 0, 4000, 0)
                .wall(4000, 0, 0, 4000)
                .column(1000, 1000, "pillar")
                .draw()
                .drawing();
        assertThat(drawing.findings()).extracting(Finding::rule).containsExactly(Rule.DISCONTINUOUS);
        drawing.update(drawing.sketch()
                .edit(edit -> edit.wall(new Point(0, 4000), Point.ORIGIN, 0, WallLabel.AUTOMATIC))
                .cells());
        assertThat(drawing.findings()).isEmpty();
        Soundness.check(drawing);
    }

    @Test
    void aColumnStandsOnlyInTheSpacesThatItListsItself() {
        Sketch sketch = plan().column(0, 0, null).sketch();
        assertThat(Usage.resolve(sketch, Libraries.standard())
                        .label("v1")
                        .detail()
                        .id())
                .isEqualTo("round-column");
        sketch.edit(edit -> edit.use("v1", "pier"));
        assertThat(Usage.resolve(sketch, Libraries.standard()).findings())
                .extracting(Finding::rule)
                .containsExactly(Rule.PORT_MISMATCH);
    }

    @Test
    void aColumnOutlivesItsWall() {
        Sketch sketch = plan().wall(0, 0, 3000, 0).column(0, 0, null).sketch();
        sketch.edit(edit -> edit.delete(List.of("e1")));
        assertThat(sketch.all(Vertex.class)).extracting(Vertex::at).containsExactly(Point.ORIGIN);
    }
}
