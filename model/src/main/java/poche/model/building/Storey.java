package poche.model.building;

import java.util.List;
import org.jspecify.annotations.Nullable;
import poche.model.sketch.Sketch;

/**
 * One floor's plan.
 *
 * @param height from this floor to the next
 */
public record Storey(
        String name,
        Sketch sketch,
        double height,
        List<Mark> marks,
        @Nullable Underlay underlay) {
    public static final double USUAL_HEIGHT = 2800;
    public static final double LOWEST = 100;
    public static final double HIGHEST = 100_000;

    public Storey {
        marks = List.copyOf(marks);
    }

    public Storey(String name, Sketch sketch) {
        this(name, sketch, USUAL_HEIGHT, List.of(), null);
    }

    public Storey with(Sketch other) {
        return new Storey(name, other, height, marks, underlay);
    }

    public Storey marked(List<Mark> others) {
        return new Storey(name, sketch, height, others, underlay);
    }

    public Storey built(String newName, double newHeight) {
        return new Storey(newName, sketch, newHeight, marks, underlay);
    }

    public Storey over(@Nullable Underlay other) {
        return new Storey(name, sketch, height, marks, other);
    }
}
