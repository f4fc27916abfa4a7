package poche.views.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import poche.model.sketch.Change;

/** The steps that can be undone and redone, without limit, and which of them is saved. */
final class History {
    /** One change, under the name that the menu gives it. Steps compare by identity. */
    static final class Step {
        final String name;
        final int storey;
        final Change change;

        Step(String name, int storey, Change change) {
            this.name = name;
            this.storey = storey;
            this.change = change;
        }
    }

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private @Nullable Step saved;

    void add(Step step) {
        done.push(step);
        undone.clear();
    }

    Optional<Step> next(boolean backwards) {
        return Optional.ofNullable((backwards ? done : undone).peek());
    }

    void advance(boolean backwards) {
        (backwards ? undone : done).push((backwards ? done : undone).pop());
    }

    void markSaved() {
        saved = done.peek();
    }

    /** Makes every state count as unsaved. */
    void markUnsaved() {
        saved = new Step("", 0, Change.NONE);
    }

    boolean isDirty() {
        return !Objects.equals(saved, done.peek());
    }
}
