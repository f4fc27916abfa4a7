package poche.model.library.joint;

import java.util.List;
import poche.model.geometry.Segment;

/** The plane, parted into cells of one material each and the void. Points lie on the joints' grid. */
interface Tiles {
    /** The cell on the open side of an outline. */
    int VOID = -1;

    /** The material of each cell. */
    List<String> materials();

    /** The segments that part two cells or a cell and the void, and the seams in the void. */
    List<Segment> borders();

    int cellOnLeft(Segment border);
}
