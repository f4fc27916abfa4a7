package poche.model.sketch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import poche.model.geometry.Box;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Tolerance;

/**
 * Adds vertices and edges so that edges meet only at vertices: lines split where they cross or touch, and what lies on
 * something else merges with it.
 *
 * <p>Splitting a line at a vertex within tolerance bends it, so its pieces are queued and tried afresh. This ends,
 * because each piece is shorter than its line and vertices keep their distance.
 */
final class Noder {
    private final Journal journal;
    private final Sketch sketch;
    private final Ids ids;
    private final Hosting hosting;
    private final Deque<Edge> pending = new ArrayDeque<>();
    private final Set<String> linked = new LinkedHashSet<>();
    private final Set<String> openedFaces = new LinkedHashSet<>();
    private final Set<String> loosened = new LinkedHashSet<>();

    Noder(Journal journal, Ids ids, Hosting hosting) {
        this.hosting = hosting;
        this.journal = journal;
        this.sketch = journal.sketch();
        this.ids = ids;
    }

    /** The id of the vertex at a point, which is made if there is none. */
    String vertexAt(Point point) {
        return existingAt(point).map(Vertex::id).orElseGet(() -> create(new Vertex(ids.fresh("v"), point, null)));
    }

    /** Adds a vertex, or gives its pin to the one that is there. Returns the id of the one that stands. */
    String place(Vertex vertex) {
        Optional<Vertex> there = existingAt(vertex.at());
        if (there.isPresent()
                && vertex.isLabelled()
                && (vertex.column() != null || there.get().column() == null)) {
            journal.put(there.get().using(vertex.uses()).turned(vertex.column()));
        }
        return there.map(Vertex::id).orElseGet(() -> create(vertex));
    }

    void add(Edge edge) {
        pending.add(edge);
    }

    Edge detach(String id) {
        Edge edge = sketch.edge(id);
        hosting.lift(id, sketch.curve(id), Opening::at);
        journal.remove(id);
        linked.remove(id);
        openedFaces.addAll(List.of(edge.left(), edge.right()));
        loosened.addAll(List.of(edge.from(), edge.to()));
        return edge;
    }

    /** Nodes all that is queued. */
    void drain() {
        while (!pending.isEmpty()) {
            Cancellation.check();
            Edge edge = pending.remove();
            if (edge.from().equals(edge.to())) {
                loosened.add(edge.from());
                continue;
            }
            Curve curve = new Curve(
                    sketch.vertex(edge.from()).at(), sketch.vertex(edge.to()).at(), edge.bulge());
            if (curve.length() > Tolerance.LONGEST) {
                throw new EditException("A wall can be at most 10 km long.");
            }
            if (!splitAtVertices(edge, curve) && !mergeWithTwin(edge, curve) && !cross(edge, curve)) {
                journal.put(edge);
                linked.add(edge.id());
            }
        }
        hosting.putDown();
    }

    /** Drops the vertices that have lost their last edge and hold no column, and lets the faces follow the edges. */
    void settle() {
        drain();
        loosened.stream()
                .filter(id -> sketch.has(id)
                        && sketch.star(id).isEmpty()
                        && sketch.vertex(id).column() == null)
                .forEach(journal::remove);
        if (!linked.isEmpty() || !openedFaces.isEmpty()) {
            new FaceTracer(journal, ids).retrace(linked, openedFaces, loosened);
        }
        linked.clear();
        openedFaces.clear();
        loosened.clear();
    }

    private Optional<Vertex> existingAt(Point point) {
        if (!(Math.abs(point.x()) <= Tolerance.FARTHEST && Math.abs(point.y()) <= Tolerance.FARTHEST)) {
            throw new EditException("A point can be at most 100,000 km from the origin.");
        }
        return sketch.near(Box.around(point, Tolerance.COINCIDENT), Vertex.class).stream()
                .filter(vertex -> vertex.at().distance(point) < Tolerance.COINCIDENT)
                .findFirst();
    }

    private String create(Vertex vertex) {
        journal.put(vertex);
        for (Edge edge : sketch.near(Box.around(vertex.at(), Tolerance.COINCIDENT), Edge.class)) {
            if (sketch.curve(edge.id()).distance(vertex.at()) < Tolerance.COINCIDENT) {
                pending.addFirst(detach(edge.id()));
            }
        }
        return vertex.id();
    }

    private boolean splitAtVertices(Edge edge, Curve curve) {
        List<Vertex> on = sketch.near(curve.box().grown(Tolerance.COINCIDENT), Vertex.class).stream()
                .filter(vertex ->
                        !vertex.id().equals(edge.from()) && !vertex.id().equals(edge.to()))
                .filter(vertex -> curve.distance(vertex.at()) < Tolerance.COINCIDENT)
                .sorted(Comparator.comparingDouble(vertex -> curve.along(vertex.at())))
                .collect(Collectors.toCollection(ArrayList::new));
        if (on.isEmpty()) {
            return false;
        }
        on.add(sketch.vertex(edge.to()));
        String from = edge.from();
        double start = 0;
        List<Edge> pieces = new ArrayList<>();
        for (Vertex vertex : on) {
            double end = curve.along(vertex.at());
            pieces.add(edge.between(
                    pieces.isEmpty() ? edge.id() : ids.fresh("e"), from, vertex.id(), curve.bulgeOf(end - start)));
            from = vertex.id();
            start = end;
        }
        // Ahead of the queue, so that a wall that was there is back before the one that may lie on it.
        Collections.reverse(pieces);
        pieces.forEach(pending::addFirst);
        return true;
    }

    /** The edge that was there keeps its id; what the newcomer pins overrules it. */
    private boolean mergeWithTwin(Edge edge, Curve curve) {
        for (Side side : sketch.star(edge.from())) {
            if (sketch.origin(side.twin()).equals(edge.to())
                    && sketch.curve(side).middle().distance(curve.middle()) < 2 * Tolerance.COINCIDENT) {
                Edge twin = sketch.edge(side.edge());
                journal.put(twin.labelled(
                        (side.forward() ? edge : edge.reversed()).label().over(twin.label())));
                return true;
            }
        }
        return false;
    }

    private boolean cross(Edge edge, Curve curve) {
        List<Point> crossings = new ArrayList<>();
        for (Edge other : sketch.near(curve.box(), Edge.class)) {
            Curve otherCurve = sketch.curve(other.id());
            if (!partForGood(curve, otherCurve)) {
                curve.crossings(otherCurve).stream()
                        .filter(point -> existingAt(point).isEmpty())
                        .forEach(crossings::add);
            }
        }
        if (crossings.isEmpty()) {
            return false;
        }
        pending.addFirst(edge);
        crossings.forEach(this::vertexAt);
        return true;
    }

    /** Whether two curves share an end and can have no other crossing, whatever rounding makes of them. */
    private static boolean partForGood(Curve a, Curve b) {
        for (Curve first : List.of(a, a.reversed())) {
            for (Curve second : List.of(b, b.reversed())) {
                if (first.from().equals(second.from())
                        && ((a.isStraight() && b.isStraight()) || first.grazes(second))) {
                    return true;
                }
            }
        }
        return false;
    }
}
