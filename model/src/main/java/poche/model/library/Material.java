package poche.model.library;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a layer is made of.
 *
 * @param colour the fill, as 0xRRGGBB
 * @param weight the width on paper of the lines between it and other materials, in millimetres
 * @param conductivity in W/(m·K); null if it is not known
 * @param barriers those that it is part of
 * @param clear whether daylight passes through it
 */
public record Material(
        String id,
        String name,
        int colour,
        Hatch hatch,
        double weight,
        @Nullable Double conductivity,
        Air air,
        Set<Barrier> barriers,
        boolean clear) {
    /** What stands for a material in the recess on either side of a door or window. No library can have this id. */
    public static final String REVEAL = " ";

    /** The same for the plane of the leaf or the glass. */
    public static final String LEAF = "  ";

    public static final double USUAL_WEIGHT = 0.13;
    public static final double LIGHTEST = 0.05;
    public static final double HEAVIEST = 2;
    public static final double LEAST_CONDUCTIVITY = 0.001;
    public static final double MOST_CONDUCTIVITY = 1000;

    /** Whether a layer of the material is an air space, and of which kind in EN ISO 6946. */
    public enum Air {
        NONE,
        STILL,
        VENTILATED
    }

    public Material {
        barriers = Set.copyOf(barriers);
    }

    public Material(
            String id, String name, int colour, Hatch hatch, double weight, @Nullable Double conductivity, Air air) {
        this(id, name, colour, hatch, weight, conductivity, air, Set.of(), false);
    }

    public Material(String id, String name, int colour, Hatch hatch) {
        this(id, name, colour, hatch, USUAL_WEIGHT, null, Air.NONE);
    }

    public Material named(String newId, String newName) {
        return new Material(newId, newName, colour, hatch, weight, conductivity, air, barriers, clear);
    }

    public Material drawn(int newColour, Hatch newHatch, double newWeight) {
        return new Material(id, name, newColour, newHatch, newWeight, conductivity, air, barriers, clear);
    }

    public Material conducting(@Nullable Double newConductivity, Air newAir) {
        return new Material(id, name, colour, hatch, weight, newConductivity, newAir, barriers, clear);
    }

    public Material enclosing(Set<Barrier> newBarriers, boolean newClear) {
        return new Material(id, name, colour, hatch, weight, conductivity, air, newBarriers, newClear);
    }

    /** Whether an id is that of a real material, and not a stand-in. */
    public static boolean isReal(String id) {
        return !id.isBlank();
    }
}
