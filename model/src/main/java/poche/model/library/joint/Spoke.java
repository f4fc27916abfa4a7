package poche.model.library.joint;

import java.util.List;
import java.util.stream.IntStream;
import poche.model.geometry.Point;
import poche.model.geometry.Ring;
import poche.model.geometry.Tolerance;
import poche.model.library.Layer;
import poche.model.library.Material;
import poche.model.library.Profile;

/**
 * An arm of a drawn joint in its place.
 *
 * @param profile the row as seen from the vertex
 * @param lines how far each of the lines that guides name lies to the arm's left
 * @param angle radians, from 0 to 2π
 * @param opening whether it is a door's or a window's row
 */
public record Spoke(Profile profile, List<Double> lines, double angle, boolean opening) {
    /**
     * A wall's lines are its points. An opening always has four: the inner face, the frame's two faces, and the outer face.
     *
     * @param flipped whether the drawing has the detail's left on the right here; a symmetric row may lie the other way
     */
    public static Spoke of(Profile profile, boolean flipped, double angle) {
        int count = profile.layerCount();
        int leaf =
                profile.wall().layers().stream().map(Layer::material).toList().indexOf(Material.LEAF);
        IntStream points = leaf < 0 ? IntStream.rangeClosed(0, count) : IntStream.of(0, leaf, leaf + 1, count);
        return new Spoke(
                profile,
                points.mapToObj(i -> profile.offset(profile.flipped() == flipped ? i : count - i) + 0.0)
                        .toList(),
                angle,
                leaf >= 0);
    }

    public Point direction() {
        return Point.unit(angle);
    }

    public Point at(double along, double across) {
        return new Point(along, across).turned(direction());
    }

    /** The arm's band between two distances from the vertex. */
    public Ring strip(double from, double to) {
        return band(from, to, -profile.right().reach(), profile.left().reach());
    }

    /** The band from the vertex, with the clearance that gives even a wall of no thickness some width. */
    Ring widened(double to) {
        return band(
                0,
                to,
                -profile.right().reach() - Tolerance.CLEARANCE,
                profile.left().reach() + Tolerance.CLEARANCE);
    }

    /** The band of one layer. */
    public Ring layer(int index, double from, double to) {
        return band(from, to, profile.offset(index + 1), profile.offset(index));
    }

    private Ring band(double from, double to, double one, double other) {
        double right = Math.min(one, other);
        double left = Math.max(one, other);
        return Ring.of(at(from, right), at(to, right), at(to, left), at(from, left));
    }
}
