package poche.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.sketch.Alignment;
import poche.model.sketch.Opening;
import poche.model.sketch.WallLabel;
import poche.views.tool.ToolKind;

class EditingToolsTest extends Drafter {
    @Test
    void aWindowTakesWhatIsInsideItAndACrossingWhatItTouches() {
        given(3000);
        drag(2000, 5000, 4000, -1000);
        assertThat(document.selectedIds()).containsExactly(edgeAt(3000, 2000).id());
        drag(4000, 5000, 2000, -1000);
        assertThat(document.selection()).hasSize(5);
    }

    @Test
    void shiftAddsAndSimilarWallsAreSelectedFromTheContextMenu() {
        given(3000, 5000);
        click(3000, 2000);
        robot.press(KeyCode.SHIFT);
        click(1000, 0);
        robot.release(KeyCode.SHIFT);
        assertThat(document.selection()).hasSize(2);
        point(5000, 1000);
        robot.clickOn(MouseButton.SECONDARY)
                .clickOn(robot.lookup("Select similar").<Node>query());
        assertThat(document.selectedIds())
                .containsExactlyInAnyOrder(
                        edgeAt(3000, 2000).id(), edgeAt(5000, 2000).id());
    }

    @Test
    void aWallIsDraggedParallelToItselfWithTheDrawingFollowingAsOneStep() {
        given(3000);
        List<Double> before = rooms();
        point(1500, 4000);
        robot.press(MouseButton.PRIMARY);
        point(1900, 5000);
        assertThat(rooms().get(0)).isGreaterThan(before.get(0));
        robot.release(MouseButton.PRIMARY);
        assertThat(corners()).contains(new Point(0, 5000), new Point(3000, 5000), new Point(8000, 5000));
        robot.clickOn("#undo");
        assertThat(rooms()).isEqualTo(before);
    }

    @Test
    void aTypedLengthMovesTheNearerEndAndKeepsTheRoomSquare() {
        given();
        click(6000, 0);
        type("7.25m", KeyCode.ENTER);
        assertThat(corners())
                .containsExactly(Point.ORIGIN, new Point(7250, 0), new Point(7250, 4000), new Point(0, 4000));
    }

    @Test
    void aDoorSlidesFlipsAndIsResizedInTheInspector() {
        given();
        robot.clickOn("#door");
        click(1500, 100);
        robot.clickOn("#select");
        drag(1500, 0, 2500, 0);
        assertThat(opening().at()).isEqualTo(2505);
        click(2500, 0);
        robot.type(KeyCode.F).doubleClickOn("#field-width");
        type("1.2m", KeyCode.ENTER);
        assertThat(opening())
                .extracting(Opening::opensLeft, Opening::hingesAtStart, Opening::width)
                .containsExactly(false, true, 1200.0);
    }

    @Test
    void aWallIsSplitAndOnePartAlignedByItsFace() {
        given();
        robot.type(KeyCode.S);
        click(3000, 0);
        robot.clickOn("#select");
        click(1500, 0);
        robot.clickOn("#field-line-on").clickOn("Face to Room");
        assertThat(List.of(edgeAt(1500, 0), edgeAt(5000, 0)))
                .extracting(edge -> edge.label().align())
                .containsExactly(Alignment.LEFT, Alignment.CORE);
    }

    @Test
    void aRoomIsMoved() {
        given();
        click(2000, 2000);
        robot.clickOn("#move");
        click(0, 0, 1000, 2000);
        assertThat(document.sketch().bounds()).isEqualTo(new Box(1000, 2000, 9000, 6000));
        assertThat(window.toolbox().kind()).isEqualTo(ToolKind.SELECT);
    }

    @Test
    void aRoomIsRotatedByATypedAngleOrByTwoDirections() {
        given();
        click(2000, 2000);
        robot.clickOn("#rotate");
        click(0, 0);
        type("90", KeyCode.ENTER);
        assertThat(document.sketch().bounds()).isEqualTo(new Box(-4000, 0, 0, 8000));
        robot.clickOn("#rotate");
        click(0, 0, 0, 8000, 5000, 0);
        assertThat(document.sketch().bounds()).isEqualTo(new Box(0, 0, 8000, 4000));
    }

    @Test
    void aRoomIsMirroredOnToItsOwnWall() {
        given();
        click(2000, 2000);
        robot.clickOn("#mirror");
        click(0, 4000, 8000, 4000);
        assertThat(document.sketch().bounds()).isEqualTo(new Box(0, 0, 8000, 8000));
        assertThat(detailAt(4000, 4000)).isEqualTo("partition");
    }

    @Test
    void aRoomIsCopiedWithItsDoor() {
        given();
        robot.clickOn("#door");
        click(8000, 2000);
        robot.clickOn("#select");
        click(2000, 2000);
        shortcut(KeyCode.C);
        shortcut(KeyCode.V);
        click(0, 5000);
        assertThat(rooms()).hasSize(2);
        assertThat(document.sketch().all(Opening.class))
                .extracting(document.sketch()::place)
                .containsExactly(new Point(8000, 2000), new Point(8000, 7000));
    }

    @Test
    void aWallThatIsDraggedTakesTheEndOfAnArcStraightAlong() {
        robot.interact(() -> document.edit("Given", edit -> {
            edit.wall(Point.ORIGIN, new Point(5000, 0), 0, WallLabel.AUTOMATIC);
            edit.wall(new Point(5000, 0), new Point(5000, 4000), 0.7, WallLabel.AUTOMATIC);
        }));
        drag(2000, 0, 2000, 1000);
        assertThat(corners()).contains(new Point(5000, 1000));
    }
}
