package poche.views.tool;

import java.util.OptionalDouble;
import poche.model.drawing.Clearance;
import poche.model.sketch.Opening;
import poche.views.viewport.Pointer;

/** Decides where on its wall the mouse puts an opening. */
final class OpeningPlace {
    private static final double REACH = 6;

    private OpeningPlace() {}

    /**
     * The opening with its middle near a position: in the middle of the wall, or with its side a round or typed distance
     * from the nearer end. Unless the distance is typed, it keeps clear of joints and other openings.
     */
    static Opening near(Opening opening, double along, Pointer pointer, Bench bench) {
        double length = bench.sketch().curve(opening.edge()).length();
        double half = opening.width() / 2;
        boolean fromStart = along <= length / 2;
        double gap = (fromStart ? along : length - along) - half;
        OptionalDouble typed = bench.entry(pointer).length();
        double chosen = typed.orElse(pointer.free() ? gap : bench.rounded(gap)) + half;
        double at = fromStart ? chosen : length - chosen;
        if (typed.isEmpty() && !pointer.free() && Math.abs(along - length / 2) < REACH * pointer.pixel()) {
            at = length / 2;
        }
        Opening placed = opening.placed(opening.edge(), Math.max(0, Math.min(length, at)));
        return typed.isPresent()
                ? placed
                : placed.placed(
                        placed.edge(),
                        Clearance.nearest(bench.document().drawing(), placed).orElse(placed.at()));
    }
}
