package poche.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import poche.model.geometry.Point;
import poche.model.library.Slot;
import poche.model.sketch.Edge;
import poche.model.sketch.Opening;
import poche.views.tool.ToolKind;

class DrawingToolsTest extends Drafter {
    @Test
    void wallsAreDrawnToTypedLengthsAndAngles() {
        robot.clickOn("#wall");
        click(0, 0);
        point(5000, 130);
        type("3600", KeyCode.ENTER);
        type("3,6 m", KeyCode.UP);
        type("10'", KeyCode.LEFT);
        type("1m<270", KeyCode.ENTER);
        assertThat(corners())
                .containsExactly(
                        Point.ORIGIN,
                        new Point(3600, 0),
                        new Point(3600, 3600),
                        new Point(552, 3600),
                        new Point(552, 2600));
        shortcut(KeyCode.Z);
        click(0, 0);
        assertThat(rooms()).hasSize(1);
    }

    @Test
    void aPartitionStartsAtATypedDistanceFromACorner() {
        given();
        robot.type(KeyCode.W);
        point(7000, 0);
        type("2345", KeyCode.ENTER);
        click(5700, 4000);
        assertThat(corners()).contains(new Point(5655, 0), new Point(5655, 4000));
    }

    @Test
    void whatIsNoLengthIsRefusedInTheStatusLine() {
        robot.clickOn("#wall");
        click(0, 0);
        type("3 km", KeyCode.ENTER);
        assertThat(window.toolbox().status()).contains("\"3 km\" is not a length");
        assertThat(document.nextStep(true)).isEmpty();
    }

    @Test
    void aRectangleIsDraggedOrTypedByItsInnerFaces() {
        robot.clickOn("#rectangle");
        drag(0, 0, 4000, 3000);
        robot.type(KeyCode.F);
        click(6000, 0);
        point(8000, 2000);
        type("4mx3m", KeyCode.ENTER);
        assertThat(rooms()).containsExactly(10.61, 12.0);
    }

    @Test
    void anArcTakesItsRadiusAndStaysAnArc() {
        robot.clickOn("#arc");
        click(0, 0, 4000, 0);
        point(2000, 900);
        type("2500", KeyCode.ENTER);
        assertThat(document.sketch().all(Edge.class))
                .singleElement()
                .extracting(Edge::bulge)
                .isEqualTo(-0.5);
    }

    @Test
    void aDividerPartsARoomAndTakesNoArea() {
        given();
        double whole = rooms().get(0);
        robot.clickOn("#divider");
        click(3000, 0, 3000, 4000);
        assertThat(rooms()).hasSize(2);
        assertThat(rooms().get(0) + rooms().get(1)).isCloseTo(whole, within(0.011));
    }

    @Test
    void aDoorTakesTheDetailThatFitsAndOpensTowardsTheMouse() {
        given();
        robot.clickOn("#door");
        point(1500, 200);
        type("400", KeyCode.ENTER);
        assertThat(opening())
                .extracting(Opening::at, Opening::width, Opening::opensLeft, Opening::hingesAtStart)
                .containsExactly(905.0, 1010.0, true, true);
        assertThat(document.drawing().usage().nameAt(opening())).isEqualTo("Outside door");
    }

    @Test
    void aWindowTakesTheChosenDetailAndKeepsClearOfACorner() {
        given();
        robot.clickOn("#window").clickOn("Fixed window");
        click(300, 4000);
        assertThat(opening()).extracting(Opening::slot, Opening::uses).containsExactly(Slot.WINDOW, "fixed-light");
        assertThat(document.findings()).isEmpty();
    }

    @Test
    void aColumnTakesItsAreaFromTheRoom() {
        given();
        double whole = rooms().get(0);
        robot.clickOn("#column");
        click(3000, 2000);
        assertThat(rooms().get(0)).isCloseTo(whole - 0.33 * 0.33, within(0.011));
    }

    @Test
    void aRoomIsNamedWhereItIsClicked() {
        given();
        robot.clickOn("#name");
        click(3000, 2000);
        type("Work 2", KeyCode.ENTER);
        assertThat(document.sketch().faceAt(new Point(10, 10)).name()).isEqualTo("Work 2");
        assertThat(window.toolbox().kind()).isEqualTo(ToolKind.NAME);
    }
}
