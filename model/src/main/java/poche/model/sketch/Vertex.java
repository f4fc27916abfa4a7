package poche.model.sketch;

import org.jspecify.annotations.Nullable;
import poche.model.geometry.Point;

/** Where walls meet or end. */
public record Vertex(String id, Point at, @Nullable String uses) implements Cell {
    @Override
    public int dimension() {
        return 0;
    }

    @Override
    public Vertex using(@Nullable String detail) {
        return new Vertex(id, at, detail);
    }
}
