package poche.model.sketch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static poche.model.Draft.plan;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.geometry.Ring;
import poche.model.geometry.Segment;

class SketchTest {
    private final Sketch sketch = plan().box(6000, 4000).sketch();

    @Test
    void linesSplitWhereTheyCrossOrTouch() {
        draw(3000, -1000, 3000, 4000);
        assertThat(sketch.all(Vertex.class)).hasSize(7);
        assertThat(sketch.all(Edge.class)).hasSize(8);
        assertThat(faceAt(1000, 1000)).isNotEqualTo(faceAt(5000, 1000));
    }

    @Test
    void aLineDrawnOverAnotherMergesWithIt() {
        assertThat(draw(6000, 0, 0, 0).isEmpty()).isTrue();
        draw(2000, 0, 8000, 0);
        assertThat(sketch.all(Edge.class)).hasSize(6);
    }

    @Test
    void aWallsLabelSurvivesItsSplittingAndItsHealing() {
        WallLabel label = new WallLabel("fire", true);
        sketch.edit(edit -> edit.label("e1", label));
        draw(3000, 0, 3000, 4000);
        assertThat(Stream.of(edgeAt(1000, 0), edgeAt(5000, 0)))
                .extracting(Edge::label)
                .containsOnly(label);
        sketch.edit(edit -> edit.delete(List.of(edgeAt(3000, 2000).id())));
        assertThat(sketch.all(Edge.class)).hasSize(4);
        assertThat(edgeAt(3000, 0).label()).isEqualTo(label);
        assertThat(sketch.curve(edgeAt(3000, 0).id()).from()).isEqualTo(Point.ORIGIN);
    }

    @Test
    void bothPartsOfASplitRoomKeepItsSpaceAndTheLargerItsName() {
        Face garage = new Face("car", "garage", "Garage");
        sketch.edit(edit -> edit.relabel(faceAt(1, 1).id(), garage));
        draw(2000, 0, 2000, 4000);
        assertThat(faceAt(4000, 1000)).isEqualTo(garage);
        assertThat(faceAt(1000, 1000)).extracting(Face::uses, Face::name).containsExactly("garage", null);
    }

    @Test
    void aLabelledRoomOutlivesALargerOneThatItMergesWith() {
        draw(1000, 0, 1000, 4000);
        Face store = new Face("store", "garage", "Store");
        sketch.edit(edit -> edit.relabel(faceAt(500, 500).id(), store));
        sketch.edit(edit -> edit.delete(List.of(edgeAt(1000, 2000).id())));
        assertThat(faceAt(4000, 1000)).isEqualTo(store);
    }

    @Test
    void anIslandIsAHoleInItsRoomAndTakesItsSpace() {
        sketch.edit(edit -> edit.use(faceAt(1, 1).id(), "garage"));
        List<Point> corners = Ring.of(new Point(1000, 1000), new Point(2000, 1000), new Point(1000, 3000))
                .closed();
        sketch.edit(edit ->
                Segment.along(corners).forEach(side -> edit.wall(side.from(), side.to(), 0, WallLabel.AUTOMATIC)));
        assertThat(sketch.region(faceAt(1, 1).id()).area()).isEqualTo(23e6);
        assertThat(faceAt(1100, 1100).uses()).isEqualTo("garage");
    }

    @Test
    void aVertexDraggedOntoAnotherMergesWithIt() {
        sketch.edit(edit -> edit.move(Map.of("v3", new Point(0, 4000))));
        assertThat(sketch.all(Edge.class)).hasSize(3);
        assertThat(sketch.region(faceAt(1, 1).id()).area()).isEqualTo(12e6);
    }

    @Test
    void anArcThatIsSplitStaysOnItsCircle() {
        sketch.edit(edit -> edit.wall(Point.ORIGIN, new Point(6000, 0), 1, WallLabel.AUTOMATIC));
        draw(2000, 0, 2000, -5000);
        assertThat(sketch.all(Edge.class).stream()
                        .map(edge -> sketch.curve(edge.id()))
                        .filter(curve -> !curve.isStraight()))
                .hasSize(2)
                .allSatisfy(arc ->
                        assertThat(arc.centre().distance(new Point(3000, 0))).isLessThan(1e-6));
    }

    @Test
    void anEditThatFailsChangesNothing() {
        List<Cell> before = sketch.all(Cell.class);
        assertThatThrownBy(() -> sketch.edit(edit -> {
                    edit.delete(List.of("e1"));
                    edit.wall(Point.ORIGIN, new Point(1e9, 0), 0, WallLabel.AUTOMATIC);
                }))
                .hasMessage("A wall can be at most 10 km long.");
        assertThat(sketch.all(Cell.class)).isEqualTo(before);
    }

    private Change draw(double x1, double y1, double x2, double y2) {
        return sketch.edit(edit -> edit.wall(new Point(x1, y1), new Point(x2, y2), 0, WallLabel.AUTOMATIC));
    }

    private Face faceAt(double x, double y) {
        return sketch.faceAt(new Point(x, y));
    }

    private Edge edgeAt(double x, double y) {
        return sketch.near(Box.around(new Point(x, y), 1), Edge.class).get(0);
    }
}
