package poche.model.usage;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import poche.model.library.Library;
import poche.model.sketch.Cell;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Side;
import poche.model.sketch.Sketch;
import poche.model.sketch.Vertex;

/**
 * The map {@code uses} from a sketch to a library's index space, kept in step with the sketch. A face's label depends
 * on nothing, an edge's on its faces and a vertex's on its edges, so a change spreads two steps at most.
 */
public final class Usage {
    private final Sketch sketch;
    private final Library library;
    private final Map<String, Resolution> labels = new HashMap<>();
    private final Map<String, Finding> findings = new HashMap<>();

    private Usage(Sketch sketch, Library library) {
        this.sketch = sketch;
        this.library = library;
    }

    public static Usage resolve(Sketch sketch, Library library) {
        Usage usage = new Usage(sketch, library);
        usage.update(sketch.ids());
        return usage;
    }

    /**
     * Resolves again what a change can have altered.
     *
     * @param touched the cells of the change, with both vertices of each edge that it moved or removed
     * @return those, and the cells whose labels are now different
     */
    public Set<String> update(Collection<String> touched) {
        Set<String> changed = new HashSet<>(touched);
        List<Set<String>> open = List.of(new HashSet<>(), new HashSet<>(), new HashSet<>());
        for (String id : touched) {
            sketch.cell(id).ifPresentOrElse(cell -> open.get(cell.dimension()).add(id), () -> {
                labels.remove(id);
                findings.remove(id);
            });
        }
        for (int dimension = 2; dimension >= 0; dimension--) {
            for (String id : open.get(dimension)) {
                Cell cell = sketch.cell(id).orElseThrow();
                Resolution label = choose(cell, this::label);
                findings.compute(id, (key, old) -> label.fault());
                if (!label.equals(labels.put(id, label))) {
                    changed.add(id);
                    if (dimension > 0) {
                        open.get(dimension - 1).addAll(below(cell));
                    }
                }
            }
        }
        return changed;
    }

    public Resolution label(String cell) {
        return requireNonNull(labels.get(cell), cell);
    }

    public Collection<Finding> findings() {
        return Collections.unmodifiableCollection(findings.values());
    }

    private List<String> below(Cell cell) {
        return cell instanceof Edge edge
                ? List.of(edge.from(), edge.to())
                : sketch.boundary(cell.id()).stream().map(Side::edge).toList();
    }

    private Resolution choose(Cell cell, Function<String, Resolution> above) {
        if (cell instanceof Face face) {
            return SpaceChoice.of(face, library);
        }
        if (cell instanceof Edge edge) {
            return new WallChoice(
                            library,
                            edge,
                            sketch.curve(edge.id()),
                            above.apply(edge.left()).detail(),
                            above.apply(edge.right()).detail())
                    .label();
        }
        List<Side> star = sketch.star(cell.id());
        Map<String, Resolution> arms = new LinkedHashMap<>();
        double sharpest = 360;
        for (int i = 0; i < star.size(); i++) {
            Resolution arm = above.apply(star.get(i).edge());
            if (arm.detail() != null) {
                arms.put(star.get(i).edge(), arm);
            }
            if (star.size() > 1) {
                double turn = sketch.curve(star.get(i))
                        .tangent(0)
                        .angleTo(sketch.curve(star.get((i + 1) % star.size())).tangent(0));
                sharpest = Math.min(sharpest, Math.toDegrees(Math.abs(turn)));
            }
        }
        return new JointChoice(library, (Vertex) cell, arms, sharpest).label();
    }
}
