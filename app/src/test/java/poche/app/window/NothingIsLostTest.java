package poche.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import poche.model.format.project.ProjectReader;
import poche.model.sheet.Units;
import poche.model.sketch.Cell;
import poche.views.viewport.Settings;

class NothingIsLostTest extends Drafter {
    @Test
    void closingAsksAndCanBeCancelled() {
        given();
        answers.add("Cancel");
        robot.interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        assertThat(told).containsExactly("Save the changes to Untitled?");
        assertThat(stage.isShowing()).isTrue();
    }

    @Test
    void unsavedWorkIsOfferedBackOnceItsEditorIsGoneAndNotBefore() throws IOException {
        given(3000);
        List<Cell> work = document.sketch().all(Cell.class);
        await(() -> {
            try (Stream<Path> files = Files.walk(folder)) {
                return files.anyMatch(file -> file.endsWith("unsaved.poche"));
            } catch (UncheckedIOException renamedMeanwhile) {
                return false;
            }
        });
        assertThat(new Recovery(folder.resolve("user")).orphans()).isEmpty();
        robot.interact(() -> {
            window.files().close(false);
            stage.hide();
        });
        launch();
        answers.add("Recover");
        robot.interact(() -> window.files().start(Optional.empty()));
        await(document::isDirty);
        assertThat(document.sketch().all(Cell.class)).isEqualTo(work);
    }

    @Test
    void aSaveThatFailsSaysWhyAndLeavesTheWorkUnsaved() {
        given();
        chosenFiles.add(folder.resolve("gone/plan.poche"));
        robot.clickOn("#save");
        await(() -> !told.isEmpty());
        assertThat(told.get(0)).contains("plan.poche: cannot be written: no such file or folder");
        assertThat(document.isDirty()).isTrue();
    }

    @Test
    void aToolThatThrowsHalfWayLeavesThePlanIntactAndSavable() {
        given();
        List<Cell> before = document.sketch().all(Cell.class);
        robot.interact(() -> window.toolbox()
                .guarded(() -> document.edit("Fail", edit -> {
                    edit.delete(List.of("e1"));
                    throw new IllegalStateException("on purpose");
                })));
        assertThat(window.toolbox().status()).contains("the plan is as it was");
        chosenFiles.add(folder.resolve("plan.poche"));
        robot.clickOn("#save");
        await(() -> !document.isDirty());
        assertThat(ProjectReader.read(folder.resolve("plan.poche"))
                        .storeys()
                        .get(0)
                        .sketch()
                        .all(Cell.class))
                .isEqualTo(before);
    }

    @Test
    void theUnitsAndTheRecentFilesAreRemembered() {
        chosenFiles.add(folder.resolve("plan.poche"));
        robot.clickOn("_View").clickOn("Feet and inches").clickOn("#save");
        await(() -> stage.getTitle().startsWith("plan"));
        Settings settings = new Settings();
        assertThat(new Memory(folder.resolve("user"), settings).recent()).containsExactly(folder.resolve("plan.poche"));
        assertThat(settings.units()).isEqualTo(Units.IMPERIAL);
    }
}
