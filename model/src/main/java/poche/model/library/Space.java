package poche.model.library;

import java.util.List;
import poche.model.topology.Incidence;

/** A kind of room, or open air. As a complex it is one point. */
public record Space(String id, String name, boolean exterior) implements Detail {
    @Override
    public Slot slot() {
        return Slot.SPACE;
    }

    @Override
    public List<Incidence<DetailCell>> links(Library library) {
        return List.of();
    }
}
