package poche.views.tool;

import org.jspecify.annotations.Nullable;
import poche.model.geometry.Curve;
import poche.model.library.Joinery;
import poche.model.library.Slot;
import poche.model.sketch.Edge;
import poche.model.sketch.Opening;
import poche.model.usage.Resolution;
import poche.views.snap.Picker;
import poche.views.viewport.Easel;
import poche.views.viewport.Gauge;
import poche.views.viewport.Pointer;

/** Puts doors or windows in walls. A door opens towards the mouse, and is hinged on the side of the nearer corner. */
final class OpeningTool implements Tool {
    private static final Joinery.Size USUAL = new Joinery.Size(900, 2100, 0);

    /** The mouse may be this many pixels from the wall, to show which way a door opens. */
    private static final double REACH = 28;

    private final Bench bench;
    private final Slot slot;
    private boolean otherHand;
    private @Nullable Opening opening;

    OpeningTool(Bench bench, Slot slot) {
        this.bench = bench;
        this.slot = slot;
    }

    @Override
    public String prompt() {
        return (slot == Slot.DOOR
                        ? "Click a wall, on the side that the door opens to; F changes its hand."
                        : "Click a wall to put the window in.")
                + " Or type the distance from the nearer end, and x for the width: 600x1200.";
    }

    @Override
    public void move(Pointer pointer) {
        Opening next = Picker.edgeAt(pointer, bench.document(), REACH)
                .map(edge -> on(edge, pointer))
                .orElse(null);
        opening = next;
        if (next != null) {
            bench.document().preview(edit -> edit.opening(next));
        }
    }

    @Override
    public void press(Pointer pointer) {
        Opening placed = opening;
        if (placed != null) {
            bench.document().edit("Place " + slot.noun(), edit -> edit.opening(placed));
        }
    }

    @Override
    public void leave() {
        opening = null;
    }

    @Override
    public boolean cancel() {
        opening = null;
        return false;
    }

    @Override
    public boolean flip() {
        otherHand = !otherHand;
        return true;
    }

    @Override
    public void paint(Easel easel) {
        if (opening != null && bench.sketch().has(opening.edge())) {
            Gauge.opening(easel, bench.sketch().curve(opening.edge()), opening);
        }
    }

    private Opening on(Edge edge, Pointer pointer) {
        Curve curve = bench.sketch().curve(edge.id());
        Opening blank = new Opening("", slot, bench.fresh().detail(slot), edge.id(), 0, USUAL, true, true);
        Resolution label = bench.document().drawing().usage().labelOf(blank);
        Joinery.Size size =
                bench.fresh().size(slot).orElse(label.detail() instanceof Joinery joinery ? joinery.size() : USUAL);
        size = new Joinery.Size(bench.entry(pointer).second().orElse(size.width()), size.height(), size.sill());
        double along = curve.along(pointer.at());
        boolean opensLeft = slot == Slot.DOOR ? curve.offset(pointer.at()) >= 0 : !label.flipped();
        boolean hingesAtStart = (along <= curve.length() / 2) != otherHand;
        return OpeningPlace.near(blank.sized(size).hung(opensLeft, opensLeft != hingesAtStart), along, pointer, bench);
    }
}
