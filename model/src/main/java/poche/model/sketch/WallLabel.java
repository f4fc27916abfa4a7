package poche.model.sketch;

import org.jspecify.annotations.Nullable;

/**
 * What the drafter has fixed about an edge's wall. A null part is automatic.
 *
 * @param flip whether the wall's left side lies on the edge's right
 */
public record WallLabel(@Nullable String uses, @Nullable Boolean flip, Alignment align) {
    public static final WallLabel AUTOMATIC = new WallLabel(null, null);

    public WallLabel(@Nullable String uses, @Nullable Boolean flip) {
        this(uses, flip, Alignment.CORE);
    }

    public WallLabel using(@Nullable String detail) {
        return new WallLabel(detail, flip, align);
    }

    public WallLabel flipped(@Nullable Boolean newFlip) {
        return new WallLabel(uses, newFlip, align);
    }

    public WallLabel aligned(Alignment newAlign) {
        return new WallLabel(uses, flip, newAlign);
    }

    /** The label that gives the same wall on the edge run backwards. */
    public WallLabel reversed() {
        return new WallLabel(uses, flip == null ? null : !flip, align.reversed());
    }

    /** This label, with its automatic parts taken from another. */
    WallLabel over(WallLabel other) {
        return new WallLabel(
                uses != null ? uses : other.uses,
                flip != null ? flip : other.flip,
                align != Alignment.CORE ? align : other.align);
    }
}
