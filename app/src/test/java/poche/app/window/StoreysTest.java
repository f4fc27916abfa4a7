package poche.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import poche.model.building.Mark;
import poche.model.building.Storey;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;
import poche.model.sketch.Edge;
import poche.model.sketch.WallLabel;
import poche.views.building.SectionView;

class StoreysTest extends Drafter {
    @Test
    void aStoreyIsAddedTracedFromTheOneBelowMovedAndUndone() {
        robot.interact(() -> document.edit(
                "Given",
                edit -> Segment.along(new Box(123, 77, 5321, 4011).ring().closed())
                        .forEach(side -> edit.wall(side.from(), side.to(), 0, WallLabel.AUTOMATIC))));
        robot.clickOn("_Storey").clickOn("Add a storey above").type(KeyCode.R);
        click(140, 60, 5300, 4030);
        assertThat(corners()).contains(new Point(123, 77), new Point(5321, 4011));

        robot.clickOn("_Storey").clickOn("Copy this storey");
        assertThat(corners()).hasSize(4);
        robot.clickOn("_Storey").clickOn("Move it down");
        assertThat(document.project().storeys())
                .extracting(Storey::name)
                .containsExactly("Ground", "Floor 2", "Floor 1");
        shortcut(KeyCode.Z);
        shortcut(KeyCode.Z);
        assertThat(document.project().storeys()).extracting(Storey::name).containsExactly("Ground", "Floor 1");
    }

    @Test
    void anErrorOnAnotherStoreyIsListedAndASectionOutlastsItsStorey() {
        given();
        robot.push(KeyCode.SHIFT, KeyCode.S);
        click(-1000, 2000, 9000, 2000);
        robot.clickOn("_Storey").clickOn("Copy this storey");
        robot.interact(() ->
                document.edit("Given", edit -> edit.use(edgeAt(4000, 0).id(), "partition")));
        robot.interact(() -> document.showStorey(0));
        robot.clickOn("1 error on Floor 1");
        assertThat(document.storey()).isEqualTo(1);
        robot.interact(() -> document.showStorey(0));
        robot.clickOn("_Storey").clickOn("Delete this storey");
        assertThat(document.marks()).singleElement().isInstanceOf(Mark.Cut.class);
    }

    @Test
    void whatIsBeingTypedOutlastsARefreshAndIsTakenByAMenu() {
        given();
        robot.doubleClickOn("#field-height").write("31");
        robot.interact(document::markSaved);
        robot.write("00").clickOn("_Storey").clickOn("Copy this storey");
        assertThat(document.project().storeys()).extracting(Storey::height).containsExactly(3100.0, 3100.0);
    }

    @Test
    void aWrongFloorIsFlaggedAndRepaired() {
        given();
        click(2000, 2000);
        robot.clickOn("#search").write("concrete floor").clickOn("Concrete floor 305");
        await(() -> !document.findings().isEmpty());
        assertThat(document.findings().get(0).message()).contains("over \"Earth\"", "Use \"Ground slab 430\"");
        robot.clickOn("#repair-all");
        await(() -> document.findings().isEmpty());
    }

    @Test
    void aSectionFollowsThePlan() {
        given();
        robot.push(KeyCode.SHIFT, KeyCode.S);
        click(-1000, 2000, 9000, 2000);
        robot.clickOn("#sections");
        SectionView view = robot.lookup(".beside-plan").query();
        await(() -> view.section().isPresent());
        assertThat(view.section().orElseThrow().drawing().rooms()).hasSize(1);
        given(3000);
        await(() -> view.section().orElseThrow().drawing().rooms().size() == 2);
    }

    @Test
    void withNo3dTheViewSaysSoAndThePlanStillWorks() {
        given();
        robot.clickOn("#solids");
        assertThat(texts("#no-3d")).singleElement().asString().contains("no 3D");
        click(4000, 0);
        assertThat(document.selection()).singleElement().isInstanceOf(Edge.class);
    }
}
