package poche.model.library.joint;

import poche.model.geometry.Point;
import poche.model.library.Profile;

/**
 * A wall that leaves a vertex.
 *
 * @param profile the wall as seen from the vertex
 * @param angle radians counter-clockwise from the first arm
 * @param length how far the wall can be relied on to run straight
 */
public record Arm(Profile profile, double angle, double length) {
    public Point direction() {
        return Point.unit(angle);
    }
}
