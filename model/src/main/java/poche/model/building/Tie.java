package poche.model.building;

import java.util.Optional;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.library.Profile;
import poche.model.library.Wall;
import poche.model.sketch.Alignment;
import poche.model.sketch.Cell;
import poche.model.sketch.Edge;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;
import poche.model.sketch.Vertex;
import poche.model.usage.Resolution;

/**
 * A point that stays with a cell: a vertex, or a place on a wall or an opening.
 *
 * @param share how far along, from 0 to 1
 * @param side the wall's line, or one of its faces
 */
public record Tie(String cell, double share, Alignment side) {
    /** Empty if the cell is gone. */
    public Optional<Point> place(WorkingDrawing drawing) {
        Sketch sketch = drawing.sketch();
        Cell found = sketch.cell(cell).orElse(null);
        if (found instanceof Vertex vertex) {
            return Optional.of(vertex.at());
        }
        if (!(found instanceof Edge || found instanceof Opening)) {
            return Optional.empty();
        }
        Edge edge = found instanceof Opening opening ? sketch.edge(opening.edge()) : (Edge) found;
        Curve curve = found instanceof Opening opening ? sketch.curve(opening) : sketch.curve(cell);
        Resolution label = drawing.usage().label(edge.id());
        double across = 0;
        if (side != Alignment.CORE && label.detail() instanceof Wall wall) {
            Profile profile = drawing.library().profile(wall, label.flipped());
            across = edge.label().align().shift(profile) - side.shift(profile);
        }
        return Optional.of(curve.at(share * curve.length(), across));
    }

    /** The direction of the straight wall that it lies on, if it does. */
    Optional<Point> direction(Sketch sketch) {
        return sketch.cell(cell)
                .filter(Edge.class::isInstance)
                .map(edge -> sketch.curve(cell))
                .filter(Curve::isStraight)
                .map(curve -> curve.tangent(0));
    }
}
