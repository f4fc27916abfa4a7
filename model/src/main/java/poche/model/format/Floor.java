package poche.model.format;

import java.util.List;
import java.util.Map;
import poche.model.geometry.Point;
import poche.model.library.Joinery;
import poche.model.library.Slot;
import poche.model.sketch.Stroke;

/**
 * One storey as another program has it, in millimetres with y up.
 *
 * @param rooms each room's name, by a point inside it
 */
public record Floor(String name, double height, List<Stroke> walls, List<Hole> holes, Map<Point, String> rooms) {
    /**
     * A door or a window that names no wall.
     *
     * @param heading along its width; left and right are as seen that way
     * @param leafless whether it is a plain opening
     */
    public record Hole(
            Point at,
            Point heading,
            Slot slot,
            Joinery.Size size,
            boolean opensLeft,
            boolean hingesAtStart,
            boolean leafless) {}
}
