package poche.model.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static poche.model.Draft.plan;

import java.util.List;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import poche.model.geometry.Box;
import poche.model.geometry.Motion;
import poche.model.geometry.Point;
import poche.model.library.Slot;
import poche.model.sketch.Change;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Fragment;
import poche.model.sketch.Opening;
import poche.model.sketch.Side;
import poche.model.sketch.Sketch;
import poche.model.sketch.Sliding;
import poche.model.sketch.WallLabel;
import poche.model.usage.Finding;
import poche.model.usage.Repair;
import poche.model.usage.Rule;

class OpeningsTest {
    @Test
    void aDoorCutsEveryLayerAndTheFinishReturnsToItsFrame() {
        plan().box(8000, 4000).door(4000, 0).inEveryPose(drawn -> {
            assertThat(drawn.rules()).isEmpty();
            assertThat(drawn.at(4000, 0)).isEmpty();
            assertThat(drawn.at(3545, 0)).isEqualTo("block");
            assertThat(drawn.at(3555, 0)).isEqualTo("plaster");
            assertThat(drawn.at(3600, -170)).isEqualTo("timber");
            assertThat(drawn.at(3555, -300)).isEmpty();
            assertThat(drawn.area("timber")).isCloseTo(2 * 70 * 80, within(1.0));
            assertThat(drawn.area("block")).isCloseTo((24_000 - 900) * 175, within(1.0));
            assertThat(drawn.rooms()).isEqualTo(plan().box(8000, 4000).draw().rooms());
        });
    }

    @Test
    void anOpeningSplitsItsEdgeIntoWallJambOpeningJambWall() {
        WorkingDrawing drawing = plan().wall(0, 0, 4000, 0)
                .opening(Slot.WINDOW, 2000, 0, 900, null)
                .draw()
                .drawing();
        assertThat(FibreProduct.of(drawing).sketch().cells(1)).containsExactlyInAnyOrder("e1#1", "o1", "e1#2");
        assertThat(drawing.fibre("o1")).extracting(Element::id).containsExactlyInAnyOrder("o1:1", "o1", "o1:2");
    }

    @Test
    void aDoor400FromACornerCutsOnlyItsOwnWall() {
        plan().box(8000, 4000).door(850, 0).inEveryPose(drawn -> {
            assertThat(drawn.rules()).isEmpty();
            assertThat(drawn.at(450, 0)).isEmpty();
            assertThat(List.of(drawn.at(0, 450), drawn.at(0, 0), drawn.at(390, 0)))
                    .containsOnly("block");
        });
    }

    @Test
    void ofTwoDoorsThatOverlapOneIsCutAndTheOtherFlagged() {
        plan().box(8000, 4000).door(4000, 0).door(4500, 0).inEveryPose(drawn -> {
            assertThat(drawn.rules()).containsExactly("misfit");
            assertThat(drawn.drawing().findings().get(0).cells()).containsExactlyInAnyOrder("o1", "o2");
            assertThat(drawn.area("block")).isCloseTo((24_000 - 900) * 175, within(1.0));
        });
    }

    @Test
    void aDoorInAJointIsFlaggedAndCanBeSlidClear() {
        WorkingDrawing drawing = plan().box(8000, 4000).door(400, 0).draw().drawing();
        assertThat(drawing.findings()).extracting(Finding::rule).containsExactly(Rule.MISFIT);
        Repair repair = Clearance.repair(
                        drawing, drawing.sketch().all(Opening.class).get(0))
                .orElseThrow();
        drawing.update(drawing.sketch().edit(repair::apply).cells());
        assertThat(drawing.findings()).isEmpty();
    }

    @Test
    void anInsideDoorInAnOutsideWallIsADiscontinuity() {
        assertThat(plan().box(8000, 4000)
                        .opening(Slot.DOOR, 4000, 0, 900, "inner")
                        .draw()
                        .drawing()
                        .findings())
                .extracting(Finding::rule, Finding::cells, Finding::message)
                .containsExactly(Tuple.tuple(
                        Rule.DISCONTINUOUS,
                        List.of("o1", "outside"),
                        "\"Inside door\" cannot face \"Open air\". Use \"Outside door\" here."));
    }

    @Test
    void aDoorInAWallThatItDoesNotListIsADiscontinuity() {
        plan().box(8000, 4000)
                .wall(4000, 0, 4000, 4000, "party")
                .opening(Slot.DOOR, 4000, 2000, 900, "inner")
                .inEveryPose(drawn -> assertThat(drawn.drawing().findings())
                        .singleElement()
                        .extracting(Finding::message)
                        .asString()
                        .contains("cannot sit in \"party\"", "no door for \"party\""));
    }

    @Test
    void aWindowInAnArcHasRadialJambs() {
        plan().arc(-2000, 0, 2000, 0, 1, "c200")
                .opening(Slot.WINDOW, 0, -2000, 1000, null)
                .inEveryPose(drawn -> {
                    assertThat(drawn.rules()).isEmpty();
                    assertThat(drawn.area("concrete")).isCloseTo((2000 * Math.PI - 1000) * 200, within(100.0));
                });
    }

    @Test
    void anOpeningStaysInPlaceWhenItsWallIsSplitHealedOrStretched() {
        Sketch sketch = plan().box(8000, 4000).door(6000, 0).sketch();
        sketch.edit(edit -> edit.wall(new Point(3000, 0), new Point(3000, 4000), 0, WallLabel.AUTOMATIC));
        assertDoor(sketch, 6000);
        String partition = sketch.near(Box.around(new Point(3000, 2000), 1), Edge.class)
                .get(0)
                .id();
        sketch.edit(edit -> edit.move(new Sliding(sketch, partition).targets(500)));
        assertDoor(sketch, 6000);
        sketch.edit(edit -> edit.delete(List.of(partition)));
        assertDoor(sketch, 6000);
        sketch.edit(edit -> edit.wall(new Point(7000, 0), new Point(-1000, 0), 0, WallLabel.AUTOMATIC));
        assertDoor(sketch, 6000);
    }

    @Test
    void anOpeningGoesWithItsWallAndComesBackWithUndo() {
        Sketch sketch = plan().box(8000, 4000).door(6000, 0).sketch();
        Change change = sketch.edit(edit -> edit.delete(List.of("e1")));
        assertThat(sketch.all(Opening.class)).isEmpty();
        sketch.apply(change.inverse());
        assertDoor(sketch, 6000);
    }

    @Test
    void aMirroredDoorChangesHandAndStillOpensInwards() {
        Sketch sketch =
                plan().box(8000, 4000).door(6000, 0).space(10, 10, "garage").sketch();
        Fragment room = new Fragment(sketch, List.of("f1"));
        sketch.edit(edit -> room.paste(edit, Motion.mirror(new Point(8000, 0), new Point(8000, 1))));
        Opening twin = sketch.all(Opening.class).get(1);
        assertThat(sketch.place(twin)).isEqualTo(new Point(10_000, 0));
        assertThat(twin.leftHand()).isFalse();
        assertThat(sketch.face(sketch.faceOf(new Side(twin.edge(), twin.opensLeft())))
                        .uses())
                .isEqualTo("garage");
    }

    private static void assertDoor(Sketch sketch, double x) {
        assertThat(sketch.all(Opening.class)).singleElement().satisfies(door -> {
            assertThat(sketch.place(door).distance(new Point(x, 0))).isLessThan(1e-6);
            assertThat(sketch.faceOf(new Side(door.edge(), door.opensLeft()))).isNotEqualTo(Face.OUTSIDE);
            assertThat(door.leftHand()).isTrue();
        });
    }
}
