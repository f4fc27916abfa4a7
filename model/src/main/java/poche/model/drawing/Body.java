package poche.model.drawing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Box;

/** All that the drawing keeps for one edge or vertex of the sketch. Bodies compare by identity. */
final class Body {
    /** One body's view of touching another. */
    record Contact(Interval own, Body other, Interval others) {}

    private static final Joint[] NO_JOINTS = new Joint[0];

    final String id;

    /** An edge has a strip and a vertex a knot; a cell that has gone has neither. */
    @Nullable
    Strip strip;

    @Nullable
    Knot knot;

    /** For an edge the bodies of its two ends, and for a vertex those of its knot's arms. */
    List<Body> links = List.of();

    List<Contact> contacts = List.of();

    /** What it gives to joints, and the joint that each of those is in. */
    List<? extends Member> members = List.of();

    @Nullable
    Joint[] joints = NO_JOINTS;

    Span span = Span.NONE;

    /** Whether its strip, its knot or its contacts have changed since it was last divided. */
    boolean shaken = true;

    /** The last pass in which it was put on a list, so that a list needs no set. */
    private int listed;

    Body(String id) {
        this.id = id;
    }

    Strip strip() {
        return requireNonNull(strip, id);
    }

    Knot knot() {
        return requireNonNull(knot, id);
    }

    Stretch stretch(int index) {
        return (Stretch) members.get(index);
    }

    Box box() {
        return strip != null ? strip.box() : knot != null ? knot.box() : Box.EMPTY;
    }

    /** Adds this body to a list, unless that has been done in this pass. */
    void listOnce(List<Body> list, int pass) {
        if (listed != pass) {
            listed = pass;
            list.add(this);
        }
    }
}
