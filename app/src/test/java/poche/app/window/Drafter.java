package poche.app.window;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.DoubleStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;
import poche.model.sketch.Edge;
import poche.model.sketch.Opening;
import poche.model.sketch.Vertex;
import poche.model.sketch.WallLabel;
import poche.views.document.Document;
import poche.views.viewport.Viewport;

/** Sits at the editor, and uses the mouse in the plan's coordinates. */
abstract class Drafter implements Dialogs {
    final FxRobot robot = new FxRobot();
    final Deque<Path> chosenFiles = new ArrayDeque<>();
    final Deque<String> answers = new ArrayDeque<>();
    final List<String> told = new ArrayList<>();
    EditorWindow window;
    Document document;
    Stage stage;

    @TempDir
    Path folder;

    @BeforeEach
    void open() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        launch();
    }

    void launch() {
        robot.interact(() -> {
            stage = new Stage();
            window = new EditorWindow(stage, this, folder.resolve("user"));
            document = window.toolbox().bench().document();
        });
        robot.targetWindow(stage);
    }

    @AfterEach
    void close() {
        robot.release(new KeyCode[0]).release(new MouseButton[0]).interact(() -> {
            window.files().close(true);
            stage.hide();
        });
    }

    Viewport viewport() {
        return window.plan().viewports().get(0);
    }

    Point2D screen(double x, double y) {
        return viewport().localToScreen(viewport().toLocal(new Point(x, y)));
    }

    /** Clicks each of the points, given as x and y in turn. */
    void click(double... xy) {
        for (int i = 0; i < xy.length; i += 2) {
            point(xy[i], xy[i + 1]);
            robot.clickOn();
        }
    }

    void drag(double x1, double y1, double x2, double y2) {
        point(x1, y1);
        robot.press(MouseButton.PRIMARY);
        point((x1 + x2) / 2, (y1 + y2) / 2);
        point(x2, y2);
        robot.release(MouseButton.PRIMARY);
    }

    void point(double x, double y) {
        robot.robotContext().getMouseRobot().move(screen(x, y));
    }

    /** Types text, and then presses a key. */
    void type(String text, KeyCode key) {
        robot.write(text, 0).type(key);
    }

    void shortcut(KeyCode... keys) {
        robot.press(KeyCode.CONTROL).push(keys).release(KeyCode.CONTROL);
    }

    /** Starts with a room of 8 by 4 m, and perhaps a wall across it. */
    void given(double... partitions) {
        robot.interact(() -> document.edit("Given", edit -> {
            Segment.along(new Box(0, 0, 8000, 4000).ring().closed())
                    .forEach(side -> edit.wall(side.from(), side.to(), 0, WallLabel.AUTOMATIC));
            DoubleStream.of(partitions)
                    .forEach(x -> edit.wall(new Point(x, 0), new Point(x, 4000), 0, WallLabel.AUTOMATIC));
        }));
    }

    List<Point> corners() {
        return document.sketch().all(Vertex.class).stream().map(Vertex::at).toList();
    }

    Opening opening() {
        return document.sketch().all(Opening.class).get(0);
    }

    String detailAt(double x, double y) {
        return document.drawing().usage().label(edgeAt(x, y).id()).detail().id();
    }

    List<String> texts(String query) {
        return robot.lookup(query).queryAll().stream()
                .map(node -> ((Labeled) node).getText())
                .toList();
    }

    List<Double> rooms() {
        return document.drawing().rooms().stream()
                .map(room -> Math.rint(room.area() / 1e4) / 100)
                .sorted()
                .toList();
    }

    Edge edgeAt(double x, double y) {
        return document.sketch().all(Edge.class).stream()
                .min(Comparator.comparingDouble(
                        edge -> document.sketch().curve(edge.id()).distance(new Point(x, y))))
                .orElseThrow();
    }

    void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(
                    20,
                    TimeUnit.SECONDS,
                    () -> WaitForAsyncUtils.asyncFx(condition).get());
        } catch (TimeoutException never) {
            throw new AssertionError("it did not happen; the editor said " + told, never);
        }
        WaitForAsyncUtils.waitForFxEvents();
    }

    @Override
    public Optional<Path> fileToOpen(Map<String, List<String>> filters, Path near) {
        return Optional.of(chosenFiles.remove());
    }

    @Override
    public Optional<Path> fileToWrite(String title, Map<String, List<String>> filters, String name, Path near) {
        return Optional.of(chosenFiles.remove());
    }

    @Override
    public int ask(String question, String detail, String... choices) {
        told.add(question);
        return List.of(choices).indexOf(answers.remove());
    }

    @Override
    public void tell(String heading, String detail) {
        told.add(heading + ": " + detail);
    }

    @Override
    public void list(String heading, Map<String, String> rows) {
        tell(heading, rows.toString());
    }

    @Override
    public boolean confirm(String heading, Node content, String answer) {
        told.add(heading);
        return answers.remove().equals(answer);
    }
}
