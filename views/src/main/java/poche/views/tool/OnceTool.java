package poche.views.tool;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import poche.model.library.Slot;
import poche.model.sketch.Cell;
import poche.model.sketch.Change;
import poche.model.sketch.Edge;
import poche.model.sketch.EditException;
import poche.model.sketch.Fragment;

/** A point tool that hands back to the select tool after one step. */
abstract class OnceTool extends PointTool {
    private boolean done;

    OnceTool(Bench bench) {
        super(bench);
    }

    /** The selected vertices and those of the selected walls and rooms. */
    static Set<String> selectedVertices(Bench bench) {
        Set<String> vertices =
                Fragment.verticesOf(bench.sketch(), bench.document().selectedIds());
        if (vertices.isEmpty()) {
            throw new EditException("Select walls, rooms or columns first.");
        }
        return vertices;
    }

    /** Selects the walls and columns that a change made anew between new vertices. */
    final void selectNew(Change change) {
        Predicate<String> isNew = id -> Optional.ofNullable(change.deltas().get(id))
                .filter(delta -> delta.before() == null)
                .isPresent();
        bench.document()
                .select(change.cells().stream()
                        .filter(isNew)
                        .flatMap(id -> bench.sketch().cell(id).stream())
                        .filter(cell -> cell.slot() == Slot.COLUMN
                                || (cell instanceof Edge edge && (isNew.test(edge.from()) || isNew.test(edge.to()))))
                        .map(Cell::id)
                        .toList());
    }

    @Override
    void finished(Change change) {
        done = true;
    }

    /** Undo may have taken away what the tool was started on. */
    @Override
    public final void undone() {
        done = true;
    }

    @Override
    public final boolean isDone() {
        return done;
    }
}
