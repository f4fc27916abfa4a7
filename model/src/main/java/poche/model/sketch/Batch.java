package poche.model.sketch;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/** Works out something for each of many cells, on all cores once there are enough to pay for it. */
public final class Batch {
    private static final int ENOUGH = 400;

    private Batch() {}

    /** The function may only read. The results are in the order of the items. Interrupting the caller cancels the work. */
    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        if (items.size() < ENOUGH) {
            List<R> results = new ArrayList<>(items.size());
            for (T item : items) {
                Cancellation.check();
                results.add(work.apply(item));
            }
            return results;
        }
        Thread caller = Thread.currentThread();
        return items.parallelStream()
                .map(item -> {
                    if (caller.isInterrupted()) {
                        throw new CancellationException();
                    }
                    return work.apply(item);
                })
                .toList();
    }
}
