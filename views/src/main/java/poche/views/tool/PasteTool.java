package poche.views.tool;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import poche.model.building.Mark;
import poche.model.geometry.Motion;
import poche.model.geometry.Point;
import poche.model.sketch.Change;
import poche.model.sketch.Edit;
import poche.views.snap.Snap;
import poche.views.viewport.Pointer;

/** Puts a copy down. It hangs on the mouse by its lowest corner, and a typed distance counts from where it was copied. */
final class PasteTool extends OnceTool {
    private final Copy copy;

    PasteTool(Bench bench, Copy copy) {
        super(bench, copy.luggage());
        this.copy = copy;
    }

    @Override
    public String prompt() {
        return "Click where the copy goes, or type its distance from the original and press Enter or an arrow key.";
    }

    @Override
    String name() {
        return "Paste";
    }

    @Override
    Snap snap(Pointer pointer) {
        return bench.snap(pointer, copy.handle(), Set.of());
    }

    @Override
    Optional<Motion> motion(Point next, Pointer pointer) {
        return Optional.of(Motion.shift(copy.handle(), next));
    }

    @Override
    void carryOut(Edit edit, Motion by) {
        copy.fragment().paste(edit, by);
    }

    @Override
    List<Mark> marks(List<Mark> before, Motion by) {
        return luggage.copied(before, by, bench.document().project().ids());
    }

    @Override
    void finished(Change change) {
        super.finished(change);
        selectNew(change);
    }
}
