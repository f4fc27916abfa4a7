package poche.model.library;

import java.util.List;
import poche.model.topology.Incidence;

/**
 * A kind of room, or open air. As a complex it is one point.
 *
 * @param earth whether it is what lies under the lowest storey, which is exterior and is on no plan
 */
public record Space(String id, String name, boolean exterior, boolean earth) implements Detail {
    public Space {
        exterior = exterior || earth;
    }

    public Space(String id, String name, boolean exterior) {
        this(id, name, exterior, false);
    }

    @Override
    public Slot slot() {
        return Slot.SPACE;
    }

    @Override
    public List<Incidence<DetailCell>> links(Library library) {
        return List.of();
    }
}
