package poche.model.sketch;

import org.jspecify.annotations.Nullable;
import poche.model.library.Slot;

/** A space. */
public record Face(
        String id, @Nullable String uses, @Nullable String name) implements Cell {
    /** The id of the unbounded face. */
    public static final String OUTSIDE = "outside";

    public boolean isOutside() {
        return id.equals(OUTSIDE);
    }

    @Override
    public Slot slot() {
        return Slot.SPACE;
    }

    @Override
    public Face using(@Nullable String detail) {
        return new Face(id, detail, name);
    }

    public Face named(@Nullable String newName) {
        return new Face(id, uses, newName);
    }
}
