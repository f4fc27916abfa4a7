package poche.views.panel;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Works something out on another thread, one thing at a time, and hands over only the latest result. */
public final class Later {
    private Object asked = new Object();
    private boolean running;
    private @Nullable Runnable waiting;

    /** Does nothing if the key is that of the last call. */
    public <T> void run(Object key, Supplier<T> work, Consumer<T> then) {
        if (key.equals(asked)) {
            return;
        }
        asked = key;
        waiting = () -> {
            try {
                T result = work.get();
                Platform.runLater(() -> {
                    if (key.equals(asked)) {
                        then.accept(result);
                    }
                });
            } finally {
                Platform.runLater(this::next);
            }
        };
        if (!running) {
            next();
        }
    }

    private void next() {
        running = waiting != null;
        if (waiting != null) {
            Thread thread = new Thread(waiting, "Preview");
            waiting = null;
            thread.setDaemon(true);
            thread.start();
        }
    }
}
