package poche.model.sketch;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import poche.model.geometry.Curve;
import poche.model.geometry.Motion;
import poche.model.geometry.Point;

/** A piece of a sketch that has been copied out of it: walls with their openings, columns, and the labels between. */
public final class Fragment {
    private record Piece(Curve curve, WallLabel label, List<Opening> openings) {}

    private final List<Piece> walls;
    private final List<Vertex> vertices;
    private final Map<Point, Face> rooms = new LinkedHashMap<>();

    /** Copies cells. A room brings its walls, and a room whose walls are all copied keeps its label. */
    public Fragment(Sketch sketch, Collection<String> cells) {
        Set<String> edges = edgesOf(sketch, cells);
        walls = edges.stream()
                .map(id -> new Piece(sketch.curve(id), sketch.edge(id).label(), sketch.openings(id)))
                .toList();
        vertices = verticesOf(sketch, cells).stream()
                .map(sketch::vertex)
                .filter(Vertex::isLabelled)
                .filter(vertex -> vertex.column() != null
                        || sketch.star(vertex.id()).stream().allMatch(side -> edges.contains(side.edge())))
                .toList();
        edges.stream()
                .flatMap(id -> Stream.of(sketch.edge(id).left(), sketch.edge(id).right()))
                .distinct()
                .map(sketch::face)
                .filter(face -> !face.isOutside() && face.isLabelled())
                .filter(face -> sketch.boundary(face.id()).stream().allMatch(side -> edges.contains(side.edge())))
                .forEach(face -> rooms.put(sketch.inside(face.id()), face));
    }

    /** The edges among some cells, and those round the rooms among them. */
    public static Set<String> edgesOf(Sketch sketch, Collection<String> cells) {
        Set<String> edges = new TreeSet<>(Ids.ORDER);
        for (String id : cells) {
            if (sketch.cell(id).orElse(null) instanceof Edge) {
                edges.add(id);
            } else if (!id.equals(Face.OUTSIDE)) {
                sketch.boundary(id).forEach(side -> edges.add(side.edge()));
            }
        }
        return edges;
    }

    /** The vertices that move when some cells do. */
    public static Set<String> verticesOf(Sketch sketch, Collection<String> cells) {
        Set<String> vertices = new TreeSet<>(Ids.ORDER);
        cells.stream()
                .filter(id -> sketch.cell(id).orElse(null) instanceof Vertex)
                .forEach(vertices::add);
        edgesOf(sketch, cells).stream()
                .map(sketch::edge)
                .forEach(edge -> vertices.addAll(List.of(edge.from(), edge.to())));
        return vertices;
    }

    public boolean isEmpty() {
        return walls.isEmpty() && vertices.isEmpty();
    }

    /** The point that it is held by: of the ends of its walls and its columns, the lowest, and then the leftmost. */
    public Point handle() {
        return Stream.concat(
                        walls.stream()
                                .flatMap(wall -> Stream.of(
                                        wall.curve().from(), wall.curve().to())),
                        vertices.stream().map(Vertex::at))
                .min(Comparator.comparingDouble(Point::y).thenComparingDouble(Point::x))
                .orElse(Point.ORIGIN);
    }

    /** Draws the copy. Where it lands on walls that are there, they merge, and an opening is not put on its own twin. */
    public void paste(Edit edit, Motion motion) {
        for (Piece wall : walls) {
            Curve curve = motion.apply(wall.curve());
            edit.wall(
                    curve.from(),
                    curve.to(),
                    curve.bulge(),
                    motion.mirrors() ? wall.label().reversed() : wall.label());
            for (Opening opening : wall.openings()) {
                edit.opening(
                        opening.hung(opening.opensLeft() != motion.mirrors(), opening.leftHand() != motion.mirrors()),
                        curve.at(opening.at()),
                        curve.tangent(opening.at()));
            }
        }
        for (Vertex vertex : vertices) {
            edit.vertex(
                    motion.apply(vertex.at()),
                    vertex.uses(),
                    vertex.column() == null ? null : motion.degrees(vertex.column()));
        }
        edit.settle();
        rooms.forEach((inside, label) -> {
            Face face = edit.sketch().faceAt(motion.apply(inside));
            if (!face.isOutside()) {
                edit.replace(face.using(label.uses())
                        .named(label.name())
                        .decked(label.floor(), label.roof())
                        .grouped(label.flat(), label.zone()));
            }
        });
    }
}
