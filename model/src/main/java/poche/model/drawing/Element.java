package poche.model.drawing;

import java.util.List;
import poche.model.geometry.Box;
import poche.model.geometry.Region;
import poche.model.library.joint.Patch;

/** A cell of the refined sketch with its detail in place: one fibre of the working drawing. */
public sealed interface Element permits Joint, Run, Room {
    /** The id in the refined sketch. */
    String id();

    /** The cells of the user's sketch that this stands for. */
    List<String> cells();

    /** A box that holds the fibre. */
    Box box();

    /** The 2-cells of the fibre. */
    List<Piece> pieces();

    /**
     * A 2-cell of the working drawing.
     *
     * @param material its material; {@link Patch#BLANK} in a room, or where a detail is missing
     */
    record Piece(Region region, String material) {}
}
