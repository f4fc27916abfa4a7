package poche.model.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static poche.model.Draft.plan;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import poche.model.Drawn;
import poche.model.Soundness;
import poche.model.Walls;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.sketch.Edge;
import poche.model.sketch.Edit;
import poche.model.sketch.Face;
import poche.model.sketch.Sketch;
import poche.model.sketch.WallLabel;

class FindingsTest {
    private final Sketch sketch =
            plan().box(8000, 4000).wall(3000, 0, 3000, 4000).sketch();
    private final String outer = edgeAt(8000, 2000);
    private final String inner = edgeAt(3000, 2000);

    @Test
    void automaticLabelsTakeTheFirstDetailThatMates() {
        Usage usage = Usage.resolve(sketch, Walls.LIBRARY);
        assertThat(Stream.of(Face.OUTSIDE, sketch.edge(outer).left(), outer, inner, "v1")
                        .map(cell -> usage.label(cell).detail().id()))
                .containsExactly("air", "room", "cavity", "partition", "bond");
        assertThat(usage.findings()).isEmpty();
    }

    @Test
    void aPartitionOutdoorsIsDiscontinuousAndItsJointsAreNotBlamed() {
        assertThat(after(edit -> edit.use(outer, "partition")))
                .containsExactly(Finding.error(
                        Rule.DISCONTINUOUS,
                        List.of(outer, "outside"),
                        "\"Partition\" cannot face \"Open air\". Use \"Cavity wall\" here, or close the room."));
    }

    @Test
    void anOuterWallBetweenRoomsCannotBeMated() {
        assertThat(after(edit -> edit.use(inner, "cavity")))
                .singleElement()
                .extracting(Finding::rule, Finding::cells)
                .containsExactly(Rule.PORT_MISMATCH, List.of(inner));
    }

    @Test
    void aWallFixedInsideOutIsToldToFlip() {
        assertThat(after(edit -> edit.label(outer, new WallLabel("cavity", true))))
                .extracting(Finding::message)
                .containsExactly("\"Cavity wall\" is fixed facing the wrong way. Flip it.");
    }

    @Test
    void aJointThatRefusesAnArmIsDiscontinuousIfPinnedAndMissingIfNot() {
        String foot = sketch.edge(inner).from();
        assertThat(after(edit -> {
                    edit.use(inner, "glazing");
                    edit.use(foot, "bond");
                }))
                .extracting(Finding::rule, Finding::cells)
                .containsExactly(
                        tuple(Rule.DISCONTINUOUS, List.of(foot, inner)),
                        tuple(Rule.NO_DETAIL, List.of(sketch.edge(inner).to())));
    }

    @Test
    void anUnknownSpaceIsOneFindingAndItsWallsAreStillDrawn() {
        String room = sketch.edge(outer).left();
        assertThat(after(edit -> edit.use(room, "cellar")))
                .singleElement()
                .extracting(Finding::rule, Finding::cells)
                .containsExactly(Rule.NO_DETAIL, List.of(room));
    }

    @Test
    void aDetailOfTheWrongKindIsNamedAsSuch() {
        assertThat(after(edit -> edit.use(inner, "bond")))
                .singleElement()
                .satisfies(finding ->
                        assertThat(finding.message()).startsWith("\"Bond\" is a joint, and this place needs a wall."));
    }

    @Test
    void aJointSharperThanItsRuleAllowsIsAMisfit() {
        Drawn drawn = plan().box(8000, 4000)
                .wall(1000, 1000, 3000, 1000, "glazing")
                .wall(1000, 1000, 2000, 2000, "glazing")
                .draw();
        assertThat(drawn.drawing().findings()).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualTo(Rule.MISFIT);
            assertThat(finding.message()).contains("80.0°", "45.0°");
        });
    }

    @Test
    void anArcTighterThanItsWallIsThickIsAMisfit() {
        assertThat(plan().arc(0, 0, 200, 0, 1, "c300").draw().rules()).contains("misfit");
    }

    private List<Finding> after(Consumer<Edit> steps) {
        WorkingDrawing drawing = WorkingDrawing.of(sketch, Walls.LIBRARY);
        drawing.update(sketch.edit(steps).cells());
        Soundness.check(drawing);
        assertThat(drawing.rooms()).as("a fault never blanks the drawing").hasSize(2);
        return drawing.findings();
    }

    private String edgeAt(double x, double y) {
        return sketch.near(Box.around(new Point(x, y), 1), Edge.class).get(0).id();
    }
}
