package poche.model.library;

import org.jspecify.annotations.Nullable;

/** A line that is placed relative to one arm of a drawn joint. Arms and their lines count from 0. */
public sealed interface Guide {
    int arm();

    /** Runs along the arm, so far to the left of one of its layer lines. */
    record Along(int arm, int line, double offset) implements Guide {}

    /** Runs square across the arm, so far out from a datum, or from the vertex if there is none. */
    record Across(int arm, double distance, @Nullable Datum datum) implements Guide {}

    /** The arm's port, which always lies beyond all that is drawn. */
    record Cut(int arm) implements Guide {}

    /**
     * Where a line of the guide's own arm meets a line of another arm. If the other arm is the same one, the datum lies
     * behind the vertex by the thickness between the two lines, as the face of a returned finish does.
     */
    record Datum(int line, int otherArm, int otherLine) {}
}
