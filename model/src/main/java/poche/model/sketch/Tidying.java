package poche.model.sketch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import poche.model.geometry.Box;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;
import poche.model.geometry.Tolerance;

/**
 * Draws lines that were not made to meet exactly as their author meant them. Longer lines go first and stay put, and
 * the ends of later ones move to them. Last, loose ends are run on to the wall ahead, or cut back to the one that they
 * overshot.
 */
public final class Tidying {
    /** Any end this close to another end or to a line is on it. */
    public static final double WELD = 30;

    /** A loose end reaches this far: enough for a wall that was drawn up to another's face. */
    private static final double REACH = 160;

    /** Something that was changed, and where. */
    public record Repair(String what, Point at) {}

    private final Sketch sketch;
    private final Edit edit;
    private final List<Repair> repairs;

    private Tidying(Sketch sketch, Edit edit, List<Repair> repairs) {
        this.sketch = sketch;
        this.edit = edit;
        this.repairs = repairs;
    }

    public static List<Repair> draw(List<Stroke> strokes, Sketch sketch) {
        List<Repair> repairs = new ArrayList<>();
        sketch.edit(edit -> {
            Tidying tidying = new Tidying(sketch, edit, repairs);
            Set<Point> given = new HashSet<>();
            strokes.stream()
                    .sorted(Comparator.comparingDouble(Stroke::length).reversed())
                    .forEach(stroke -> given.addAll(tidying.add(stroke)));
            sketch.all(Vertex.class).forEach(vertex -> tidying.trimOvershoot(vertex.id(), given));
            sketch.all(Vertex.class).forEach(vertex -> tidying.extend(vertex.id()));
        });
        return repairs;
    }

    /** Returns the line's two ends as they were drawn. */
    private List<Point> add(Stroke stroke) {
        Point from = snapped(stroke.from(), stroke.to());
        Point to = snapped(stroke.to(), stroke.from());
        if (stroke.length() < WELD / 2 || from.distance(to) < WELD / 2) {
            repairs.add(new Repair("Dropped a line " + millimetres(stroke.length()) + " long", stroke.from()));
            return List.of();
        }
        noteGap(stroke.from(), from);
        noteGap(stroke.to(), to);
        if (stroke.bulge() != 0) {
            edit.wall(from, to, stroke.bulge(), stroke.label());
            return List.of(from, to);
        }
        List<Point> path = through(Curve.line(from, to));
        boolean repeated = false;
        for (Segment piece : Segment.along(path)) {
            Point middle = piece.from().towards(piece.to(), 0.5);
            repeated |= sketch.near(Box.around(middle, Tolerance.COINCIDENT), Edge.class).stream()
                    .map(edge -> sketch.curve(edge.id()))
                    .anyMatch(curve -> Stream.of(piece.from(), middle, piece.to())
                            .allMatch(end -> curve.distance(end) < Tolerance.COINCIDENT));
            edit.wall(piece.from(), piece.to(), 0, stroke.label());
        }
        if (repeated) {
            repairs.add(new Repair("Merged a repeated line", from.towards(to, 0.5)));
        }
        return List.of(from, to);
    }

    /** The end moved onto a vertex or a line within reach; along its own line if that is not far. */
    private Point snapped(Point end, Point other) {
        Optional<Vertex> vertex = vertexNear(end, WELD);
        if (vertex.isPresent()) {
            return vertex.get().at();
        }
        return curvesNear(end, WELD)
                .min(Comparator.comparingDouble(curve -> curve.distance(end)))
                .map(curve -> end.equals(other)
                        ? curve.nearest(end)
                        : ahead(end, other, curve, -2 * WELD, 2 * WELD).orElse(curve.nearest(end)))
                .orElse(end);
    }

    /** A line's points: its ends, and the vertices that it passes close by. A loose end comes to the line instead. */
    private List<Point> through(Curve line) {
        List<Point> path = new ArrayList<>(List.of(line.from(), line.to()));
        for (Vertex vertex : sketch.near(line.box().grown(WELD), Vertex.class)) {
            double along = line.along(vertex.at());
            double miss = line.distance(vertex.at());
            if (!sketch.has(vertex.id()) || miss > WELD || along < WELD / 2 || along > line.length() - WELD / 2) {
                continue;
            }
            Point target = looseFrom(vertex.id())
                    .flatMap(back -> ahead(vertex.at(), back, line, -2 * WELD, 2 * WELD))
                    .orElse(vertex.at());
            if (miss >= Tolerance.COINCIDENT) {
                repairs.add(new Repair("Closed a gap of " + millimetres(miss), target));
                edit.move(Map.of(vertex.id(), target));
            }
            path.add(miss >= Tolerance.COINCIDENT ? target : vertex.at());
        }
        path.sort(Comparator.comparingDouble(line::along));
        return path;
    }

    /** A short loose piece that only a crossing made. A short wall that was drawn as such stays. */
    private void trimOvershoot(String vertex, Set<Point> given) {
        if (sketch.star(vertex).size() == 1) {
            Side side = sketch.star(vertex).get(0);
            Curve stub = sketch.curve(side);
            if (stub.length() <= REACH
                    && !given.contains(stub.to())
                    && sketch.star(sketch.origin(side.twin())).size() > 2) {
                repairs.add(new Repair("Cut back an overshoot of " + millimetres(stub.length()), stub.to()));
                edit.delete(List.of(side.edge()));
            }
        }
    }

    /** Runs a loose end on to the wall ahead, or to a corner with another loose end, or to a vertex nearly ahead. */
    private void extend(String id) {
        Optional<Point> back = looseFrom(id);
        if (back.isEmpty()) {
            return;
        }
        Point end = sketch.vertex(id).at();
        Map<Point, List<String>> options = new HashMap<>();
        curvesNear(end, REACH)
                .forEach(curve -> ahead(end, back.get(), curve, Tolerance.COINCIDENT, REACH)
                        .ifPresent(hit -> options.put(
                                vertexNear(hit, WELD).map(Vertex::at).orElse(hit), List.of(id))));
        Curve onward = Curve.line(end, end.plus(end.minus(back.get()).normalised(), REACH));
        for (Vertex other : sketch.near(Box.around(end, 2 * REACH), Vertex.class)) {
            if (!other.id().equals(id) && !other.at().equals(back.get())) {
                if (onward.distance(other.at()) <= WELD) {
                    options.put(other.at(), List.of(id));
                }
                looseFrom(other.id())
                        .map(behind -> Curve.line(
                                other.at(),
                                other.at().plus(other.at().minus(behind).normalised(), REACH)))
                        .ifPresent(ray -> onward.crossings(ray)
                                .forEach(corner -> options.putIfAbsent(corner, List.of(id, other.id()))));
            }
        }
        options.keySet().stream()
                .min(Comparator.comparingDouble(end::distance).thenComparing(Comparator.naturalOrder()))
                .ifPresent(target -> {
                    noteGap(end, target);
                    edit.move(requireNonNull(options.get(target)).stream()
                            .collect(Collectors.toMap(vertex -> vertex, vertex -> target)));
                });
    }

    /** If the vertex is a loose end, the other end of its wall. */
    private Optional<Point> looseFrom(String vertex) {
        return sketch.star(vertex).size() == 1
                        && sketch.curve(sketch.star(vertex).get(0).edge()).isStraight()
                ? Optional.of(sketch.curve(sketch.star(vertex).get(0)).to())
                : Optional.empty();
    }

    /** Where the line from behind an end meets a curve, between two distances past that end. */
    private static Optional<Point> ahead(Point end, Point behind, Curve curve, double from, double to) {
        Point heading = end.minus(behind).normalised();
        return Curve.line(end.plus(heading, from), end.plus(heading, to)).crossings(curve).stream()
                .min(Comparator.comparingDouble(end::distance));
    }

    private Optional<Vertex> vertexNear(Point point, double reach) {
        return sketch.near(Box.around(point, reach), Vertex.class).stream()
                .filter(vertex -> vertex.at().distance(point) <= reach)
                .min(Comparator.comparingDouble(vertex -> vertex.at().distance(point)));
    }

    private Stream<Curve> curvesNear(Point point, double reach) {
        return sketch.near(Box.around(point, reach), Edge.class).stream()
                .map(edge -> sketch.curve(edge.id()))
                .filter(curve -> curve.distance(point) <= reach);
    }

    private void noteGap(Point from, Point to) {
        if (from.distance(to) >= Tolerance.COINCIDENT) {
            repairs.add(new Repair("Closed a gap of " + millimetres(from.distance(to)), to));
        }
    }

    private static String millimetres(double length) {
        return String.format(Locale.ROOT, length < 1 && length > 0 ? "%.2f mm" : "%.0f mm", length);
    }
}
