package poche.views.viewport;

import java.util.List;
import javafx.scene.paint.Color;
import poche.model.drawing.Element;
import poche.model.geometry.Box;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;
import poche.model.sketch.Cell;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;
import poche.model.sketch.Vertex;
import poche.views.document.Document;

/** Lights cells: themselves in the sketch, and their fibres in the drawing. */
final class Highlight {
    private static final int MOST = 3000;

    private Highlight() {}

    static void paint(List<Cell> cells, double strength, Document document, Showing showing, Easel easel) {
        Color colour = easel.colour(Look.Role.SELECTED).deriveColor(0, 1, 1, strength);
        Sketch sketch = document.sketch();
        for (Cell cell : cells.size() > MOST
                ? cells.stream()
                        .filter(each -> isInView(each, sketch, easel.window()))
                        .limit(MOST)
                        .toList()
                : cells) {
            Color wash = colour.deriveColor(0, 1, 1, cell instanceof Face ? 0.16 : 0.4);
            if (showing.hasDrawing()) {
                List<Region> fibre = document.drawing().fibre(cell.id()).stream()
                        .flatMap(element -> element.pieces().stream())
                        .map(Element.Piece::region)
                        .toList();
                easel.areas(fibre, wash);
                easel.lines(
                        Region.dissolved(fibre).rings().stream()
                                .map(Ring::closed)
                                .toList(),
                        colour,
                        1.5,
                        false);
            } else if (cell instanceof Face face && !face.isOutside()) {
                easel.areas(List.of(sketch.region(face.id())), wash);
            }
            if (cell instanceof Edge) {
                easel.lines(List.of(sketch.curve(cell.id()).points()), colour, showing.hasSketch() ? 3.5 : 1, false);
            } else if (cell instanceof Opening opening) {
                easel.lines(List.of(sketch.curve(opening).points()), colour, showing.hasDrawing() ? 2 : 7, false);
            } else if (cell instanceof Vertex vertex) {
                easel.dot(vertex.at(), 5, colour, easel.colour(Look.Role.PAPER));
            }
        }
    }

    private static boolean isInView(Cell cell, Sketch sketch, Box window) {
        return cell instanceof Edge
                ? sketch.curve(cell.id()).box().meets(window)
                : !(cell instanceof Vertex vertex) || window.contains(vertex.at());
    }
}
