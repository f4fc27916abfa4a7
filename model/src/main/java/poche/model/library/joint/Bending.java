package poche.model.library.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import poche.model.geometry.Point;

/**
 * Bends a patch along a curve. All its edges are first divided at the same stations, so that their chords stay parallel
 * and a thin layer does not fold.
 */
public final class Bending {
    private final Patch patch;
    private final List<Point> vertices;
    private final List<Patch.Edge> edges = new ArrayList<>();
    private final List<List<Integer>> pieces = new ArrayList<>();

    private Bending(Patch patch) {
        this.patch = patch;
        this.vertices = new ArrayList<>(patch.vertices());
    }

    /** The x axis is what bends. Edges are divided at each vertex's x, and at the given ones. */
    public static Patch of(Patch patch, double[] stations, UnaryOperator<Point> bend) {
        Bending bending = new Bending(patch);
        TreeSet<Double> all =
                new TreeSet<>(patch.vertices().stream().map(Point::x).toList());
        Arrays.stream(stations).filter(x -> all.subSet(x - 1, x + 1).isEmpty()).forEach(all::add);
        patch.edges().forEach(edge -> bending.divide(edge, all));
        return new Patch(
                bending.vertices.stream().map(bend).toList(),
                List.copyOf(bending.edges),
                patch.materials(),
                patch.ports().stream()
                        .map(port -> new Patch.Port(
                                port.points(),
                                port.layers().stream().map(bending::steps).toList(),
                                bending.steps(port.corner())))
                        .toList(),
                patch.loops().stream()
                        .map(loop -> new Patch.Loop(bending.steps(loop.steps()), bend.apply(loop.beside())))
                        .toList());
    }

    private void divide(Patch.Edge edge, NavigableSet<Double> stations) {
        Point from = patch.vertices().get(edge.from());
        Point to = patch.vertices().get(edge.to());
        Set<Double> between = from.x() < to.x()
                ? stations.subSet(from.x(), false, to.x(), false)
                : stations.subSet(to.x(), false, from.x(), false).descendingSet();
        List<Integer> own = new ArrayList<>();
        int start = edge.from();
        for (double x : between) {
            vertices.add(from.towards(to, (x - from.x()) / (to.x() - from.x())));
            own.add(edges.size());
            edges.add(new Patch.Edge(start, vertices.size() - 1, edge.left(), edge.right()));
            start = vertices.size() - 1;
        }
        own.add(edges.size());
        edges.add(new Patch.Edge(start, edge.to(), edge.left(), edge.right()));
        pieces.add(own);
    }

    private List<Patch.Step> steps(List<Patch.Step> whole) {
        return whole.stream()
                .flatMap(step -> {
                    List<Integer> own = pieces.get(step.edge());
                    return IntStream.range(0, own.size())
                            .mapToObj(i ->
                                    new Patch.Step(own.get(step.sign() > 0 ? i : own.size() - 1 - i), step.sign()));
                })
                .toList();
    }
}
