package poche.model.building;

import java.util.List;
import poche.model.drawing.WorkingDrawing;
import poche.model.library.Library;
import poche.model.sketch.Ids;
import poche.model.sketch.Sketch;

/**
 * A library and at least one storey.
 *
 * @param ids the source of the storeys' cell ids, which are unique in the project
 */
public record Project(Library library, List<Storey> storeys, Ids ids) {
    /** The name of a storey that has been given none. */
    public static final String FIRST_STOREY = "Ground";

    public Project {
        storeys = List.copyOf(storeys);
    }

    public static Project empty(Library library) {
        Ids ids = new Ids();
        return new Project(library, List.of(new Storey(FIRST_STOREY, new Sketch(ids))), ids);
    }

    /** Each storey with its working drawing. */
    public List<Plan> plans() {
        return storeys.stream()
                .map(storey -> new Plan(storey.name(), WorkingDrawing.of(storey.sketch(), library)))
                .toList();
    }
}
