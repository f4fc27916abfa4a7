package poche.model.library.joint;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;
import poche.model.geometry.Tolerance;

/** Turns a tiling into a patch: straightens its borders into edges, and walks its outline from port to port. */
final class PatchTracer {
    /** A vertex this close to the line through its neighbours was only made by noding. */
    private static final double STRAIGHT = 3 / Tolerance.GRID;

    /** A port is not on the outline. Only a drawn joint can be so. */
    static final class BuriedPort extends RuntimeException {
        private static final long serialVersionUID = 1;

        BuriedPort() {
            super("a joint's outline does not lead from port to port");
        }
    }

    private final Tiles tiling;
    private final List<List<Point>> cuts;
    private final Map<Point, Integer> vertices = new LinkedHashMap<>();
    private final List<Patch.Edge> edges = new ArrayList<>();
    /** The steps that have the void on their right, by their segment. */
    private final Map<Segment, Patch.Step> outline = new LinkedHashMap<>();

    private final Map<Point, List<Segment>> leaving = new HashMap<>();
    private final Set<Segment> walked = new HashSet<>();

    PatchTracer(Tiles tiling, List<List<Point>> cuts) {
        this.tiling = tiling;
        this.cuts = cuts.stream()
                .map(cut -> cut.stream().map(Tiling::rounded).toList())
                .toList();
    }

    Patch trace() {
        straighten();
        Set<Point> portStarts = cuts.stream().map(cut -> cut.get(0)).collect(Collectors.toSet());
        List<Patch.Port> ports = new ArrayList<>();
        for (List<Point> cut : cuts) {
            List<List<Patch.Step>> layers = Segment.along(cut).stream()
                    .map(layer -> walk(layer.from(), layer.to()::equals))
                    .toList();
            ports.add(new Patch.Port(
                    cut.stream().map(this::vertex).toList(),
                    layers,
                    walk(cut.get(cut.size() - 1), portStarts::contains)));
        }
        List<Patch.Loop> loops = new ArrayList<>();
        for (Segment start : outline.keySet()) {
            if (!walked.contains(start)) {
                loops.add(loop(start));
            }
        }
        return new Patch(
                List.copyOf(vertices.keySet()),
                List.copyOf(edges),
                List.copyOf(tiling.materials()),
                List.copyOf(ports),
                List.copyOf(loops));
    }

    /** Replaces each run of segments between junctions by as few edges as follow it. */
    private void straighten() {
        Map<Point, List<Point>> neighbours = new TreeMap<>();
        for (Segment border : tiling.borders()) {
            neighbours.computeIfAbsent(border.from(), key -> new ArrayList<>()).add(border.to());
            neighbours.computeIfAbsent(border.to(), key -> new ArrayList<>()).add(border.from());
        }
        Set<Point> junctions = new TreeSet<>();
        cuts.forEach(junctions::addAll);
        neighbours.keySet().stream()
                .filter(point -> requireNonNull(neighbours.get(point)).size() != 2)
                .forEach(junctions::add);
        // What the junctions leave are plain rings. Each starts at its least point, which is a true corner.
        for (Point start :
                Stream.concat(junctions.stream(), neighbours.keySet().stream()).toList()) {
            List<Point> open = neighbours.getOrDefault(start, List.of());
            while (!open.isEmpty()) {
                List<Point> chain = new ArrayList<>(List.of(start));
                Point at = start;
                do {
                    Point next = requireNonNull(neighbours.get(at)).remove(0);
                    requireNonNull(neighbours.get(next)).remove(at);
                    chain.add(next);
                    at = next;
                } while (!at.equals(start) && !junctions.contains(at));
                Segment first = new Segment(chain.get(0), chain.get(1));
                addEdges(chain, tiling.cellOnLeft(first), tiling.cellOnLeft(first.reversed()));
            }
        }
    }

    /** Douglas and Peucker's method. */
    private void addEdges(List<Point> chain, int left, int right) {
        Segment whole = new Segment(chain.get(0), chain.get(chain.size() - 1));
        boolean closed = whole.from().equals(whole.to());
        int farthest = 0;
        double most = closed ? 0 : STRAIGHT;
        for (int i = 1; i < chain.size() - 1; i++) {
            double distance = closed
                    ? whole.from().distance(chain.get(i))
                    : Curve.line(whole.from(), whole.to()).distance(chain.get(i));
            if (distance > most) {
                most = distance;
                farthest = i;
            }
        }
        if (farthest > 0) {
            addEdges(chain.subList(0, farthest + 1), left, right);
            addEdges(chain.subList(farthest, chain.size()), left, right);
            return;
        }
        if (right == Tiles.VOID) {
            addOutline(whole, new Patch.Step(edges.size(), 1));
        }
        if (left == Tiles.VOID) {
            addOutline(whole.reversed(), new Patch.Step(edges.size(), -1));
        }
        edges.add(new Patch.Edge(vertex(whole.from()), vertex(whole.to()), left, right));
    }

    private void addOutline(Segment segment, Patch.Step step) {
        outline.put(segment, step);
        leaving.computeIfAbsent(segment.from(), key -> new ArrayList<>()).add(segment);
    }

    private int vertex(Point point) {
        return vertices.computeIfAbsent(point, key -> vertices.size());
    }

    /** From a point of a cut, where the outline does not branch, to the first point that ends the walk. */
    private List<Patch.Step> walk(Point from, Predicate<Point> ends) {
        List<Patch.Step> steps = new ArrayList<>();
        Segment at = Optional.ofNullable(leaving.get(from))
                .orElseThrow(BuriedPort::new)
                .get(0);
        while (walked.add(at)) {
            steps.add(requireNonNull(outline.get(at)));
            if (ends.test(at.to())) {
                return List.copyOf(steps);
            }
            at = next(at);
        }
        throw new BuriedPort();
    }

    private Patch.Loop loop(Segment start) {
        List<Patch.Step> steps = new ArrayList<>();
        Segment longest = start;
        for (Segment at = start; walked.add(at); at = next(at)) {
            steps.add(requireNonNull(outline.get(at)));
            longest = at.length() > longest.length() ? at : longest;
        }
        Curve side = Curve.line(longest.from(), longest.to());
        return new Patch.Loop(List.copyOf(steps), side.at(side.length() / 2, -Tolerance.SLIVER / 2));
    }

    /** The sharpest right turn keeps to the same piece of void. */
    private Segment next(Segment arriving) {
        Point heading = arriving.to().minus(arriving.from());
        return Collections.min(
                requireNonNull(leaving.get(arriving.to())),
                Comparator.comparingDouble(next -> next.to().equals(arriving.from())
                        ? Math.PI
                        : heading.angleTo(next.to().minus(next.from()))));
    }
}
