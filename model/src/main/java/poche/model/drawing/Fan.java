package poche.model.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import poche.model.geometry.Curve;
import poche.model.geometry.Placement;
import poche.model.geometry.Point;
import poche.model.library.Profile;
import poche.model.library.joint.Arm;
import poche.model.library.joint.Meeting;
import poche.model.sketch.Side;
import poche.model.sketch.Sketch;

/** The arms of a vertex about the centre at which its strips end, listed from the arm that makes equal vertices read alike. */
final class Fan {
    /** Angles are rounded to this many steps a degree, so that joints that differ by rounding alone are one. */
    private static final double ANGLE_STEPS = 1e6;

    private final List<Side> star;
    private final Curve[] curves;
    private final Profile[] profiles;
    private final long[] gaps;
    private final int first;
    private final Placement placement;

    /** The sketch gives the order of the arms. */
    Fan(String vertex, Point centre, Sketch sketch, Function<String, Strip> strips) {
        star = sketch.star(vertex);
        int count = star.size();
        curves = new Curve[count];
        profiles = new Profile[count];
        gaps = new long[count];
        Curve[] lines = new Curve[count];
        for (int i = 0; i < count; i++) {
            Side side = star.get(i);
            Strip strip = strips.apply(side.edge());
            Curve line = sketch.curve(side.edge());
            curves[i] = side.forward() ? strip.curve() : strip.curve().reversed();
            lines[i] = line.equals(strip.curve()) ? curves[i] : sketch.curve(side);
            Profile profile = side.forward() ? strip.profile() : strip.profile().reversed();
            profiles[i] = profile.canonical()
                    .shifted(
                            centre.equals(curves[i].from()) ? 0 : new Meeting.Lead(curves[i], profile, 0).miss(centre));
        }
        for (int i = 0; i < count; i++) {
            gaps[i] = Math.round(Math.toDegrees(lines[i].turnTo(lines[(i + 1) % count])) * ANGLE_STEPS);
        }
        first = firstArm();
        placement = new Placement(centre, count == 0 ? Placement.IDENTITY.axis() : curves[first].tangent(0));
    }

    Placement placement() {
        return placement;
    }

    List<Side> sides() {
        Side[] sides = new Side[star.size()];
        Arrays.setAll(sides, k -> star.get(index(k)));
        return List.of(sides);
    }

    /** The length of each arm, or 0 for an arc. */
    double[] lengths() {
        double[] lengths = new double[star.size()];
        Arrays.setAll(lengths, k -> curves[index(k)].isStraight() ? curves[index(k)].length() : 0);
        return lengths;
    }

    Form form(Catalogue catalogue) {
        List<Arm> endless = new ArrayList<>(star.size());
        for (int k = 0; k < star.size(); k++) {
            endless.add(new Arm(
                    profiles[index(k)],
                    k == 0
                            ? 0
                            : bearing(
                                    curves[index(k)].tangent(0),
                                    endless.get(k - 1).angle(),
                                    gaps[index(k - 1)]),
                    Double.POSITIVE_INFINITY));
        }
        Form form = catalogue.form(endless);
        for (int k = 0; k < star.size(); k++) {
            if (!form.hub().isLongEnough(k, straightLength(curves[index(k)]))) {
                return catalogue.form(IntStream.range(0, star.size())
                        .mapToObj(i -> new Arm(
                                endless.get(i).profile(), endless.get(i).angle(), straightLength(curves[index(i)])))
                        .toList());
            }
        }
        return form;
    }

    private int index(int arm) {
        return (first + arm) % star.size();
    }

    /** An arm's angle from the first, rounded by itself so that errors do not add up, and never before the last. */
    private double bearing(Point direction, double last, long gap) {
        double angle = placement.axis().angleTo(direction);
        angle += 2 * Math.PI * Math.rint((last + Math.toRadians(gap / ANGLE_STEPS) - angle) / (2 * Math.PI));
        return Math.max(
                last,
                Math.min(2 * Math.PI, Math.toRadians(Math.rint(Math.toDegrees(angle) * ANGLE_STEPS) / ANGLE_STEPS)));
    }

    /** The arm from which the list of walls and angles reads least. */
    private int firstArm() {
        int count = gaps.length;
        int best = 0;
        for (int start = 1; start < count; start++) {
            int order = 0;
            for (int k = 0; k < count && order == 0; k++) {
                int a = (start + k) % count;
                int b = (best + k) % count;
                order = Long.compare(gaps[a], gaps[b]);
                order = order != 0
                        ? order
                        : profiles[a].wall().id().compareTo(profiles[b].wall().id());
                order = order != 0 ? order : Boolean.compare(profiles[a].flipped(), profiles[b].flipped());
            }
            best = order < 0 ? start : best;
        }
        return best;
    }

    /** An arc stays near its tangent for a quarter of its radius. */
    private static double straightLength(Curve curve) {
        return Math.min(curve.length(), 0.25 / Math.abs(curve.curvature()));
    }
}
