package poche.model.sketch;

import org.jspecify.annotations.Nullable;
import poche.model.library.Joinery;
import poche.model.library.Slot;

/**
 * A door or a window, hosted on an edge.
 *
 * @param slot which of the two it is
 * @param at the distance of its middle from the start of the edge
 * @param opensLeft whether it opens towards the edge's left
 * @param leftHand whether its hinges are on the left, seen from the side that it opens towards
 */
public record Opening(
        String id,
        Slot slot,
        @Nullable String uses,
        String edge,
        double at,
        Joinery.Size size,
        boolean opensLeft,
        boolean leftHand)
        implements Cell {
    /** The largest width, height or sill. */
    public static final double LARGEST = 100_000;

    @Override
    public Opening using(@Nullable String detail) {
        return new Opening(id, slot, detail, edge, at, size, opensLeft, leftHand);
    }

    public Opening placed(String host, double middle) {
        return new Opening(id, slot, uses, host, Math.rint(middle * 1e6) / 1e6 + 0.0, size, opensLeft, leftHand);
    }

    public Opening sized(Joinery.Size newSize) {
        return new Opening(id, slot, uses, edge, at, newSize, opensLeft, leftHand);
    }

    public Opening hung(boolean towardsLeft, boolean hingesLeft) {
        return new Opening(id, slot, uses, edge, at, size, towardsLeft, hingesLeft);
    }

    public double width() {
        return size.width();
    }

    /** Whether the hinges are at the jamb that is nearer to the start of the edge. */
    public boolean hingesAtStart() {
        return opensLeft != leftHand;
    }

    Opening named(String newId) {
        return new Opening(newId, slot, uses, edge, at, size, opensLeft, leftHand);
    }
}
