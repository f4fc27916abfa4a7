package poche.model.library.joint;

import poche.model.geometry.Point;

/**
 * Why a drawn joint is no patch for its arms.
 *
 * @param reason a clause that can follow the joint's name
 * @param at where it shows, in the joint's coordinates
 */
public record Flaw(Kind kind, String reason, Point at) {
    /** Which rule of a sound model is broken. */
    public enum Kind {
        /** The detail has no cells. */
        EMPTY,
        /** A point cannot be placed, a region folds, or the patch is out of its range. */
        SHAPE,
        /** A port does not match its wall. */
        PORT,
        /** The patch is in pieces, so {@code belongsTo} is not monotone. */
        APART,
        /** An outline bounds no space between two arms, so ∂∂ ≠ 0. */
        OPEN
    }
}
