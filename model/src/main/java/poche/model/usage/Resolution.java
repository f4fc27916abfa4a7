package poche.model.usage;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.library.Detail;
import poche.model.library.Library;
import poche.model.sketch.Cell;

/**
 * What a cell's label comes to.
 *
 * @param detail the detail that the cell uses; null if it has none of the right kind
 * @param flipped for a wall, whether its left side lies on the edge's right; for a drawn joint, whether it is mirrored
 * @param fault what is wrong with it, if anything
 * @param firstArm for a drawn joint that fits, the edge that its first leg takes
 */
public record Resolution(
        @Nullable Detail detail,
        boolean flipped,
        @Nullable Finding fault,
        @Nullable String firstArm) {
    Resolution(@Nullable Detail detail, boolean flipped, @Nullable Finding fault) {
        this(detail, flipped, fault, null);
    }

    static Resolution sound(Detail detail) {
        return new Resolution(detail, false, null);
    }

    static Resolution faulty(@Nullable Detail detail, Rule rule, List<String> cells, String message) {
        return new Resolution(detail, false, Finding.error(rule, cells, message));
    }

    /** The label of a cell whose pin is not in the library. */
    static Resolution unknown(Cell cell, Library library) {
        return faulty(
                null,
                Rule.NO_DETAIL,
                List.of(cell.id()),
                "The library \"" + library.name() + "\" has no detail \"" + cell.uses()
                        + "\". Choose another, or make the label automatic.");
    }

    /** The label of a cell whose pin is meant for another kind of place. It is discontinuous too if cells are unrelated. */
    static Resolution wrongKind(Cell cell, Detail detail, List<String> unrelated) {

        return faulty(
                null,
                unrelated.isEmpty() ? Rule.PORT_MISMATCH : Rule.DISCONTINUOUS,
                Stream.concat(Stream.of(cell.id()), unrelated.stream()).toList(),
                detail.quoted() + " is a " + detail.slot().noun() + ", and this place needs a "
                        + cell.slot().noun() + ". Choose one, or make the label automatic.");
    }

    public boolean isSound() {
        return fault == null;
    }
}
