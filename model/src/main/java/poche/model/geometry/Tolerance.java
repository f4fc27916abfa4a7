package poche.model.geometry;

/** Every tolerance and geometric limit of the model. Lengths are millimetres. */
public final class Tolerance {
    /** Sketch points closer than this are one point, and a point this close to a line is on it. */
    public static final double COINCIDENT = 0.01;

    /** A joint's vertices are rounded to a grid of this many steps a millimetre, in its own coordinates. */
    public static final double GRID = 1e4;

    /** A piece of a joint that is thinner than this is a rounding error, and goes to its neighbour. */
    public static final double SLIVER = 0.002;

    /** Each wall is widened by this on all sides before walls are tested for collision. */
    public static final double CLEARANCE = 0.25;

    /** An arm is cut this far past its last meeting point. */
    public static final double PAST_MEETING = 1;

    /** A piece of wall between two cuts that is shorter than this has no room of its own. */
    public static final double SHORTEST_RUN = 2;

    /** A chord that stands for an arc strays from it by no more than this. */
    public static final double CHORD = 0.1;

    /** The thinnest layer that a joint can resolve. */
    public static final double THINNEST_LAYER = 0.1;

    /** The thickest layer. */
    public static final double THICKEST_LAYER = 10_000;

    /** The largest coordinate, 100,000 km. Doubles still resolve the joints' grid there. */
    public static final double FARTHEST = 1e11;

    /** The longest wall, 10 km. */
    public static final double LONGEST = 1e7;

    private Tolerance() {}
}
