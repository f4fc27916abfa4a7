package poche.model.library.joint;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.library.Profile;

/**
 * A stretch of wall inside a joint, between two positions on its curve. Each end is at a vertex, or else is a port.
 */
public record Limb(
        Profile profile,
        Curve curve,
        double start,
        double end,
        @Nullable Root startRoot,
        @Nullable Root endRoot) {
    /** The arm of a vertex that an end of a limb is: the index of its node in the arrangement, and of the arm there. */
    public record Root(int node, int arm) {}

    /** A whole straight limb from the origin to a point, with no roots. */
    static Limb straight(Profile profile, Point to) {
        return new Limb(profile, Curve.line(Point.ORIGIN, to), 0, to.length(), null, null);
    }

    /** The line of the wall at an offset. Inside an arc, lines that would pass the centre stop at it. */
    public List<Point> line(double offset) {
        return curve.points(curve.stations(start, end, profile.halfWidth()), curve.unfolded(offset));
    }

    /** The wall's points across one end, from right to left as seen going out of the limb there. */
    List<Point> cut(boolean atEnd) {
        Profile outward = atEnd ? profile : profile.reversed();
        List<Point> points = new ArrayList<>();
        for (int i = 0; i <= profile.layerCount(); i++) {
            List<Point> line = line(profile.offset(outward.fromRight(i)));
            points.add(line.get(atEnd ? line.size() - 1 : 0));
        }
        return points;
    }
}
