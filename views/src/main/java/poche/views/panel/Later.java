package poche.views.panel;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;

/** Works something out on another thread, and hands over only the latest result. */
public final class Later {
    private Object asked = new Object();

    /** Does nothing if the key is that of the last call. */
    public <T> void run(Object key, Supplier<T> work, Consumer<T> then) {
        if (!key.equals(asked)) {
            asked = key;
            Thread thread = new Thread(
                    () -> {
                        T result = work.get();
                        Platform.runLater(() -> {
                            if (key.equals(asked)) {
                                then.accept(result);
                            }
                        });
                    },
                    "Preview");
            thread.setDaemon(true);
            thread.start();
        }
    }
}
