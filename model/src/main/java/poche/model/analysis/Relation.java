package poche.model.analysis;

import java.util.Locale;

/** The six predicates of the nine-intersection model. Just one holds for any two solids. */
public enum Relation {
    DISJOINT,
    TOUCH,
    OVERLAP,
    WITHIN,
    CONTAIN,
    EQUAL;

    /** The predicate of two solids whose closures meet, from three entries of their matrix. */
    static Relation of(boolean interiorsMeet, boolean firstReachesOut, boolean secondReachesOut) {
        if (!interiorsMeet) {
            return firstReachesOut || secondReachesOut ? TOUCH : EQUAL;
        }
        return firstReachesOut ? (secondReachesOut ? OVERLAP : CONTAIN) : (secondReachesOut ? WITHIN : EQUAL);
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
