package poche.model.library.joint;

import java.util.List;
import poche.model.geometry.Point;
import poche.model.library.Column;

/**
 * A column at a vertex.
 *
 * @param at where its middle is, in the coordinates of the vertex's hub
 * @param angle radians from the vertex's first arm to the column's own x axis
 */
public record Post(Column column, Point at, double angle) {
    /** The column's coats in the vertex's coordinates. */
    public List<Column.Coat> coats() {
        Point axis = Point.unit(angle);
        return column.coats().stream()
                .map(coat -> new Column.Coat(
                        coat.level(),
                        coat.outline().map(point -> point.turned(axis).plus(at)),
                        coat.material()))
                .toList();
    }
}
