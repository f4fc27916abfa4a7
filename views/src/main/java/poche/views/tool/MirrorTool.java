package poche.views.tool;

import java.util.List;
import java.util.Optional;
import poche.model.building.Mark;
import poche.model.geometry.Motion;
import poche.model.geometry.Point;
import poche.model.sketch.Change;
import poche.model.sketch.Edit;
import poche.model.sketch.Fragment;
import poche.views.viewport.Easel;
import poche.views.viewport.Look;
import poche.views.viewport.Pointer;

/** Mirrors the selection in a line. The original stays, unless it is flipped away. */
final class MirrorTool extends OnceTool {
    private final Fragment fragment;
    private boolean keeps = true;

    MirrorTool(Bench bench, Copy copy) {
        super(bench, copy.luggage());
        fragment = copy.fragment();
    }

    @Override
    public String prompt() {
        return "Click " + (points.isEmpty() ? "a" : "a second") + " point of the mirror line. The original "
                + (keeps ? "stays; F takes it away." : "goes; F keeps it.");
    }

    @Override
    String name() {
        return "Mirror";
    }

    @Override
    Optional<Motion> motion(Point next, Pointer pointer) {
        return (points.isEmpty() || next.equals(last())) ? Optional.empty() : Optional.of(Motion.mirror(last(), next));
    }

    @Override
    void carryOut(Edit edit, Motion by) {
        if (!keeps) {
            Operations.remove(edit, bench.document().selectedIds());
            edit.settle();
        }
        fragment.paste(edit, by);
    }

    @Override
    List<Mark> marks(List<Mark> before, Motion by) {
        return keeps ? luggage.copied(before, by, bench.document().project().ids()) : luggage.moved(before, by);
    }

    @Override
    void finished(Change change) {
        super.finished(change);
        selectNew(change);
    }

    @Override
    void measure(Easel easel, Point next) {
        easel.lines(
                List.of(List.of(last().towards(next, -50), last().towards(next, 50))),
                easel.colour(Look.Role.GUIDE),
                1,
                true);
    }

    @Override
    public boolean flip() {
        keeps = !keeps;
        return true;
    }
}
