package poche.views.tool;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import poche.model.building.Furnishing;
import poche.model.building.Mark;
import poche.model.geometry.Motion;
import poche.model.geometry.Point;
import poche.model.library.Slot;
import poche.model.sketch.Cell;
import poche.model.sketch.Change;
import poche.model.sketch.Edge;
import poche.model.sketch.Edit;
import poche.model.sketch.EditException;
import poche.model.sketch.Fragment;
import poche.views.viewport.Pointer;

/** A point tool that moves or copies by one motion, and then hands back to the select tool. */
abstract class OnceTool extends PointTool {
    static final String NOTHING_SELECTED = "Select walls, rooms, columns or items first.";

    final Luggage luggage;
    private @Nullable Motion motion;
    private boolean done;

    OnceTool(Bench bench, Luggage luggage) {
        super(bench);
        this.luggage = luggage;
    }

    /** The motion that one more point would give; empty if it takes more than that. */
    abstract Optional<Motion> motion(Point next, Pointer pointer);

    /** Moves the selection, unless the tool does something else with the motion. */
    void carryOut(Edit edit, Motion by) {
        edit.move(selectedVertices(bench), by);
    }

    List<Mark> marks(List<Mark> before, Motion by) {
        return luggage.moved(before, by);
    }

    @Override
    final List<Mark> marks(List<Mark> before) {
        return marks(before, requireNonNull(motion));
    }

    @Override
    final Optional<Consumer<Edit>> steps(Point next, Pointer pointer) {
        Optional<Motion> found = motion(next, pointer);
        motion = found.orElse(null);
        return found.map(by -> edit -> carryOut(edit, by));
    }

    @Override
    final List<Furnishing> items() {
        return motion == null ? List.of() : luggage.after(motion);
    }

    /** The selected vertices and those of the selected walls and rooms. */
    static Set<String> selectedVertices(Bench bench) {
        Set<String> vertices =
                Fragment.verticesOf(bench.sketch(), bench.document().selectedIds());
        if (vertices.isEmpty() && bench.document().selectedMarks().stream().noneMatch(Mark.Placed.class::isInstance)) {
            throw new EditException(NOTHING_SELECTED);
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
