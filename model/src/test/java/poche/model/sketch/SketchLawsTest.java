package poche.model.sketch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import poche.model.Doodle;
import poche.model.geometry.Box;
import poche.model.geometry.Motion;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;
import poche.model.topology.FiniteSpace;
import poche.model.topology.Incidence;

class SketchLawsTest {
    @Property(seed = "3", tries = 150, shrinking = ShrinkingMode.OFF)
    void everyEditLeavesAPlanarComplex(@ForAll long seed) {
        Sketch sketch = new Sketch(new Ids());
        Doodle doodle = new Doodle(seed, sketch);
        for (int step = 0; step < 25; step++) {
            doodle.edit();
            assertPlanar(sketch);
        }
    }

    @Property(seed = "4", tries = 100, shrinking = ShrinkingMode.OFF)
    void undoingAllEditsPassesThroughEachEarlierState(@ForAll long seed) {
        Sketch sketch = new Sketch(new Ids());
        Doodle doodle = new Doodle(seed, sketch);
        Deque<List<Cell>> states = new ArrayDeque<>();
        Deque<Change> changes = new ArrayDeque<>();
        for (int step = 0; step < 20; step++) {
            states.push(sketch.all(Cell.class));
            changes.push(doodle.edit());
        }
        while (!changes.isEmpty()) {
            sketch.apply(changes.pop().inverse());
            assertThat(sketch.all(Cell.class)).isEqualTo(states.pop());
            assertPlanar(sketch);
        }
    }

    /** Closed rooms, which are what lets an edit leave the outside untraced, are moved over, round and into each other. */
    @Property(seed = "8", tries = 150, shrinking = ShrinkingMode.OFF)
    void theOutsideIsWhatAFreshTracingFinds(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch sketch = new Sketch(new Ids());
        for (Box box : List.of(
                new Box(0, 0, 4000, 4000),
                new Box(4000, 0, 8000, 4000),
                new Box(0, 4000, 4000, 8000),
                new Box(5000, 5000, 5500, 5500),
                new Box(1000, 1000, 1500, 1500))) {
            sketch.edit(edit -> Segment.along(box.ring().closed())
                    .forEach(side -> edit.wall(side.from(), side.to(), 0, WallLabel.AUTOMATIC)));
        }
        for (int step = 0; step < 5; step++) {
            List<Cell> cells = sketch.all(Cell.class);
            Set<String> moved = Fragment.verticesOf(
                    sketch, List.of(cells.get(random.nextInt(cells.size())).id()));
            Point by = new Point(random.nextInt(19) - 9, random.nextInt(19) - 9).times(500);
            sketch.edit(edit -> edit.move(moved, Motion.shift(Point.ORIGIN, by)));
            Sketch fresh = new Sketch(new Ids());
            fresh.edit(edit -> sketch.all(Edge.class)
                    .forEach(edge -> edit.wall(
                            sketch.curve(edge.id()).from(),
                            sketch.curve(edge.id()).to(),
                            0,
                            WallLabel.AUTOMATIC)));
            assertThat(sketch.boundary(Face.OUTSIDE).stream().map(sketch::curve))
                    .containsExactlyInAnyOrderElementsOf(fresh.boundary(Face.OUTSIDE).stream()
                            .map(fresh::curve)
                            .toList());
            assertPlanar(sketch);
        }
    }

    /** Euler's formula fails if edges cross unnoticed or a face is lost; the areas fail if a hole is misplaced. */
    private static void assertPlanar(Sketch sketch) {
        List<Edge> edges = sketch.all(Edge.class);
        List<String> vertices =
                sketch.all(Vertex.class).stream().map(Vertex::id).toList();
        int components = FiniteSpace.of(
                        vertices,
                        edges.stream()
                                .map(edge -> new Incidence<>(edge.from(), edge.to()))
                                .toList())
                .components()
                .size();
        assertThat(vertices.size() - edges.size() + sketch.all(Face.class).size())
                .as("V - E + F")
                .isEqualTo(1 + components);
        for (Edge edge : edges) {
            assertThat(sketch.curve(edge.id()).from())
                    .isEqualTo(sketch.vertex(edge.from()).at());
            assertThat(sketch.faceOf(sketch.next(new Side(edge.id(), true)))).isEqualTo(edge.left());
        }
        for (Face face : sketch.all(Face.class)) {
            if (!face.isOutside()) {
                Point inside = sketch.inside(face.id());
                assertThat(sketch.faceAt(inside)).isEqualTo(face);
                assertThat(sketch.boundary(face.id()).stream()
                                .mapToDouble(side -> sketch.curve(side).sweep(inside))
                                .sum())
                        .isPositive();
            }
        }
    }
}
