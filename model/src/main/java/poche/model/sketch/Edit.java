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
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Box;
import poche.model.geometry.Curve;
import poche.model.geometry.Motion;
import poche.model.geometry.Point;
import poche.model.geometry.Tolerance;
import poche.model.library.Joinery;

/** The steps that one change to a sketch can be made of. Faces are up to date only after {@link #settle}. */
public final class Edit {
    private final Journal journal;
    private final Sketch sketch;
    private final Ids ids;
    private final Hosting hosting;
    private final Noder noder;

    Edit(Journal journal, Ids ids) {
        this.journal = journal;
        this.sketch = journal.sketch();
        this.ids = ids;
        this.hosting = new Hosting(journal);
        this.noder = new Noder(journal, ids, hosting);
    }

    /** The sketch as the steps so far have left it. */
    public Sketch sketch() {
        return sketch;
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

    /** Splits the wall at a point, or labels the vertex that is there, or stands a column there. Returns the vertex's id. */
    public String vertex(Point at, @Nullable String uses, @Nullable Double column) {
        return vertex(new Vertex(ids.fresh("v"), at, uses, column));
    }

    /** Adds an opening like this one on its edge, and returns its new id. */
    public String opening(Opening like) {
        Opening opening = like.named(ids.fresh("o"));
        replace(opening);
        return opening.id();
    }

    /** Adds an opening like this one on the edge that passes a point with a heading, unless one is there already. */
    public void opening(Opening like, Point at, Point heading) {
        if (sketch.near(Box.around(at, 1), Edge.class).stream()
                .flatMap(edge -> sketch.openings(edge.id()).stream())
                .noneMatch(other -> sketch.place(other).distance(at) < 1)) {
            hosting.add(like.named(ids.fresh("o")), at, heading);
            hosting.putDown();
        }
    }

    /** Adds an opening under its own id, on a line that has been drawn and may have been split since. */
    public void opening(Opening opening, Curve line) {
        if (sketch.cell(opening.edge()).orElse(null) instanceof Edge
                && sketch.curve(opening.edge()).equals(line)) {
            replace(opening);
        } else {
            hosting.add(opening, line.at(opening.at()), line.tangent(opening.at()));
            hosting.putDown();
        }
    }

    /** Stores a cell that differs from the one of its id only in its label, or any opening. */
    public void replace(Cell cell) {
        if (cell instanceof Opening opening) {
            Joinery.Size size = opening.size();
            if (!(Math.min(size.width(), size.height()) >= 1
                    && size.sill() >= 0
                    && Math.max(size.sill(), Math.max(size.width(), size.height())) <= Opening.LARGEST)) {
                throw new EditException(
                        "An opening's width and height must be from 1 mm to 100 m, and its sill from 0 to 100 m.");
            }
            if (!(opening.at() >= 0
                    && opening.at() <= sketch.curve(opening.edge()).length() + Tolerance.COINCIDENT)) {
                throw new EditException("The middle of an opening must lie on its wall.");
            }
        }
        journal.put(cell);
    }

    /** Gives an edge another bulge. Its openings keep their share of its length. */
    public void bend(String id, double bulge) {
        Curve old = sketch.curve(id);
        Curve bent = new Curve(old.from(), old.to(), bulge);
        hosting.lift(id, bent, opening -> opening.at() * bent.length() / old.length());
        Edge edge = noder.detach(id);
        noder.add(edge.between(id, edge.from(), edge.to(), bulge));
        noder.drain();
    }

    /** Moves vertices rigidly, and turns their columns with them. */
    public void move(Collection<String> vertices, Motion motion) {
        Map<String, Point> targets = new HashMap<>();
        for (String id : vertices) {
            Vertex vertex = sketch.vertex(id);
            targets.put(id, motion.apply(vertex.at()));
            if (vertex.column() != null) {
                journal.put(vertex.turned(motion.degrees(vertex.column())));
            }
        }
        move(targets);
    }

    /** Adds an edge under its own id, which stays with its first piece if it has to be split. */
    public void edge(String id, String from, String to, double bulge, WallLabel label) {
        noder.add(new Edge(id, from, to, bulge, label, Edge.UNTRACED, Edge.UNTRACED));
        noder.drain();
    }

    /** Moves vertices together. Their edges follow, and are noded where they land. */
    public void move(Map<String, Point> targets) {
        List<String> moved = targets.keySet().stream().sorted(Ids.ORDER).toList();
        edgesAt(moved).forEach(edge -> carryOpenings(sketch.edge(edge), targets));
        List<Edge> edges = edgesAt(moved).stream().map(noder::detach).toList();
        List<Vertex> vertices = moved.stream().map(sketch::vertex).toList();
        moved.forEach(journal::remove);
        Map<String, String> landed = new HashMap<>();
        for (Vertex vertex : vertices) {
            landed.put(
                    vertex.id(),
                    noder.place(new Vertex(
                            vertex.id(), requireNonNull(targets.get(vertex.id())), vertex.uses(), vertex.column())));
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
     * Deletes openings, columns, edges, and vertices with their edges; but the two edges of a plain bend become one. A wall that a deleted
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
            if (cell instanceof Opening) {
                journal.remove(cell.id());
            } else if (cell instanceof Edge) {
                edges.add(cell.id());
            } else if (cell instanceof Vertex vertex && vertex.column() != null) {
                journal.put(vertex.using(null).turned(null));
            } else if (cell instanceof Vertex && sketch.star(cell.id()).size() == 2) {
                bends.add(cell.id());
            } else if (cell instanceof Vertex) {
                edges.addAll(edgesAt(List.of(cell.id())));
            }
        }
        Set<String> ends = new LinkedHashSet<>();
        edges.forEach(hosting::discard);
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

    /** Changes every pin by a function, which gives null for one that is to be freed. */
    public void repin(Function<String, @Nullable String> change) {
        for (Cell cell : sketch.all(Cell.class)) {
            if (cell.uses() != null && !cell.uses().equals(change.apply(cell.uses()))) {
                journal.put(cell.using(change.apply(cell.uses())));
            }
            if (sketch.cell(cell.id()).orElseThrow() instanceof Face face
                    && (face.floor() != null || face.roof() != null)) {
                journal.put(face.decked(
                        face.floor() == null ? null : change.apply(face.floor()),
                        face.roof() == null ? null : change.apply(face.roof())));
            }
        }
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

    /** Openings keep their distance from the end that stays. If both move and the wall's length changes, they stay abreast. */
    private void carryOpenings(Edge edge, Map<String, Point> targets) {
        Curve old = sketch.curve(edge.id());
        Point from = targets.getOrDefault(edge.from(), old.from());
        Point to = targets.getOrDefault(edge.to(), old.to());
        if (from.distance(to) < 2 * Tolerance.COINCIDENT) {
            hosting.discard(edge.id());
            return;
        }
        Curve moved = new Curve(from, to, edge.bulge());
        double growth = moved.length() - old.length();
        hosting.lift(edge.id(), moved, opening -> {
            if (from.equals(old.from()) || Math.abs(growth) < Tolerance.COINCIDENT) {
                return opening.at();
            }
            return to.equals(old.to()) ? opening.at() + growth : moved.along(old.at(opening.at()));
        });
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
        return !sketch.vertex(vertex).isLabelled()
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
        Curve onto = new Curve(
                sketch.vertex(whole.from()).at(), sketch.vertex(whole.to()).at(), bulge);
        for (Side side : star) {
            if (whole.from().equals(whole.to())) {
                hosting.discard(side.edge());
            }
            Curve along = side.forward() == side.equals(star.get(1)) ? onto : onto.reversed();
            hosting.lift(side.edge(), along, opening -> along.along(sketch.place(opening)));
        }
        noder.detach(longer.id());
        noder.detach(shorter.id());
        journal.remove(vertex);
        noder.add(in.forward() ? whole : whole.reversed());
        noder.drain();
    }
}
