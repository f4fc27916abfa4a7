package poche.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import poche.model.building.Mark;
import poche.model.format.project.ProjectReader;

class MarksTest extends Drafter {
    @Test
    void aDimensionBetweenTwoFacesFollowsADraggedWall() {
        given(3000);
        robot.clickOn("#dimension");
        click(7890, 1000, 3075, 1400, 5000, 800);
        robot.type(KeyCode.V);
        drag(3000, 3000, 2000, 3000);
        assertThat(((Mark.Distance) document.marks().get(0))
                        .measured(document.drawing())
                        .orElseThrow()
                        .length())
                .isEqualTo(8000 - 102.5 - 2065);
    }

    @Test
    void aNoteAndAChainAreMovedDeletedAndSaved() {
        given();
        robot.push(KeyCode.SHIFT, KeyCode.N);
        click(2000, 3000);
        type("Check on site", KeyCode.ENTER);
        robot.push(KeyCode.SHIFT, KeyCode.K);
        click(-1000, 1000, 9000, 1000);
        robot.type(KeyCode.V);
        drag(5000, 1000, 5000, 1600);
        assertThat(((Mark.Chain) document.marks().get(1)).from().y()).isCloseTo(1600, within(25.0));
        chosenFiles.add(folder.resolve("plan.poche"));
        robot.clickOn("#save");
        await(() -> !document.isDirty());
        assertThat(ProjectReader.read(folder.resolve("plan.poche"))
                        .storeys()
                        .get(0)
                        .marks())
                .isEqualTo(document.marks());
        click(2300, 3000);
        robot.type(KeyCode.DELETE);
        assertThat(document.marks()).singleElement().isInstanceOf(Mark.Chain.class);
    }
}
