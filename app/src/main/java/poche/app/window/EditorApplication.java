package poche.app.window;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import poche.app.Refusal;
import poche.model.building.Project;
import poche.model.format.FileException;
import poche.model.format.project.Libraries;
import poche.views.document.Document;

/** Starts JavaFX and shows the window. */
public final class EditorApplication extends Application {
    /** Held, because a logger that nothing refers to forgets its filter. */
    private static final Logger JAVAFX = Logger.getLogger("javafx");

    /** Returns when the window is closed. */
    public static void open(@Nullable Path file) {
        if (file != null && !Files.isRegularFile(file)) {
            throw new FileException(file.toString(), "there is no such file, and no such command. See 'poche --help'");
        }
        // One runnable jar has JavaFX on the class path. That works, and JavaFX warns of it at every start.
        JAVAFX.setFilter(entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        // The model's classes load on the other core while JavaFX starts.
        Thread warming = new Thread(() -> new Document(Project.empty(Libraries.standard())), "Warming up");
        warming.setDaemon(true);
        warming.start();
        try {
            launch(EditorApplication.class, file == null ? new String[0] : new String[] {file.toString()});
        } catch (UnsupportedOperationException noDisplay) {
            throw new Refusal(
                    "the editor needs a display (" + noDisplay.getMessage() + "); check, export and import do not");
        }
    }

    @Override
    public void start(Stage stage) {
        EditorWindow window = new EditorWindow(stage, new NativeDialogs(stage), UserFolder.find());
        Platform.runLater(() -> window.files()
                .start(getParameters().getRaw().stream().map(Path::of).findFirst()));
    }
}
