package poche.model.sketch;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Tolerance;

/** The steps that one change to a sketch can be made of. Faces are up to date only after {@link #settle}. */
public final class Edit {
    private final Journal journal;
    private final Sketch sketch;
    private final Ids ids;
    private final Noder noder;

    Edit(Journal journal, Ids ids) {
        this.journal = journal;
        this.sketch = journal.sketch();
        this.ids = ids;
        this.noder = new Noder(journal, ids);
    }

    /** Draws a wall. One of no length is passed over. */
    public void wall(Point from, Point to, double bulge, WallLabel label) {
        if (from.distance(to) >= 2 * Tolerance.COINCIDENT) {
            edge(ids.fresh("e"), noder.vertexAt(from), noder.vertexAt(to), bulge, label);
        }
    }

    /** Adds a vertex under its own id. Returns the id that stands for it: another's, if that was there first. */
    public String vertex(Vertex vertex) {
        String id = noder.place(vertex);
        noder.drain();
        return id;
    }

    /** Adds an edge under its own id, which stays with its first piece if it has to be split. */
    public void edge(String id, String from, String to, double bulge, WallLabel label) {
        noder.add(new Edge(id, from, to, bulge, label, Edge.UNTRACED, Edge.UNTRACED));
        noder.drain();
    }

    /** Moves vertices together. Their edges follow, and are noded where they land. */
    public void move(Map<String, Point> targets) {
        List<String> moved = targets.keySet().stream().sorted(Ids.ORDER).toList();
        List<Edge> edges = edgesAt(moved).stream().map(noder::detach).toList();
        List<Vertex> vertices = moved.stream().map(sketch::vertex).toList();
        moved.forEach(journal::remove);
        Map<String, String> landed = new HashMap<>();
        for (Vertex vertex : vertices) {
            landed.put(
                    vertex.id(),
                    noder.place(new Vertex(vertex.id(), requireNonNull(targets.get(vertex.id())), vertex.uses())));
        }
        for (Edge edge : edges) {
            noder.add(edge.between(
                    edge.id(),
                    landed.getOrDefault(edge.from(), edge.from()),
                    landed.getOrDefault(edge.to(), edge.to()),
                    edge.bulge()));
        }
        noder.drain();
    }

    /**
     * Deletes edges, and vertices with their edges; but the two edges of a plain bend become one. A wall that a deleted
     * one had split is whole again. Faces follow from the edges, so their ids are passed over.
     */
    public void delete(Collection<String> cells) {
        List<Cell> doomed = cells.stream()
                .sorted(Ids.ORDER)
                .flatMap(id -> sketch.cell(id).stream())
                .toList();
        Set<String> bends = new HashSet<>();
        Set<String> edges = new LinkedHashSet<>();
        for (Cell cell : doomed) {
            if (cell instanceof Edge) {
                edges.add(cell.id());
            } else if (cell instanceof Vertex && sketch.star(cell.id()).size() == 2) {
                bends.add(cell.id());
            } else if (cell instanceof Vertex) {
                edges.addAll(edgesAt(List.of(cell.id())));
            }
        }
        Set<String> ends = new LinkedHashSet<>();
        edges.stream().map(noder::detach).forEach(edge -> ends.addAll(List.of(edge.from(), edge.to())));
        doomed.stream().filter(Vertex.class::isInstance).forEach(vertex -> ends.add(vertex.id()));
        for (String vertex : ends) {
            if (sketch.star(vertex).size() == 2 && (bends.contains(vertex) || isSeamless(vertex))) {
                fuse(vertex);
            } else if (sketch.star(vertex).isEmpty() && cells.contains(vertex)) {
                journal.remove(vertex);
            }
        }
    }

    /** Pins a detail on a cell, or with null makes its label automatic. */
    public void use(String cell, @Nullable String detail) {
        journal.put(sketch.cell(cell).orElseThrow().using(detail));
    }

    public void label(String edge, WallLabel label) {
        journal.put(sketch.edge(edge).labelled(label));
    }

    /** Gives a face another's label and id, which must be free or its own. */
    public void relabel(String face, Face label) {
        if (!label.id().equals(face)) {
            List.copyOf(sketch.boundary(face))
                    .forEach(side -> journal.put(sketch.edge(side.edge()).facing(side.forward(), label.id())));
            journal.remove(face);
        }
        journal.put(label);
    }

    /** Lets the faces follow the edges. An edit does this when it ends. */
    public void settle() {
        noder.settle();
    }

    private List<String> edgesAt(List<String> vertices) {
        return vertices.stream()
                .flatMap(vertex -> sketch.star(vertex).stream())
                .map(Side::edge)
                .distinct()
                .toList();
    }

    /** The edge of a side, run in the side's direction. */
    private Edge directed(Side side) {
        return side.forward()
                ? sketch.edge(side.edge())
                : sketch.edge(side.edge()).reversed();
    }

    /** Whether the vertex's two edges are one wall on one curve. */
    private boolean isSeamless(String vertex) {
        Side in = sketch.star(vertex).get(0).twin();
        Side out = sketch.star(vertex).get(1);
        return sketch.vertex(vertex).uses() == null
                && directed(in).label().equals(directed(out).label())
                && continuation(in, out).isPresent();
    }

    /** The one curve that two sides make, if they do. */
    private Optional<Curve> continuation(Side in, Side out) {
        Curve first = sketch.curve(in);
        Curve second = sketch.curve(out);
        if (first.from().equals(second.to())) {
            return Optional.empty();
        }
        Curve whole = new Curve(first.from(), second.to(), first.bulgeOf(first.length() + second.length()));
        return Optional.of(whole)
                .filter(curve -> Stream.of(first.middle(), first.to(), second.middle())
                        .allMatch(point -> curve.distance(point) < Tolerance.COINCIDENT));
    }

    /** The longer edge lives on, in its own direction. */
    private void fuse(String vertex) {
        List<Side> star = sketch.star(vertex).stream()
                .sorted(Comparator.comparingDouble(
                        side -> -sketch.curve(side.edge()).length()))
                .toList();
        Side in = star.get(0).twin();
        Edge longer = directed(in);
        Edge shorter = directed(star.get(1));
        double bulge = continuation(in, star.get(1)).map(Curve::bulge).orElse(0.0);
        Edge whole = longer.between(longer.id(), longer.from(), shorter.to(), bulge)
                .labelled(longer.label().over(shorter.label()));
        noder.detach(longer.id());
        noder.detach(shorter.id());
        journal.remove(vertex);
        noder.add(in.forward() ? whole : whole.reversed());
        noder.drain();
    }
}
