package poche.model.library;

import org.jspecify.annotations.Nullable;

/**
 * One layer of a wall. Where layers meet, the higher priority, from 0 to 100, runs through.
 *
 * @param studs what bridges the layer at intervals; it counts for the U-value and is not drawn
 */
public record Layer(
        String material,
        double thickness,
        int priority,
        boolean core,
        @Nullable Studs studs) {
    /** The most layers that a wall or a casing can have. */
    public static final int MOST = 50;

    /** A second material, and the percentage of the layer's face that it takes. */
    public record Studs(String material, double percent) {}

    public Layer(String material, double thickness, int priority, boolean core) {
        this(material, thickness, priority, core, null);
    }

    public Layer of(String newMaterial, @Nullable Studs newStuds) {
        return new Layer(newMaterial, thickness, priority, core, newStuds);
    }

    public Layer sized(double newThickness) {
        return new Layer(material, newThickness, priority, core, studs);
    }

    public Layer ranked(int newPriority, boolean inCore) {
        return new Layer(material, thickness, newPriority, inCore, studs);
    }
}
