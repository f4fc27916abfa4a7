package poche.model.sketch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Box;
import poche.model.geometry.BoxIndex;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.geometry.Tolerance;

/**
 * One storey's cell complex. Between edits it is always valid: edges meet only at vertices, and each knows the faces on
 * its sides. It is mutable, so that an edit costs what it touches, and is not safe for use by several threads.
 */
public final class Sketch {
    private final Ids ids;
    private final Map<String, Cell> cells = new HashMap<>();
    private final Map<String, Curve> curves = new HashMap<>();
    private final Map<String, List<Side>> stars = new HashMap<>();
    private final Map<String, Set<Side>> boundaries = new HashMap<>();
    private final Map<String, List<Opening>> hosted = new HashMap<>();
    private final BoxIndex<String> index = new BoxIndex<>();
    private double west = Double.POSITIVE_INFINITY;
    private int aligned;

    /** An empty sketch. The storeys of a project share their ids. */
    public Sketch(Ids ids) {
        this.ids = ids;
        cells.put(Face.OUTSIDE, new Face(Face.OUTSIDE, null, null));
    }

    /** A sketch of the cells that another one had. */
    public static Sketch of(Ids ids, Collection<Cell> cells) {
        Sketch sketch = new Sketch(ids);
        for (boolean edges : new boolean[] {false, true}) {
            cells.stream().filter(cell -> (cell instanceof Edge) == edges).forEach(cell -> sketch.set(cell.id(), cell));
        }
        return sketch;
    }

    /** The cells as they are, or as they were before a change that has just been made. Cells are immutable, so any thread may read them. */
    public Collection<Cell> snapshot(Change undone) {
        Map<String, Cell> copy = new HashMap<>(cells);
        undone.deltas().forEach((id, delta) -> copy.compute(id, (key, now) -> delta.before()));
        return copy.values();
    }

    /** Runs the steps as one change. If they throw, the sketch is left as it was. */
    public Change edit(Consumer<Edit> steps) {
        Journal journal = new Journal(this);
        boolean done = false;
        try {
            Edit edit = new Edit(journal, ids);
            steps.accept(edit);
            edit.settle();
            done = true;
            return journal.change();
        } finally {
            if (!done) {
                apply(journal.change().inverse());
            }
        }
    }

    /** Repeats or, with its inverse, undoes a change. The sketch must be in the state that the change starts from. */
    public void apply(Change change) {
        change.deltas().forEach((id, delta) -> {
            if (delta.before() instanceof Edge) {
                set(id, null);
            }
        });
        for (boolean edges : new boolean[] {false, true}) {
            change.deltas().forEach((id, delta) -> {
                if ((delta.after() instanceof Edge) == edges) {
                    set(id, delta.after());
                }
            });
        }
    }

    public Optional<Cell> cell(String id) {
        return Optional.ofNullable(cells.get(id));
    }

    public boolean has(String id) {
        return cells.containsKey(id);
    }

    public Set<String> ids() {
        return Collections.unmodifiableSet(cells.keySet());
    }

    /** All cells, in no particular order. */
    public Collection<Cell> cells() {
        return Collections.unmodifiableCollection(cells.values());
    }

    public Vertex vertex(String id) {
        return (Vertex) requireNonNull(cells.get(id), id);
    }

    public Edge edge(String id) {
        return (Edge) requireNonNull(cells.get(id), id);
    }

    public Face face(String id) {
        return (Face) requireNonNull(cells.get(id), id);
    }

    /** All cells of a kind, in the order of their ids. */
    public <T extends Cell> List<T> all(Class<T> kind) {
        return sorted(cells.values().stream(), kind);
    }

    /** The vertices or the edges whose boxes meet this one, in the order of their ids. */
    public <T extends Cell> List<T> near(Box box, Class<T> kind) {
        return sorted(index.near(box).stream().map(id -> requireNonNull(cells.get(id))), kind);
    }

    /** The curves of the edges that pass through a point or end there. */
    public List<Curve> curvesThrough(Point point) {
        return near(Box.around(point, Tolerance.COINCIDENT), Edge.class).stream()
                .map(edge -> curve(edge.id()))
                .filter(curve -> curve.distance(point) < Tolerance.COINCIDENT)
                .toList();
    }

    public Box bounds() {
        return index.bounds();
    }

    public Curve curve(String edge) {
        return requireNonNull(curves.get(edge), edge);
    }

    public Curve curve(Side side) {
        return side.forward() ? curve(side.edge()) : curve(side.edge()).reversed();
    }

    /** The sides that leave a vertex, counter-clockwise. */
    public List<Side> star(String vertex) {
        return stars.getOrDefault(vertex, List.of());
    }

    /** Whether any wall is aligned by a face. */
    public boolean hasAlignedWalls() {
        return aligned > 0;
    }

    public boolean hasOpenings() {
        return !hosted.isEmpty();
    }

    /** The openings on an edge, from its start. */
    public List<Opening> openings(String edge) {
        return hosted.getOrDefault(edge, List.of());
    }

    /** The piece of its edge's line that an opening takes up. */
    public Curve curve(Opening opening) {
        Curve host = curve(opening.edge());
        double half = Math.min(opening.width(), host.length()) / 2;
        return host.beside(opening.at() - half, opening.at() + half, 0);
    }

    /** The middle of an opening. */
    public Point place(Opening opening) {
        return curve(opening.edge()).at(opening.at());
    }

    /** The sides that have this face on their left. */
    public Set<Side> boundary(String face) {
        return Collections.unmodifiableSet(boundaries.getOrDefault(face, Set.of()));
    }

    public String origin(Side side) {
        return side.forward() ? edge(side.edge()).from() : edge(side.edge()).to();
    }

    public String faceOf(Side side) {
        return side.forward() ? edge(side.edge()).left() : edge(side.edge()).right();
    }

    /** The side that follows this one round its face. */
    public Side next(Side side) {
        List<Side> star = star(origin(side.twin()));
        return star.get((star.indexOf(side.twin()) + star.size() - 1) % star.size());
    }

    /** The face that holds a point. On an edge it is either neighbour. */
    public Face faceAt(Point point) {
        return face(sideWestOf(point).map(this::faceOf).orElse(Face.OUTSIDE));
    }

    /** A bounded face as a polygon, out to the axes of its walls. */
    public Region region(String face) {
        return Region.bounded(boundary(face).stream()
                .sorted(Comparator.comparing(Side::edge, Ids.ORDER).thenComparing(Side::forward))
                .map(side -> curve(side).points())
                .toList());
    }

    /** A point in a bounded face, in whole millimetres where there is room. */
    public Point inside(String face) {
        List<Point> tries = new ArrayList<>();
        region(face).roomiest().map(Box::centre).ifPresent(centre -> {
            tries.add(new Point(Math.rint(centre.x()), Math.rint(centre.y())));
            tries.add(centre);
        });
        Stream<Point> beside = boundary(face).stream()
                .map(this::curve)
                .map(curve -> curve.at(curve.length() / 2, Tolerance.COINCIDENT / 4));
        return Stream.concat(tries.stream(), beside)
                .filter(point -> faceAt(point).id().equals(face))
                .findFirst()
                .orElse(tries.isEmpty() ? Point.ORIGIN : tries.get(0));
    }

    /** The first side met going west from a point; the point is on its left. */
    Optional<Side> sideWestOf(Point point) {
        // A hair off the given height, the ray meets no vertex, where two edges would tie.
        double y = point.y() + Tolerance.COINCIDENT / 137.036;
        for (double reach = 4096; ; reach *= 4) {
            Side nearest = null;
            double most = point.x() - reach;
            for (Edge edge : near(new Box(most, y, point.x(), y), Edge.class)) {
                for (Curve.Pass pass : curve(edge.id()).passes(y)) {
                    if (pass.x() > most && pass.x() < point.x()) {
                        most = pass.x();
                        nearest = new Side(edge.id(), pass.falling());
                    }
                }
            }
            if (nearest != null || point.x() - reach < west) {
                return Optional.ofNullable(nearest);
            }
        }
    }

    /** Stores or removes one cell and keeps the indexes in step. A vertex may move only while it has no edges. */
    void set(String id, @Nullable Cell cell) {
        Cell old = cell == null ? cells.remove(id) : cells.put(id, cell);
        if (old instanceof Opening opening) {
            host(
                    opening.edge(),
                    openings(opening.edge()).stream().filter(each -> !each.id().equals(id)));
        }
        if (cell instanceof Opening opening) {
            host(opening.edge(), Stream.concat(openings(opening.edge()).stream(), Stream.of(opening)));
        }
        if (old instanceof Edge edge) {
            unlink(new Side(id, true), edge.from(), edge.left());
            unlink(new Side(id, false), edge.to(), edge.right());
            curves.remove(id);
            aligned -= edge.label().align() == Alignment.CORE ? 0 : 1;
        }
        if (cell instanceof Edge edge) {
            Curve curve = new Curve(vertex(edge.from()).at(), vertex(edge.to()).at(), edge.bulge());
            curves.put(id, curve);
            aligned += edge.label().align() == Alignment.CORE ? 0 : 1;
            index.put(id, curve.box());
            west = Math.min(west, curve.box().minX());
            link(new Side(id, true), edge.from(), edge.left());
            link(new Side(id, false), edge.to(), edge.right());
        } else if (cell instanceof Vertex vertex) {
            index.put(id, Box.around(vertex.at(), 0));
        } else {
            index.remove(id);
        }
    }

    private void host(String edge, Stream<Opening> openings) {
        List<Opening> sorted = openings.sorted(
                        Comparator.comparingDouble(Opening::at).thenComparing(Opening::id, Ids.ORDER))
                .toList();
        hosted.compute(edge, (key, old) -> sorted.isEmpty() ? null : sorted);
    }

    private void link(Side side, String vertex, String face) {
        List<Side> star = new ArrayList<>(star(vertex));
        star.add(side);
        stars.put(vertex, Star.ordered(star, this::curve));
        boundaries.computeIfAbsent(face, key -> new LinkedHashSet<>()).add(side);
    }

    private void unlink(Side side, String vertex, String face) {
        List<Side> star =
                star(vertex).stream().filter(each -> !each.equals(side)).toList();
        stars.compute(vertex, (key, old) -> star.isEmpty() ? null : star);
        boundaries.computeIfPresent(face, (key, sides) -> sides.remove(side) && sides.isEmpty() ? null : sides);
    }

    private static <T extends Cell> List<T> sorted(Stream<Cell> cells, Class<T> kind) {
        return cells.filter(kind::isInstance)
                .map(kind::cast)
                .sorted(Comparator.comparing(Cell::id, Ids.ORDER))
                .toList();
    }
}
