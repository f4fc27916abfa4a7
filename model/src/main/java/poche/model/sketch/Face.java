package poche.model.sketch;

import org.jspecify.annotations.Nullable;
import poche.model.library.Slot;

/**
 * A space.
 *
 * @param number null if the sheets are to number it
 */
public record Face(
        String id,
        @Nullable String uses,
        @Nullable String name,
        @Nullable String number) implements Cell {
    /** The id of the unbounded face. */
    public static final String OUTSIDE = "outside";

    public Face(String id, @Nullable String uses, @Nullable String name) {
        this(id, uses, name, null);
    }

    public Face numbered(@Nullable String newNumber) {
        return new Face(id, uses, name, newNumber);
    }

    public boolean isOutside() {
        return id.equals(OUTSIDE);
    }

    @Override
    public Slot slot() {
        return Slot.SPACE;
    }

    @Override
    public Face using(@Nullable String detail) {
        return new Face(id, detail, name, number);
    }

    public Face named(@Nullable String newName) {
        return new Face(id, uses, newName, number);
    }
}
