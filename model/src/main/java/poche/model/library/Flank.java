package poche.model.library;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A wall's layers on one side of its axis, from the axis outwards. */
public record Flank(List<Band> bands) {
    /** A layer, or the part of it on this side, between two distances from the axis. */
    public record Band(String material, double inner, double outer, Level level, boolean core) {}

    public Flank {
        bands = List.copyOf(bands);
    }

    /** How far the wall reaches on this side with its layers of this level or stronger. */
    public double reach(Level level) {
        double reach = 0;
        for (Band band : bands) {
            if (band.level().isBy(level)) {
                reach = band.outer();
            }
        }
        return reach;
    }

    public double reach() {
        return reach(Level.OUTERMOST);
    }

    /** The layer that this level adds, if any. */
    public @Nullable Band added(Level level) {
        for (Band band : bands) {
            if (band.level().equals(level)) {
                return band;
            }
        }
        return null;
    }
}
