package poche.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import poche.model.format.project.ProjectReader;
import poche.model.geometry.Point;
import poche.model.sheet.FaultMarks;
import poche.model.sketch.Cell;
import poche.model.sketch.Vertex;
import poche.model.usage.Finding;
import poche.model.usage.Rule;

class MainJobTest extends Drafter {
    @Test
    void aDrafterDrawsAPlanSeesAWrongDetailFlaggedMendsItAndExports() {
        robot.clickOn("#wall");
        click(0, 0, 8000, 0, 8000, 4000, 0, 4000, 0, 0);
        click(3000, 0, 3000, 4000);
        robot.type(KeyCode.ESCAPE).clickOn("#select");
        assertThat(rooms()).containsExactly(10.75, 18.34);

        click(6000, 0);
        assertThat(redPixels()).isZero();
        robot.clickOn("#search").write("partition 130", 0).clickOn("Partition 130");
        assertThat(document.findings()).extracting(Finding::rule).containsExactly(Rule.DISCONTINUOUS);
        assertThat(redPixels()).isPositive();
        assertThat(texts(".problem .label")).anyMatch(text -> text.contains("cannot face \"Open air\""));

        robot.clickOn("#undo");
        assertThat(document.findings()).isEmpty();
        drag(8000, 4000, 9000, 5000);
        assertThat(document.sketch().all(Vertex.class)).extracting(Vertex::at).contains(new Point(9000, 5000));
        click(3000, 1000);
        robot.type(KeyCode.DELETE);
        assertThat(rooms()).hasSize(1);

        chosenFiles.addAll(List.of(folder.resolve("plan.poche"), folder.resolve("plan.svg")));
        robot.clickOn("#save");
        await(() -> !document.isDirty());
        answers.add("Export…");
        robot.clickOn("#export");
        await(() -> Files.exists(folder.resolve("plan.svg")));
        assertThat(folder.resolve("plan.svg")).content().contains("A-WALL-PATT-wool", rooms().get(0) + "");
        assertThat(ProjectReader.read(folder.resolve("plan.poche"))
                        .storeys()
                        .get(0)
                        .sketch()
                        .all(Cell.class))
                .isEqualTo(document.sketch().all(Cell.class));
    }

    @Test
    void aWallListOpensAsAPlanAndABrokenFileLeavesItThere() throws IOException {
        chosenFiles.add(
                Files.writeString(folder.resolve("walls.csv"), "x1,y1,x2,y2\n0,0,5000,0\n5000,0,0,5000\n0,5000,0,8\n"));
        answers.add("Import");
        robot.clickOn("#open");
        await(document::isDirty);
        assertThat(texts(".place")).containsExactly("○ Closed a gap of 8 mm");
        chosenFiles.add(Files.writeString(folder.resolve("bad.poche"), "{\n  oops"));
        answers.add("Don't save");
        robot.clickOn("#open");
        await(() -> told.size() == 3);
        assertThat(told.get(2)).contains("bad.poche, line 2, column 3");
        assertThat(rooms()).hasSize(1);
    }

    private int redPixels() {
        WritableImage[] shot = new WritableImage[1];
        robot.interact(() -> shot[0] = viewport().snapshot(null, null));
        int width = (int) shot[0].getWidth();
        return (int) IntStream.range(0, width * (int) shot[0].getHeight())
                .filter(i -> (shot[0].getPixelReader().getArgb(i % width, i / width) & 0xffffff) == FaultMarks.ERROR)
                .count();
    }
}
