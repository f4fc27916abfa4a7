package poche.model.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import poche.model.topology.Constructions;
import poche.model.topology.FiniteSpace;
import poche.model.topology.Incidence;
import poche.model.topology.SpaceMap;

/** The detail ids with the final topology of {@code belongsTo}: what may meet what. Computed, never stored. */
public final class IndexSpace {
    private final SpaceMap<DetailCell, String> belongsTo;
    private final Map<String, Set<String>> closures = new HashMap<>();

    IndexSpace(Library library) {
        List<DetailCell> cells = new ArrayList<>();
        List<Incidence<DetailCell>> incidences = new ArrayList<>();
        for (Detail detail : library.details()) {
            FiniteSpace<DetailCell> own = detail.cells().space();
            cells.addAll(own.points());
            incidences.addAll(own.incidences());
            incidences.addAll(detail.links(library));
        }
        belongsTo = Constructions.quotient(FiniteSpace.of(cells, incidences), DetailCell::belongsTo);
        belongsTo
                .range()
                .points()
                .forEach(id -> closures.put(id, belongsTo.range().closure(List.of(id))));
    }

    /** The map D → I. */
    public SpaceMap<DetailCell, String> belongsTo() {
        return belongsTo;
    }

    /** Whether a cell that uses the first detail may be bounded by one that uses the second. */
    public boolean relates(Detail cell, Detail boundary) {
        return relates(cell.id(), boundary.id());
    }

    public boolean relates(String cell, String boundary) {
        return closures.getOrDefault(cell, Set.of()).contains(boundary);
    }
}
