package poche.app.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** The questions that the editor asks. Tests answer them in place of the system's file chooser. */
interface Dialogs {
    /** Each filter is a title and its extensions. */
    Optional<Path> fileToOpen(Map<String, List<String>> filters, @Nullable Path near);

    Optional<Path> fileToWrite(String title, Map<String, List<String>> filters, String name, @Nullable Path near);

    /** The index of the answer; the last is that of closing the dialog. */
    int ask(String question, String detail, String... answers);

    void tell(String heading, String detail);

    /** Shows something, and asks whether to go ahead with it. */
    boolean confirm(String heading, Node content, String answer);

    /** The same for content whose changes are kept either way, and so cannot be cancelled. */
    default boolean offer(String heading, Node content, String answer) {
        return confirm(heading, content, answer);
    }

    /** Shows a table of two columns. */
    void list(String heading, Map<String, String> rows);
}
