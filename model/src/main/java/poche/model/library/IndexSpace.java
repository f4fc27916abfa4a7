package poche.model.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import poche.model.topology.Constructions;
import poche.model.topology.FiniteSpace;
import poche.model.topology.Incidence;
import poche.model.topology.SpaceMap;

/**
 * The detail ids with the final topology of {@code belongsTo}: what may meet what. Computed, never stored. It is read off
 * the links one detail at a time, so that a plan pays only for the details that it uses. Safe for several threads.
 */
public final class IndexSpace {
    private final Library library;
    private final Map<String, Detail> owners = new HashMap<>();
    private final Map<String, Set<String>> stars = new ConcurrentHashMap<>();

    IndexSpace(Library library) {
        this.library = library;
        for (Detail detail : library.details()) {
            owners.put(detail.id(), detail);
            if (detail instanceof Joinery joinery) {
                owners.put(joinery.jamb(), detail);
            }
        }
    }

    /** The map D → I, whole. */
    public SpaceMap<DetailCell, String> belongsTo() {
        List<DetailCell> cells = new ArrayList<>();
        List<Incidence<DetailCell>> incidences = new ArrayList<>();
        for (Detail detail : library.details()) {
            FiniteSpace<DetailCell> own = detail.cells(library).space();
            cells.addAll(own.points());
            incidences.addAll(own.incidences());
            incidences.addAll(detail.links(library));
        }
        return Constructions.quotient(FiniteSpace.of(cells, incidences), DetailCell::belongsTo);
    }

    /** Whether a cell that uses the first detail may be bounded by one that uses the second. */
    public boolean relates(Detail cell, Detail boundary) {
        return relates(cell.id(), boundary.id());
    }

    public boolean relates(String cell, String boundary) {
        return star(boundary).contains(cell);
    }

    /** The links that lead to a point of the index space. */
    public List<Incidence<DetailCell>> linksTo(String id) {
        Detail owner = owners.get(id);
        return owner == null
                ? List.of()
                : owner.links(library).stream()
                        .filter(link -> link.boundary().belongsTo().equals(id))
                        .toList();
    }

    /** Links lead from spaces to rows to patches and never back, so this ends. */
    private Set<String> star(String id) {
        Set<String> known = stars.get(id);
        if (known != null) {
            return known;
        }
        Set<String> star = new HashSet<>(owners.containsKey(id) ? List.of(id) : List.of());
        linksTo(id).stream().map(link -> link.cell().belongsTo()).distinct().forEach(above -> star.addAll(star(above)));
        stars.put(id, star);
        return star;
    }
}
