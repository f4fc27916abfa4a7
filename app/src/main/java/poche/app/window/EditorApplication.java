package poche.app.window;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The editor. */
public final class EditorApplication {
    public static void open(@Nullable Path file) {}
}
