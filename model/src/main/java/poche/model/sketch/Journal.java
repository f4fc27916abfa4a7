package poche.model.sketch;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Writes cells to a sketch, and remembers what was there. */
final class Journal {
    private final Sketch sketch;
    private final Map<String, Optional<Cell>> before = new LinkedHashMap<>();

    Journal(Sketch sketch) {
        this.sketch = sketch;
    }

    Sketch sketch() {
        return sketch;
    }

    void put(Cell cell) {
        before.putIfAbsent(cell.id(), sketch.cell(cell.id()));
        sketch.set(cell.id(), cell);
    }

    void remove(String id) {
        before.putIfAbsent(id, sketch.cell(id));
        sketch.set(id, null);
    }

    /** An edge whose vertex moved is part of the change though its record is the same: its curve is not. */
    Change change() {
        Map<String, Change.Delta> deltas = new LinkedHashMap<>();
        before.forEach((id, old) -> {
            if (differs(id)
                    || (old.orElse(null) instanceof Edge edge && (differs(edge.from()) || differs(edge.to())))) {
                deltas.put(
                        id, new Change.Delta(old.orElse(null), sketch.cell(id).orElse(null)));
            }
        });
        return new Change(deltas);
    }

    private boolean differs(String id) {
        return before.containsKey(id) && !before.get(id).equals(sketch.cell(id));
    }
}
