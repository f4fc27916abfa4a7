package poche.views.panel;

import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs long work off the UI thread, with nothing else allowed to edit meanwhile. */
public interface Background {
    /** The result is handed over on the UI thread, unless the work fails or is cancelled. */
    <T> void run(String doing, Supplier<T> work, Consumer<T> then);
}
