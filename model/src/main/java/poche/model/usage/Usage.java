package poche.model.usage;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import poche.model.library.Detail;
import poche.model.library.DrawnJoint;
import poche.model.library.Joinery;
import poche.model.library.Library;
import poche.model.library.Slot;
import poche.model.library.Wall;
import poche.model.sketch.Batch;
import poche.model.sketch.Cell;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Opening;
import poche.model.sketch.Side;
import poche.model.sketch.Sketch;
import poche.model.sketch.Vertex;

/**
 * The map {@code uses} from a sketch to a library's index space, kept in step with the sketch. A face's label depends
 * on nothing, an edge's on its faces, and a vertex's or an opening's on those, so a change spreads two steps at most.
 */
public final class Usage {
    private final Sketch sketch;
    private final Library library;
    private final Map<String, Resolution> labels;
    private final Map<String, Finding> findings = new HashMap<>();

    /** The face that each free-standing column is in, and the reverse. */
    private final Map<String, String> standsIn = new HashMap<>();

    private final Map<String, Set<String>> standing = new HashMap<>();

    private Usage(Sketch sketch, Library library) {
        this.sketch = sketch;
        this.library = library;
        labels = new HashMap<>(2 * sketch.ids().size());
    }

    public static Usage resolve(Sketch sketch, Library library) {
        Usage usage = new Usage(sketch, library);
        List<List<Cell>> ranks = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Cell cell : sketch.cells()) {
            ranks.get(rank(cell)).add(cell);
            if (cell.slot() == Slot.COLUMN) {
                usage.relocate(cell.id());
            }
        }
        Choices choices = new Choices(sketch, library, usage::label);
        for (int rank = 2; rank >= 0; rank--) {
            List<Resolution> labels = Batch.map(ranks.get(rank), choices::label);
            for (int i = 0; i < labels.size(); i++) {
                String id = ranks.get(rank).get(i).id();
                usage.labels.put(id, labels.get(i));
                Optional.ofNullable(labels.get(i).fault()).ifPresent(fault -> usage.findings.put(id, fault));
            }
        }
        return usage;
    }

    /**
     * Resolves again what a change can have altered.
     *
     * @param touched the cells of the change, with both vertices of each edge that it moved or removed
     * @return those, and the cells whose labels or surroundings are now different
     */
    public Set<String> update(Collection<String> touched) {
        Set<String> changed = new HashSet<>(touched);
        changed.addAll(relocateColumns(touched));
        List<Cell> present = new ArrayList<>();
        for (String id : changed) {
            sketch.cell(id).ifPresentOrElse(present::add, () -> {
                labels.remove(id);
                findings.remove(id);
            });
        }
        spread(present, Map.of(), this::label, (id, label) -> {
            findings.compute(id, (key, old) -> label.fault());
            boolean differs = !label.equals(labels.put(id, label));
            if (differs) {
                changed.add(id);
            }
            return differs;
        });
        return changed;
    }

    /** The labels that would be resolved again if some cells were relabelled, as they would come out. Nothing is changed. */
    public Map<String, Resolution> supposing(Map<String, Cell> relabelled) {
        Map<String, Resolution> supposed = new LinkedHashMap<>();
        spread(
                relabelled.values(),
                relabelled,
                id -> supposed.containsKey(id) ? requireNonNull(supposed.get(id)) : label(id),
                (id, label) -> {
                    supposed.put(id, label);
                    return !label.equals(label(id));
                });
        return supposed;
    }

    public Resolution label(String cell) {
        return requireNonNull(labels.get(cell), cell);
    }

    /** How a cell would be labelled, whether or not it is in the sketch yet. */
    public Resolution labelOf(Cell cell) {
        return new Choices(sketch, library, this::label).label(cell);
    }

    /** The arms that a joint drawn for a vertex, or a jamb for an opening, would have. None if a detail is missing there. */
    public List<DrawnJoint.Leg> legsAt(Cell cell) {
        if (cell instanceof Opening opening
                && label(cell.id()).detail() instanceof Joinery joinery
                && label(opening.edge()).detail() instanceof Wall wall) {
            return List.of(
                    new DrawnJoint.Leg(
                            joinery.id(),
                            label(cell.id()).flipped() != label(opening.edge()).flipped(),
                            0),
                    new DrawnJoint.Leg(wall.id(), true, 180));
        }
        return cell instanceof Vertex vertex ? new Choices(sketch, library, this::label).legs(vertex) : List.of();
    }

    /** What a drafter reads for a cell's label. */
    public String nameAt(Cell cell) {
        Detail detail = label(cell.id()).detail();
        return detail != null ? detail.name() : Objects.requireNonNullElse(cell.uses(), "no detail");
    }

    /** The floor of no thickness that is pinned on a room, as on a stairwell. */
    public Optional<Detail> voidUnder(Face face) {
        String floor = face.floor();
        return floor == null
                ? Optional.empty()
                : library.detail(floor)
                        .filter(detail ->
                                detail instanceof Wall slab && slab.layers().isEmpty());
    }

    public Collection<Finding> findings() {
        return Collections.unmodifiableCollection(findings.values());
    }

    public Sketch sketch() {
        return sketch;
    }

    public Library library() {
        return library;
    }

    /** The cells whose labels a cell's own depends on, nearest first. */
    List<String> above(Cell cell) {
        Set<String> above = new LinkedHashSet<>();
        List<String> edges = cell instanceof Opening opening
                ? List.of(opening.edge())
                : cell instanceof Edge
                        ? List.of(cell.id())
                        : sketch.star(cell.id()).stream().map(Side::edge).toList();
        above.addAll(edges);
        edges.stream().map(sketch::edge).forEach(edge -> above.addAll(List.of(edge.left(), edge.right())));
        Optional.ofNullable(standsIn.get(cell.id())).ifPresent(above::add);
        above.remove(cell.id());
        return List.copyOf(above);
    }

    /** Resolves cells from the faces down. The sink takes each label, and says whether it is news to the cells below. */
    private void spread(
            Collection<Cell> seeds,
            Map<String, Cell> relabelled,
            Function<String, Resolution> above,
            BiPredicate<String, Resolution> sink) {
        Choices choices = new Choices(sketch, library, above);
        List<Set<String>> open = List.of(new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>());
        seeds.forEach(cell -> open.get(rank(cell)).add(cell.id()));
        for (int rank = 2; rank >= 0; rank--) {
            for (String id : open.get(rank)) {
                Cell cell = relabelled.containsKey(id)
                        ? requireNonNull(relabelled.get(id))
                        : sketch.cell(id).orElseThrow();
                boolean differs = sink.test(id, choices.label(cell));
                if (cell instanceof Edge edge) {
                    sketch.openings(id).forEach(opening -> open.get(0).add(opening.id()));
                    open.get(0).addAll(differs ? List.of(edge.from(), edge.to()) : List.of());
                } else if (cell instanceof Face && differs) {
                    sketch.boundary(id).forEach(side -> open.get(1).add(side.edge()));
                    open.get(0).addAll(standing.getOrDefault(id, Set.of()));
                }
            }
        }
    }

    /** Finds the face of each free-standing column that was touched, or whose face was. Returns those that have changed it. */
    private List<String> relocateColumns(Collection<String> touched) {
        Set<String> columns = new HashSet<>();
        for (String id : touched) {
            Cell cell = sketch.cell(id).orElse(null);
            if (standsIn.containsKey(id) || (cell != null && cell.slot() == Slot.COLUMN)) {
                columns.add(id);
            }
            for (String face : cell instanceof Edge edge ? List.of(edge.left(), edge.right()) : List.of(id)) {
                columns.addAll(standing.getOrDefault(face, Set.of()));
            }
        }
        return columns.stream().filter(this::relocate).toList();
    }

    private boolean relocate(String id) {
        String before = standsIn.remove(id);
        if (before != null) {
            standing.computeIfPresent(
                    before, (face, columns) -> columns.remove(id) && columns.isEmpty() ? null : columns);
        }
        if (sketch.cell(id).orElse(null) instanceof Vertex vertex
                && vertex.column() != null
                && sketch.star(id).isEmpty()) {
            String face = sketch.faceAt(vertex.at()).id();
            standsIn.put(id, face);
            standing.computeIfAbsent(face, key -> new HashSet<>()).add(id);
        }
        return !Objects.equals(before, standsIn.get(id));
    }

    private static int rank(Cell cell) {
        return cell instanceof Face ? 2 : cell instanceof Edge ? 1 : 0;
    }
}
