package poche.model.sketch;

import java.util.concurrent.CancellationException;

/** Lets long work stop when its thread is interrupted. */
public final class Cancellation {
    private Cancellation() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
