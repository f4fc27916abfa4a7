package poche.views.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import poche.model.building.Project;
import poche.model.sketch.Change;
import poche.model.topology.Pair;

/** The steps that can be undone and redone, without limit, and which of them is saved. */
final class History {
    /** One change, under the name that the menu gives it. Steps compare by identity. */
    static final class Step {
        final String name;
        final int storey;

        /** What it did to each storey that it changed, by index. */
        final Map<Integer, Change> changes;

        /** The project before and after, if it changed more than sketches. */
        final @Nullable Pair<Project, Project> projects;

        Step(String name, int storey, Map<Integer, Change> changes, @Nullable Pair<Project, Project> projects) {
            this.name = name;
            this.storey = storey;
            this.changes = changes;
            this.projects = projects;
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
        saved = new Step("", 0, Map.of(), null);
    }

    boolean isDirty() {
        return !Objects.equals(saved, done.peek());
    }
}
