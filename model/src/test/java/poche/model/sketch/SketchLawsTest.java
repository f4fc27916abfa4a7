package poche.model.sketch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import poche.model.Doodle;
import poche.model.geometry.Point;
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
