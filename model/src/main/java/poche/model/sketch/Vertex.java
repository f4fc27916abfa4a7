package poche.model.sketch;

import org.jspecify.annotations.Nullable;
import poche.model.geometry.Point;
import poche.model.library.Slot;

/**
 * Where walls meet or end, or a column stands.
 *
 * @param column the angle of the column here, in degrees; null if there is none
 */
public record Vertex(
        String id,
        Point at,
        @Nullable String uses,
        @Nullable Double column) implements Cell {
    public Vertex(String id, Point at, @Nullable String uses) {
        this(id, at, uses, null);
    }

    @Override
    public Slot slot() {
        return column == null ? Slot.JOINT : Slot.COLUMN;
    }

    @Override
    public Vertex using(@Nullable String detail) {
        return new Vertex(id, at, detail, column);
    }

    /** This vertex with its column at another angle, or with none. */
    public Vertex turned(@Nullable Double degrees) {
        return new Vertex(id, at, uses, degrees);
    }

    /** Whether the drafter has fixed anything here. */
    boolean isLabelled() {
        return uses != null || column != null;
    }
}
