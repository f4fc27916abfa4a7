package poche.model.format;

import java.nio.file.Path;
import java.util.Locale;

/** Reads what a file's name says. */
public final class FileName {
    private FileName() {}

    /** The part after the last dot, in lower case; empty if there is none. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** The name without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }
}
