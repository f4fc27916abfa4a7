package poche.model.drawing;

import java.util.List;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.geometry.Ring;
import poche.model.geometry.Tolerance;
import poche.model.library.Profile;
import poche.model.library.joint.Arm;

/** Works out how far along each straight arm of a vertex the other straight arms and the knot's footprint reach. */
final class Reach {
    private Reach() {}

    /** In the hub's own coordinates. An arm that is an arc has no length here, and finds its contacts as any stranger does. */
    static double[] of(List<Arm> arms, double[] lengths, List<Ring> footprint) {
        Point[] directions = arms.stream().map(Arm::direction).toArray(Point[]::new);
        Ring[] bands = new Ring[lengths.length];
        double[] reach = new double[lengths.length];
        for (int i = 0; i < lengths.length; i++) {
            if (lengths[i] > 0) {
                Profile profile = arms.get(i).profile();
                Point direction = directions[i];
                bands[i] = new Box(
                                0,
                                -profile.right().reach(),
                                lengths[i],
                                profile.left().reach())
                        .grown(Tolerance.CLEARANCE)
                        .ring()
                        .map(corner -> corner.turned(direction));
                for (Ring ring : footprint) {
                    reach[i] = farthest(ring.clippedTo(bands[i]), direction, reach[i]);
                }
                for (int k = 0; k < i; k++) {
                    List<Point> common = lengths[k] > 0 ? bands[k].clippedTo(bands[i]) : List.of();
                    reach[i] = farthest(common, direction, reach[i]);
                    reach[k] = farthest(common, directions[k], reach[k]);
                }
            }
        }
        return reach;
    }

    private static double farthest(List<Point> points, Point direction, double least) {
        double most = least;
        for (Point point : points) {
            most = Math.max(most, point.dot(direction));
        }
        return most;
    }
}
