package poche.model.drawing;

import java.util.List;
import poche.model.library.Column;
import poche.model.library.Joinery;
import poche.model.library.Layer;
import poche.model.library.Profile;
import poche.model.library.Slot;
import poche.model.library.Space;
import poche.model.library.Wall;
import poche.model.library.joint.Patch;

/** What is drawn for a cell that has no detail, so that a fault never blanks the drawing or leaves it unsound. */
final class Missing {
    static final Space SPACE = new Space("(no space)", "No space", false);
    static final Profile WALL = Profile.of(
            new Wall("(no wall)", "No wall", List.of(new Layer(Patch.BLANK, 100, 0, true)), List.of(), List.of()));
    static final Joinery JOINERY = new Joinery(
            "(no opening)",
            "No opening",
            Slot.DOOR,
            List.of(),
            List.of(),
            List.of(),
            new Joinery.Size(1, 1, 0),
            Joinery.Frame.NONE,
            Joinery.Symbol.NONE);
    static final Column COLUMN =
            new Column("(no column)", "No column", false, 300, 300, Patch.BLANK, 100, List.of(), List.of(), List.of());
    static final String JOINT = "(no joint)";

    private Missing() {}
}
