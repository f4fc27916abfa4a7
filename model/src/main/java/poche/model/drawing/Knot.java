package poche.model.drawing;

import java.util.List;
import poche.model.geometry.Box;
import poche.model.geometry.Placement;
import poche.model.geometry.Ring;
import poche.model.geometry.Tolerance;
import poche.model.library.joint.Hub;
import poche.model.sketch.Side;

/**
 * A vertex's hub in its place.
 *
 * @param arms the side of each of the hub's arms
 */
record Knot(String id, Hub hub, Placement placement, List<Side> arms) {
    List<Ring> footprint() {
        return hub.footprint().stream().map(ring -> ring.map(placement::apply)).toList();
    }

    Box box() {
        return footprint().stream().map(Ring::box).reduce(Box.EMPTY, Box::union).grown(Tolerance.CLEARANCE);
    }
}
