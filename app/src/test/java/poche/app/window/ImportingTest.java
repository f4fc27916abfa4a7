package poche.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import poche.model.building.Underlay;
import poche.model.format.exchange.Export;
import poche.model.format.project.Libraries;
import poche.model.format.project.ProjectReader;
import poche.model.format.project.ProjectWriter;
import poche.model.geometry.Box;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.library.Joinery;
import poche.model.library.Slot;
import poche.model.sketch.Opening;

class ImportingTest extends Drafter {
    @Test
    void importedWallsAreMappedToRealDetailsInOneStep() throws IOException {
        importToMap(
                "x1,y1,x2,y2,thickness\n0,0,6000,0,350\n6000,0,0,6000,350\n0,6000,0,0,350\n3000,175,3000,2900,200\n");
        robot.clickOn("_Library").clickOn("Map imported walls…");
        assertThat(List.of(detailAt(1000, 0), detailAt(3000, 1500))).containsExactly("rendered", "bearing");
        shortcut(KeyCode.Z);
        assertThat(detailAt(1000, 0)).isEqualTo("wall-350");
    }

    @Test
    void aDoorThatAThickerWallWouldCloseIsSlidClear() throws IOException {
        importToMap("x1,y1,x2,y2,thickness\n0,0,6000,0,40\n6000,0,6000,4000,40\n6000,4000,0,4000,40\n0,4000,0,0,40");
        robot.interact(() -> document.edit(
                "Given",
                edit -> edit.opening(
                        new Opening("", Slot.DOOR, null, "", 0, new Joinery.Size(900, 2100, 0), true, true),
                        new Point(490, 0),
                        new Point(1, 0))));
        robot.clickOn("_Library").clickOn("Map imported walls…");
        assertThat(document.drawing().findings()).isEmpty();
        assertThat(opening().width()).isEqualTo(900);
        assertThat(document.sketch().place(opening()).x()).isBetween(550.0, 700.0);
    }

    @Test
    void aWallSnapsToTheEndsOfADxfUnderlayWhichIsSaved() throws IOException {
        chosenFiles.add(Files.writeString(
                folder.resolve("survey.dxf"),
                "0 SECTION 2 ENTITIES 0 LINE 10 13 20 17 11 5013 21 3017 0 ENDSEC 0 EOF".replace(' ', '\n')));
        placeUnderlay("Place");
        robot.type(KeyCode.W);
        click(30, 30, 5000, 3000);
        assertThat(corners()).containsExactly(new Point(13, 17), new Point(5013, 3017));
        assertThat(reopened().curves(new Box(0, 0, 100, 100)))
                .containsExactly(Curve.line(new Point(13, 17), new Point(5013, 3017)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdf", "png"})
    void aPictureIsScaledByTwoPointsAndADistance(String format) {
        Path file = folder.resolve("scan." + format);
        Export.Request request = new Export.Request(Libraries.example("textbook"), null, "A101", 30);
        Export.of(file).write(request, request.set(), file);
        chosenFiles.add(file);
        placeUnderlay();
        click(5000, 5000, 15_000, 5000);
        type("5m", KeyCode.ENTER);
        assertThat(reopened().box().width()).isCloseTo(10_000, within(60.0));
    }

    private void placeUnderlay(String... replies) {
        answers.addAll(List.of(replies));
        robot.clickOn("_File").clickOn("Underlay").clickOn("Place a drawing or a picture…");
        await(() -> document.underlay().isPresent());
    }

    private Underlay reopened() {
        ProjectWriter.write(document.project(), folder.resolve("plan.poche"));
        return ProjectReader.read(folder.resolve("plan.poche")).storeys().get(0).underlay();
    }

    private void importToMap(String walls) throws IOException {
        chosenFiles.add(Files.writeString(folder.resolve("walls.csv"), walls));
        answers.addAll(List.of("Import", "Map"));
        robot.clickOn("#open");
        await(document::isDirty);
    }
}
