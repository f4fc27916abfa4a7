package poche.model.sketch;

import org.jspecify.annotations.Nullable;
import poche.model.library.Slot;

/**
 * A space.
 *
 * @param number null if the sheets are to number it
 * @param floor the slab that is pinned under it
 * @param roof the slab that is pinned over it, wherever there is no room above
 */
public record Face(
        String id,
        @Nullable String uses,
        @Nullable String name,
        @Nullable String number,
        @Nullable String floor,
        @Nullable String roof,
        @Nullable String flat,
        @Nullable String zone)
        implements Cell {
    /** The id of the unbounded face. */
    public static final String OUTSIDE = "outside";

    public Face(String id, @Nullable String uses, @Nullable String name) {
        this(id, uses, name, null, null, null, null, null);
    }

    public Face numbered(@Nullable String newNumber) {
        return new Face(id, uses, name, newNumber, floor, roof, flat, zone);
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
        return new Face(id, detail, name, number, floor, roof, flat, zone);
    }

    public Face named(@Nullable String newName) {
        return new Face(id, uses, newName, number, floor, roof, flat, zone);
    }

    public Face decked(@Nullable String newFloor, @Nullable String newRoof) {
        return new Face(id, uses, name, number, newFloor, newRoof, flat, zone);
    }

    public Face grouped(@Nullable String newFlat, @Nullable String newZone) {
        return new Face(id, uses, name, number, floor, roof, newFlat, newZone);
    }

    /** Whether it has anything that a new face has not. */
    public boolean isLabelled() {
        return uses != null || name != null || floor != null || roof != null || flat != null || zone != null;
    }
}
