package poche.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import poche.model.Draft;
import poche.model.Drawn;
import poche.model.format.project.Libraries;
import poche.model.geometry.Point;
import poche.model.geometry.Ring;
import poche.model.geometry.Segment;
import poche.model.library.Detail;
import poche.model.library.DrawnJoint;
import poche.model.library.Library;
import poche.model.sketch.WallLabel;
import poche.model.usage.LibraryCheck;
import poche.views.library.JointCanvas;

class LibraryEditorTest extends Drafter {
    @Test
    void aWallAndADrawnCornerAreBuiltFromNothingAndFollowAThickerLayer() {
        answers.add("Switch");
        robot.clickOn("_Library").clickOn("Start an empty library…");
        toLibrary();
        add("Space");
        add("Space");
        for (String material : List.of("Stone", "Oak")) {
            add("Material");
            fill("#field-name", material);
        }
        add("Wall");
        fill("#field-name", "Stone wall");
        add("Joint rule");
        add("Corner");
        robot.clickOn("#field-with");
        robot.type(KeyCode.DOWN).type(KeyCode.ENTER).clickOn("#joint-region");
        clickJoint(-100, -100, 100, -100, 100, 100, -100, 100, -100, -100);
        await(() -> texts("#field-valid").get(0).startsWith("From"));

        // Two corners of 90°, one of 110° and one of 70°.
        double top = 6000 + 4000 * Math.tan(Math.toRadians(20));
        robot.interact(() -> document.edit(
                "Given",
                edit -> Segment.along(
                                Ring.of(Point.ORIGIN, new Point(6000, 0), new Point(top, 4000), new Point(0, 4000))
                                        .closed())
                        .forEach(side -> edit.wall(side.from(), side.to(), 0, WallLabel.AUTOMATIC))));
        double posts = 2 + 2 / Math.sin(Math.toRadians(110));
        double length = 6000 + top + 4000 + 4000 / Math.cos(Math.toRadians(20));
        assertThat(document.findings()).isEmpty();
        assertThat(drawn().area("oak")).isCloseTo(200 * 200 * posts, within(1.0));

        entry("Stone wall");
        fill("#field-thickness-1", "300");
        assertThat(drawn().area("oak")).isCloseTo(300 * 300 * posts, within(1.0));
        assertThat(drawn().area("stone")).isCloseTo(300 * length - 300 * 300 * posts, within(5.0));
        shortcut(KeyCode.Z);
        assertThat(drawn().area("oak")).isCloseTo(200 * 200 * posts, within(1.0));
    }

    @Test
    void aJointOfThePlanIsCutPaintedMovedAndNotedAndAppliesAtEachCorner() {
        given();
        click(0, 0);
        robot.type(KeyCode.J);
        toLibrary();
        robot.clickOn("#joint-rectangle");
        dragJoint(-87.5, -87.5, 87.5, 87.5);
        robot.clickOn("#joint-cut");
        dragJoint(-87.5, -87.5, 87.5, 87.5);
        robot.clickOn("#joint-erase");
        clickJoint(40, -40);
        robot.clickOn("#field-with")
                .clickOn(robot.lookup("Reinforced concrete")
                        .match(node -> node instanceof ListCell<?>)
                        .<Node>query())
                .clickOn("#joint-paint");
        clickJoint(-40, 40);
        assertThat(drawn().area("concrete")).isCloseTo(4 * 175 * 175 / 2.0, within(1.0));

        robot.clickOn("#joint-move").press(KeyCode.ALT);
        dragJoint(-87.5, 87.5, -207.5, 87.5);
        robot.release(KeyCode.ALT);
        assertThat(drawn().area("concrete")).isCloseTo(4 * 295 * 175 / 2.0, within(1.0));

        robot.clickOn("#joint-note");
        clickJoint(0, 40);
        write("Cast in place");
        assertThat(document.library()
                        .joints()
                        .get(document.library().joints().size() - 1)
                        .notes())
                .extracting(DrawnJoint.Note::text)
                .containsExactly("Cast in place");
    }

    @Test
    void renamingFollowsThroughAndDeletingSaysWhatUsesIt() {
        given(3000);
        robot.interact(() ->
                document.edit("Pin", edit -> edit.use(edgeAt(3000, 2000).id(), "bearing")));
        click(3000, 1000);
        robot.clickOn("_Library").clickOn("Edit this detail");
        toLibrary();
        fill("#field-id", "spine");
        assertThat(edgeAt(3000, 2000).uses()).isEqualTo("spine");
        assertThat(document.findings()).isEmpty();
        answers.add("Delete");
        robot.clickOn("#remove");
        assertThat(told).containsExactly("Delete \"Bearing wall 205\"?");
        assertThat(detailAt(3000, 2000)).isEqualTo("partition");
        shortcut(KeyCode.Z);
        shortcut(KeyCode.Z);
        assertThat(edgeAt(3000, 2000).uses()).isEqualTo("bearing");
    }

    @Test
    void aGapInTheMatrixStartsItsJointAndTheLibrarySavesAsAFile() {
        answers.addAll(List.of("Textbook", "Switch"));
        robot.clickOn("_Library").clickOn("Switch to…");
        shortcut(KeyCode.L);
        toLibrary();
        robot.clickOn("#index-tab").clickOn("#meet-b-b");
        chosenFiles.add(folder.resolve("own.json"));
        robot.clickOn("_File").clickOn("Save the library as…");
        await(() -> Files.exists(folder.resolve("own.json")));
        Library saved = Libraries.read(folder.resolve("own.json"));
        assertThat(saved.joints()).extracting(Detail::name).contains("Corner of b, one layer");
        assertThat(LibraryCheck.findings(saved)).isEmpty();
    }

    /** The plan's window is put out of the way, since both fill the screen. */
    private void toLibrary() {
        Window library = robot.window("Library: .*");
        robot.interact(() -> {
                    stage.getScene().getRoot().setVisible(false);
                    library.requestFocus();
                })
                .targetWindow(library);
    }

    private Drawn drawn() {
        return new Drawn(document.drawing(), Draft.Pose.AS_GIVEN);
    }

    private void add(String kind) {
        robot.clickOn("#add")
                .clickOn(robot.lookup(kind)
                        .match(node -> node.getScene().getWindow() instanceof ContextMenu)
                        .<Node>query());
    }

    private void entry(String name) {
        robot.clickOn(robot.lookup(".contents").lookup(name).<Node>query());
    }

    /** The plan's window has fields of the same names. */
    private void fill(String field, String text) {
        robot.clickOn(robot.window("Library: .*").getScene().lookup(field));
        shortcut(KeyCode.A);
        write(text);
    }

    /** On the headless screen both windows claim the focus, so the robot's own writing may go to either. */
    private void write(String text) {
        Scene scene = robot.window("Library: .*").getScene();
        text.chars()
                .forEach(letter -> robot.robotContext()
                        .getBaseRobot()
                        .typeKeyboard(scene, KeyCode.UNDEFINED, Character.toString(letter)));
        robot.type(KeyCode.ENTER);
    }

    private void clickJoint(double... xy) {
        for (int i = 0; i < xy.length; i += 2) {
            pointJoint(xy[i], xy[i + 1]);
            robot.clickOn();
        }
    }

    private void dragJoint(double x1, double y1, double x2, double y2) {
        pointJoint(x1, y1);
        robot.press(MouseButton.PRIMARY);
        pointJoint(x2, y2);
        robot.release(MouseButton.PRIMARY);
    }

    private void pointJoint(double x, double y) {
        JointCanvas canvas = robot.lookup("#joint").query();
        robot.robotContext().getMouseRobot().move(canvas.localToScreen(canvas.toLocal(new Point(x, y))));
    }
}
