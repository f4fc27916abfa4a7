package poche.views.tool;

import poche.model.geometry.Point;
import poche.model.sketch.EditException;
import poche.model.sketch.Fragment;

/** What has been copied from a plan. */
record Copy(Fragment fragment, Luggage luggage) {
    static Copy ofSelection(Bench bench) {
        Copy copy = new Copy(new Fragment(bench.sketch(), bench.document().selectedIds()), Luggage.copying(bench));
        if (copy.fragment.isEmpty() && copy.luggage.items().isEmpty()) {
            throw new EditException(OnceTool.NOTHING_SELECTED);
        }
        return copy;
    }

    /** The point that it is held by. */
    Point handle() {
        return fragment.isEmpty() ? luggage.items().get(0).mark().at() : fragment.handle();
    }
}
