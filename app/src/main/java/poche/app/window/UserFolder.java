package poche.app.window;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Finds where the platform has programs keep a user's settings and unsaved work. */
final class UserFolder {
    private UserFolder() {}

    static Path find() {
        Path home = Path.of(System.getProperty("user.home"));
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        if (system.startsWith("mac")) {
            return home.resolve("Library/Application Support/Poche");
        }
        return system.startsWith("windows")
                ? named("APPDATA", home).resolve("Poche")
                : named("XDG_STATE_HOME", home.resolve(".local/state")).resolve("poche");
    }

    private static Path named(String variable, Path otherwise) {
        return Optional.ofNullable(System.getenv(variable))
                .filter(value -> !value.isBlank())
                .map(Path::of)
                .orElse(otherwise);
    }
}
