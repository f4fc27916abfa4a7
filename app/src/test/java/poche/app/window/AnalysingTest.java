package poche.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import poche.model.building.Mark;
import poche.model.drawing.Room;
import poche.model.geometry.Point;

class AnalysingTest extends Drafter {
    @Test
    void anItemBacksOntoAWallBlocksADoorAndIsRefinedAwayInOneStep() {
        given(4000);
        robot.type(KeyCode.D);
        click(3990, 2000);
        robot.type(KeyCode.U).clickOn("Wardrobe");
        click(3600, 2000);
        assertThat(((Mark.Placed) document.marks().get(0)).at().x()).isEqualTo(3935);
        await(() -> document.findings().stream()
                .anyMatch(finding -> finding.message().startsWith("The wardrobe blocks the door.")));

        answers.add("Refine");
        robot.clickOn("_Analyse").clickOn("Refine the layout…");
        await(() -> document.marks().isEmpty() && document.findings().isEmpty());
        shortcut(KeyCode.Z);
        assertThat(document.marks()).hasSize(1);
    }

    @Test
    void aQueryListsRowsThatSelectTheirCellsAndARunawayOneIsCancelled() {
        given(3000);
        robot.type(KeyCode.F5);
        robot.clickOn("Run");
        await(() -> texts("#report-remark").equals(List.of("2 rows.")));
        robot.clickOn("0.01");
        assertThat(document.selection()).containsExactly(document.sketch().faceAt(new Point(1000, 1000)));

        TextField sql = robot.lookup("#sql").query();
        robot.interact(() -> sql.setText(
                        "with recursive n(i) as (select 1 union all select i + 1 from n) select count(*) from n"))
                .clickOn("Run");
        Node cancel = robot.lookup(".chore").query();
        await(cancel::isVisible);
        robot.clickOn("Cancel");
        await(() -> !cancel.getParent().isVisible());
        assertThat(told).isEmpty();
    }

    @Test
    void roomsThatAreGivenAFlatAreListedAsOne() {
        given(3000);
        robot.type(KeyCode.F9);
        robot.interact(() -> document.select(
                document.drawing().rooms().stream().map(Room::id).toList()));
        robot.clickOn("#field-flat");
        type("Garden flat", KeyCode.ENTER);
        await(() -> robot.lookup("#report").lookup("29.09 m²").tryQuery().isPresent());
        assertThat(texts("#field-ends").get(0)).contains("6 × left side of Cavity wall 425");
    }

    @Test
    void itemsGoAlongWhenTheirRoomIsMirroredMovedOrCut() {
        given(4000);
        robot.type(KeyCode.U).clickOn("Wardrobe");
        click(3600, 2000);
        Mark.Placed wardrobe = (Mark.Placed) document.marks().get(0);
        robot.type(KeyCode.V);
        click(1500, 1500);
        robot.press(KeyCode.SHIFT).type(KeyCode.M).release(KeyCode.SHIFT);
        click(0, 0);
        click(0, 4000);
        assertThat(document.marks()).hasSize(2);
        Mark.Placed image = (Mark.Placed) document.marks().get(1);
        assertThat(image.at()).isEqualTo(new Point(-3935, wardrobe.at().y()));
        assertThat(List.of(wardrobe.degrees(), image.degrees())).containsExactly(90.0, 270.0);
        shortcut(KeyCode.Z);
        assertThat(document.marks()).containsExactly(wardrobe);

        shortcut(KeyCode.A);
        robot.type(KeyCode.M);
        click(0, 0);
        type("500", KeyCode.UP);
        assertThat(((Mark.Placed) document.marks().get(0)).at())
                .isEqualTo(wardrobe.at().plus(new Point(0, 500)));
        shortcut(KeyCode.X);
        assertThat(document.marks()).isEmpty();
        shortcut(KeyCode.V);
        type("500", KeyCode.DOWN);
        assertThat(((Mark.Placed) document.marks().get(0)).at()).isEqualTo(wardrobe.at());
    }
}
