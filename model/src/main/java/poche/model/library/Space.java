package poche.model.library;

import java.util.List;
import poche.model.topology.Incidence;

/**
 * A kind of room, or open air. As a complex it is one point.
 *
 * @param earth whether it is what lies under the lowest storey, which is exterior and is on no plan
 * @param heated whether the envelope has to close round it
 */
public record Space(String id, String name, boolean exterior, boolean earth, boolean heated) implements Detail {
    public Space {
        exterior = exterior || earth;
        heated = heated && !exterior;
    }

    public Space(String id, String name, boolean exterior) {
        this(id, name, exterior, false, true);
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
