package poche.model.sketch;

import org.jspecify.annotations.Nullable;
import poche.model.library.Slot;

/** A wall's axis, with the ids of its two vertices and of the faces on its two sides. */
public record Edge(String id, String from, String to, double bulge, WallLabel label, String left, String right)
        implements Cell {
    /** The face beside an edge that has just been drawn, until the edit ends. */
    static final String UNTRACED = "";

    public Edge {
        // Reversing a straight edge must not make its zero negative.
        bulge += 0.0;
    }

    @Override
    public Slot slot() {
        return Slot.WALL;
    }

    @Override
    public @Nullable String uses() {
        return label.uses();
    }

    @Override
    public Edge using(@Nullable String detail) {
        return labelled(label.using(detail));
    }

    public Edge labelled(WallLabel newLabel) {
        return new Edge(id, from, to, bulge, newLabel, left, right);
    }

    Edge reversed() {
        return new Edge(id, to, from, -bulge, label.reversed(), right, left);
    }

    Edge between(String newId, String newFrom, String newTo, double newBulge) {
        return new Edge(newId, newFrom, newTo, newBulge, label, left, right);
    }

    Edge facing(boolean onLeft, String face) {
        return new Edge(id, from, to, bulge, label, onLeft ? face : left, onLeft ? right : face);
    }
}
