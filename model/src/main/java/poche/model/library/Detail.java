package poche.model.library;

import java.util.List;
import poche.model.topology.Complex;
import poche.model.topology.Incidence;

/** Something that a sketch cell can use. Its id is a point of the index space. */
public sealed interface Detail permits Space, Wall, Joinery, JointRule, DrawnJoint, Column, Item {
    String id();

    /** What a drafter reads. */
    String name();

    /** The kind of place that can use this detail. */
    Slot slot();

    /** The cells that belong to this detail, and their boundaries within it. */
    default Complex<DetailCell> cells(Library library) {
        return Complex.<DetailCell>builder().cell(DetailCell.only(id()), 0).build();
    }

    /** The incidences between this detail's cells and those of the details that it accepts. */
    List<Incidence<DetailCell>> links(Library library);

    /** The name as messages give it. */
    default String quoted() {
        return '"' + name() + '"';
    }
}
