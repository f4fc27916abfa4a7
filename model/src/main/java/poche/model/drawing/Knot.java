package poche.model.drawing;

import java.util.List;
import poche.model.geometry.Box;
import poche.model.geometry.Placement;
import poche.model.geometry.Ring;
import poche.model.geometry.Tolerance;
import poche.model.sketch.Side;

/**
 * A vertex's form in its place.
 *
 * @param arms the side of each of the hub's arms
 */
record Knot(Form form, Placement placement, List<Side> arms, Reaches reaches) {
    /** How far along each arm the vertex's own parts reach. */
    interface Reaches {
        double along(int arm);
    }

    List<Ring> footprint() {
        return form.footprint().stream().map(ring -> ring.map(placement::apply)).toList();
    }

    Box box() {
        return form.footprint().isEmpty()
                ? Box.EMPTY
                : footprint().stream()
                        .map(Ring::box)
                        .reduce(Box.EMPTY, Box::union)
                        .grown(Tolerance.CLEARANCE);
    }
}
