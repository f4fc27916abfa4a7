package poche.views.tool;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import poche.model.building.Mark;
import poche.model.geometry.Point;
import poche.views.snap.Snap;
import poche.views.viewport.Easel;
import poche.views.viewport.Pointer;

/** Draws a line along which the walls and rooms are dimensioned. */
final class ChainTool implements Tool {
    private final Bench bench;
    private @Nullable Point first;
    private @Nullable Snap snap;

    ChainTool(Bench bench) {
        this.bench = bench;
    }

    @Override
    public String prompt() {
        return first == null
                ? "Click one end of a line through the rooms."
                : "Click its other end. Each wall and room on the line is dimensioned.";
    }

    @Override
    public void move(Pointer pointer) {
        snap = bench.snap(pointer, first, Set.of());
    }

    @Override
    public void press(Pointer pointer) {
        Point at = requireNonNull(snap).at();
        if (first == null) {
            first = at;
        } else if (first.distance(at) > 1) {
            bench.document()
                    .putMark(
                            "Add dimension chain",
                            new Mark.Chain(bench.document().project().ids().fresh("m"), first, at));
            first = null;
        }
    }

    @Override
    public boolean cancel() {
        boolean begun = first != null;
        first = null;
        return begun;
    }

    @Override
    public void paint(Easel easel) {
        if (snap != null) {
            if (first != null && first.distance(snap.at()) > 1) {
                easel.marks(List.of(new Mark.Chain("", first, snap.at())), bench.document());
            }
            snap.paint(easel);
        }
    }
}
