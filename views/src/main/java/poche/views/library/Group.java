package poche.views.library;

import poche.model.library.Detail;
import poche.model.library.DrawnJoint;
import poche.model.library.Library;

/** The headings that a library's details are listed under. */
enum Group {
    SPACES,
    WALLS,
    SLABS,
    DOORS,
    WINDOWS,
    COLUMNS,
    ITEMS,
    JOINTS,
    JAMBS,
    RULES;

    static Group of(Detail detail, Library library) {
        return switch (detail.slot()) {
            case SPACE -> SPACES;
            case WALL -> WALLS;
            case SLAB -> SLABS;
            case DOOR -> DOORS;
            case WINDOW -> WINDOWS;
            case COLUMN -> COLUMNS;
            case ITEM -> ITEMS;
            case JOINT -> detail instanceof DrawnJoint joint ? (joint.isJamb(library) ? JAMBS : JOINTS) : RULES;
        };
    }

    String title() {
        return this == JOINTS
                ? "DRAWN JOINTS"
                : this == SLABS
                        ? "FLOORS AND ROOFS"
                        : this == JAMBS ? "JAMBS, SILLS AND LINTELS" : this == RULES ? "JOINT RULES" : name();
    }
}
