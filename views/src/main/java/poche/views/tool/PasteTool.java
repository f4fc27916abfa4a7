package poche.views.tool;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import poche.model.geometry.Motion;
import poche.model.geometry.Point;
import poche.model.sketch.Change;
import poche.model.sketch.Edit;
import poche.model.sketch.Fragment;
import poche.views.snap.Snap;
import poche.views.viewport.Pointer;

/** Puts a copy down. It hangs on the mouse by its lowest corner, and a typed distance counts from where it was copied. */
final class PasteTool extends OnceTool {
    private final Fragment fragment;

    PasteTool(Bench bench, Fragment fragment) {
        super(bench);
        this.fragment = fragment;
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
        return bench.snap(pointer, fragment.handle(), Set.of());
    }

    @Override
    Optional<Consumer<Edit>> steps(Point next, Pointer pointer) {
        return Optional.of(edit -> fragment.paste(edit, Motion.shift(fragment.handle(), next)));
    }

    @Override
    void finished(Change change) {
        super.finished(change);
        selectNew(change);
    }
}
