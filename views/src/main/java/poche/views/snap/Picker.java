package poche.views.snap;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import poche.model.geometry.Box;
import poche.model.library.Slot;
import poche.model.sketch.Cell;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;
import poche.model.sketch.Vertex;
import poche.views.document.Document;
import poche.views.viewport.Pointer;

/** Finds the cell under the mouse: a vertex before an opening before an edge before a face. */
public final class Picker {
    /** How near the mouse must be, in pixels. */
    public static final double REACH = 7;

    private Picker() {}

    public static Cell cellAt(Pointer pointer, Document document) {
        return vertexAt(pointer, document.sketch())
                .<Cell>map(vertex -> vertex)
                .or(() -> openingAt(pointer, document))
                .or(() -> imageAt(pointer, document))
                .or(() -> edgeAt(pointer, document, REACH))
                .orElseGet(() -> document.sketch().faceAt(pointer.at()));
    }

    /** The cell under the mouse that could use a kind of detail. */
    public static Optional<Cell> cellFor(Slot slot, Pointer pointer, Document document) {
        return Stream.concat(
                        Stream.of(cellAt(pointer, document), document.sketch().faceAt(pointer.at())),
                        edgeAt(pointer, document, 2 * REACH).stream())
                .filter(cell -> cell.slot() == slot && !cell.id().equals(Face.OUTSIDE))
                .findFirst();
    }

    /** An opening is found by its place on the line too, since one that does not fit is not drawn. */
    private static Optional<Opening> openingAt(Pointer pointer, Document document) {
        Sketch sketch = document.sketch();
        return edgeAt(pointer, document, REACH).stream()
                .flatMap(edge -> sketch.openings(edge.id()).stream())
                .filter(opening ->
                        Math.abs(sketch.curve(opening.edge()).along(pointer.at()) - opening.at()) < opening.width() / 2)
                .min(Comparator.comparingDouble(opening -> sketch.place(opening).distance(pointer.at())));
    }

    private static Optional<Vertex> vertexAt(Pointer pointer, Sketch sketch) {
        return nearest(
                pointer, sketch, Vertex.class, vertex -> vertex.at().distance(pointer.at()), REACH * pointer.pixel());
    }

    /** The edge whose line is near, or whose wall is under the mouse. */
    public static Optional<Edge> edgeAt(Pointer pointer, Document document, double reach) {
        Sketch sketch = document.sketch();
        return imageAt(pointer, document)
                .map(cell -> cell instanceof Opening opening ? sketch.edge(opening.edge()) : cell)
                .filter(Edge.class::isInstance)
                .map(Edge.class::cast)
                .or(() -> nearest(
                        pointer,
                        sketch,
                        Edge.class,
                        edge -> sketch.curve(edge.id()).distance(pointer.at()),
                        reach * pointer.pixel()));
    }

    /** The sketch cell that the piece of drawing under the mouse projects to; for a compound joint, the nearest. */
    private static Optional<Cell> imageAt(Pointer pointer, Document document) {
        Sketch sketch = document.sketch();
        if (!pointer.showing().hasDrawing()) {
            return Optional.empty();
        }
        return document.figures().cellsAt(pointer.at()).stream()
                .flatMap(id -> sketch.cell(id).stream())
                .min(Comparator.comparingDouble(cell -> cell instanceof Vertex vertex
                        ? vertex.at().distance(pointer.at())
                        : cell instanceof Edge ? sketch.curve(cell.id()).distance(pointer.at()) : 0));
    }

    private static <T extends Cell> Optional<T> nearest(
            Pointer pointer, Sketch sketch, Class<T> kind, ToDoubleFunction<T> distance, double reach) {
        return sketch.near(Box.around(pointer.at(), reach), kind).stream()
                .filter(cell -> distance.applyAsDouble(cell) <= reach)
                .min(Comparator.comparingDouble(distance));
    }
}
