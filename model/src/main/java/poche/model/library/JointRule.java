package poche.model.library;

import java.util.List;
import poche.model.topology.Incidence;

/**
 * A family of derived joints, one for each arrangement of the walls that it accepts.
 *
 * @param minAngle the sharpest angle between two arms that the rule is good for, in degrees
 */
public record JointRule(String id, String name, List<String> accepts, double minAngle) implements Detail {
    public JointRule {
        accepts = List.copyOf(accepts);
    }

    @Override
    public Slot slot() {
        return Slot.JOINT;
    }

    @Override
    public List<Incidence<DetailCell>> links(Library library) {
        return library.linksFrom(accepts, DetailCell.only(id));
    }
}
