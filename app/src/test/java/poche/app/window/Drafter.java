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
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import poche.model.geometry.Point;
import poche.model.sketch.Edge;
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
        robot.interact(() -> {
            stage = new Stage();

            window = new EditorWindow(stage, this, folder.resolve("user"));
            document = window.toolbox().bench().document();
        });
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
            robot.clickOn(screen(xy[i], xy[i + 1]));
        }
    }

    void drag(double x1, double y1, double x2, double y2) {
        robot.drag(screen(x1, y1)).dropTo(screen(x2, y2));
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
}
