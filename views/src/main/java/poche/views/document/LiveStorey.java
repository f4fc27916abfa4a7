package poche.views.document;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.drawing.WorkingDrawing;
import poche.model.library.Library;
import poche.model.sheet.DisplayList;
import poche.model.sketch.Change;
import poche.model.sketch.Sketch;
import poche.model.usage.Finding;

/** A storey's drawing and display list, brought up to date when they are asked for. */
final class LiveStorey {
    private final Sketch sketch;
    private final Library library;
    private final Set<String> stale = new HashSet<>();
    private @Nullable State state;
    private List<Finding> late = List.of();

    record State(WorkingDrawing drawing, DisplayList figures, List<Finding> findings) {}

    LiveStorey(Sketch sketch, Library library) {
        this.sketch = sketch;
        this.library = library;
    }

    boolean draws(Sketch other) {
        return sketch.equals(other);
    }

    void touch(Change change) {
        stale.addAll(change.cells());
    }

    /** Returns whether that is news. */
    boolean flagLate(List<Finding> found) {
        boolean news = !found.equals(late);
        late = found;
        return news;
    }

    List<Finding> findings() {
        return late.isEmpty()
                ? current().findings()
                : Stream.concat(
                                current().findings().stream(),
                                late.stream().filter(finding -> sketch.has(finding.cell())))
                        .sorted(Finding.ORDER)
                        .toList();
    }

    /** If an update fails half way, the next call starts afresh. */
    State current() {
        State old = state;
        if (old != null && stale.isEmpty()) {
            return old;
        }
        List<String> touched = List.copyOf(stale);
        stale.clear();
        state = null;
        WorkingDrawing drawing = old == null ? WorkingDrawing.of(sketch, library) : old.drawing();
        DisplayList figures = old == null ? DisplayList.of(drawing) : old.figures();
        if (old != null) {
            figures.update(drawing.update(touched));
        }
        state = new State(drawing, figures, drawing.findings());
        return state;
    }
}
