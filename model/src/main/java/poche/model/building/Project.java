package poche.model.building;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import poche.model.drawing.WorkingDrawing;
import poche.model.library.Library;
import poche.model.sketch.Ids;
import poche.model.sketch.Sketch;

/**
 * A library and at least one storey, from the lowest up.
 *
 * @param ids the source of the storeys' cell ids, which are unique in the project
 * @param guid tells this project's cells from those of others with the same ids; empty if its file gives none
 */
public record Project(Library library, List<Storey> storeys, Ids ids, SheetSetup setup, String guid) {
    /** The name of a storey that has been given none. */
    public static final String FIRST_STOREY = "Ground";

    public Project {
        storeys = List.copyOf(storeys);
    }

    public Project(Library library, List<Storey> storeys, Ids ids) {
        this(library, storeys, ids, SheetSetup.USUAL, "");
    }

    public static Project empty(Library library) {
        Ids ids = new Ids();
        return new Project(library, List.of(new Storey(FIRST_STOREY, new Sketch(ids))), ids)
                .identified(UUID.randomUUID());
    }

    public Project identified(UUID other) {
        return new Project(library, storeys, ids, setup, other.toString());
    }

    public Project with(Library other) {
        return new Project(other, storeys, ids, setup, guid);
    }

    public Project with(SheetSetup other) {
        return new Project(library, storeys, ids, other, guid);
    }

    public Project with(List<Storey> others) {
        return new Project(library, others, ids, setup, guid);
    }

    public Project with(int index, Storey storey) {
        List<Storey> others = new ArrayList<>(storeys);
        others.set(index, storey);
        return with(others);
    }

    /** With each placed item's id changed by a function. One that it gives null for stays as it is. */
    public Project withItems(Function<String, @Nullable String> renamed) {
        return with(storeys.stream()
                .map(storey -> storey.marked(storey.marks().stream()
                        .map(mark -> mark instanceof Mark.Placed item
                                ? item.using(Objects.requireNonNullElse(renamed.apply(item.uses()), item.uses()))
                                : mark)
                        .toList()))
                .toList());
    }

    /** Each storey with its working drawing. */
    public List<Plan> plans() {
        return storeys.stream()
                .map(storey -> new Plan(storey, WorkingDrawing.of(storey.sketch(), library)))
                .toList();
    }
}
