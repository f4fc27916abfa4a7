package poche.model.sheet;

import java.util.Optional;

/** How much of the construction a scale can show. */
public enum Grain {
    /** Walls are one dark fill. */
    SOLID,
    /** Layers are tinted. */
    TINTED,
    /** Layers are hatched. */
    HATCHED,
    /** Membranes and heavier outlines too. */
    FULL;

    public static Grain at(double scale) {
        return scale > 150 ? SOLID : scale > 75 ? TINTED : scale > 25 ? HATCHED : FULL;
    }

    /** The pen that stands for another at this grain, if any does. */
    Optional<Pen> pen(Pen pen) {
        if (pen.equals(Pen.OUTLINE)) {
            return Optional.of(new Pen(this == FULL ? 0.5 : this == SOLID ? 0.25 : pen.width(), pen.colour(), false));
        }
        return pen.dashed() || this == FULL
                ? Optional.of(pen)
                : this == SOLID ? Optional.empty() : Optional.of(pen.colour() == Pen.INK ? pen : Pen.FINE);
    }
}
