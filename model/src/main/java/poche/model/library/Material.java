package poche.model.library;

/**
 * What a layer is made of.
 *
 * @param colour the fill, as 0xRRGGBB
 */
public record Material(String id, String name, int colour, Hatch hatch) {
    /** What stands for a material in the recess on either side of a door or window. No library can have this id. */
    public static final String REVEAL = " ";

    /** The same for the plane of the leaf or the glass. */
    public static final String LEAF = "  ";

    /** Whether an id is that of a real material, and not a stand-in. */
    public static boolean isReal(String id) {
        return !id.isBlank();
    }
}
