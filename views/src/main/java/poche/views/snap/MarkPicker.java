package poche.views.snap;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import poche.model.building.Furnishing;
import poche.model.building.Mark;
import poche.model.building.Tie;
import poche.model.geometry.Box;
import poche.model.geometry.Curve;
import poche.model.sheet.Markings;
import poche.model.sketch.Alignment;
import poche.model.sketch.Edge;
import poche.model.sketch.Sketch;
import poche.model.sketch.Vertex;
import poche.views.document.Document;
import poche.views.viewport.Easel;
import poche.views.viewport.Pointer;

/** Finds the note, dimension or item under the mouse, and the point that a dimension could be tied to. */
public final class MarkPicker {
    private MarkPicker() {}

    public static Optional<Mark> markAt(Pointer pointer, Document document) {
        return document.marks().stream()
                .filter(mark -> Furnishing.of(mark, document.library())
                                .filter(item -> item.footprint().contains(pointer.at()))
                                .isPresent()
                        || Markings.handle(mark, document.drawing(), Easel.scaleOf(pointer.pixel()))
                                .filter(line -> line.distance(pointer.at()) <= Picker.REACH * pointer.pixel())
                                .isPresent())
                .reduce((under, over) -> over);
    }

    /** A vertex or a jamb if one is near, and else the nearest of a wall's faces and its line. */
    public static Optional<Tie> tieAt(Pointer pointer, Document document) {
        Sketch sketch = document.sketch();
        double reach = Picker.REACH * pointer.pixel();
        ToDoubleFunction<Tie> distance =
                tie -> tie.place(document.drawing()).orElseThrow().distance(pointer.at());
        List<Edge> edges = sketch.near(Box.around(pointer.at(), 600 + reach), Edge.class);
        Stream<Tie> points = Stream.concat(
                sketch.near(Box.around(pointer.at(), reach), Vertex.class).stream()
                        .map(vertex -> new Tie(vertex.id(), 0, Alignment.CORE)),
                edges.stream()
                        .flatMap(edge -> sketch.openings(edge.id()).stream())
                        .flatMap(opening -> Stream.of(0, 1).flatMap(end -> sides(opening.id(), end))));
        Stream<Tie> lines = edges.stream().flatMap(edge -> {
            Curve curve = sketch.curve(edge.id());
            return sides(
                    edge.id(),
                    Math.rint(1e4 * Math.max(0, Math.min(1, curve.along(pointer.at()) / curve.length()))) / 1e4);
        });
        return points.filter(tie -> distance.applyAsDouble(tie) <= reach)
                .min(Comparator.comparingDouble(distance))
                .or(() -> lines.filter(tie -> distance.applyAsDouble(tie) <= 2 * reach)
                        .min(Comparator.comparingDouble(distance)));
    }

    private static Stream<Tie> sides(String cell, double share) {
        return Stream.of(Alignment.values()).map(side -> new Tie(cell, share, side));
    }
}
