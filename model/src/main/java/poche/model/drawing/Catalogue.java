package poche.model.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import poche.model.geometry.Curve;
import poche.model.geometry.Placement;
import poche.model.geometry.Point;
import poche.model.library.Profile;
import poche.model.library.joint.Arm;
import poche.model.library.joint.Arrangement;
import poche.model.library.joint.Hub;
import poche.model.library.joint.Jamb;
import poche.model.library.joint.Meeting;
import poche.model.library.joint.Patch;
import poche.model.sketch.Side;
import poche.model.sketch.Sketch;

/** The hubs and joints that have been derived, by their arrangement, so that each is derived once however it is turned. */
final class Catalogue {
    private static final int CAPACITY = 4096;

    /** Angles are rounded to this many steps a degree, so that joints that differ by rounding alone are one. */
    private static final double ANGLE_STEPS = 1e6;

    private final Map<List<Arm>, Hub> hubs = recent();
    private final Map<Arrangement, Patch> patches = recent();
    private final Map<Jamb, Patch> jambs = recent();

    Patch patch(Arrangement arrangement) {
        return patches.computeIfAbsent(arrangement, Arrangement::derive);
    }

    Patch patch(Jamb jamb) {
        return jambs.computeIfAbsent(jamb, Jamb::derive);
    }

    /** The knot of a vertex, about the centre at which its strips end. The sketch gives the order of its arms. */
    Knot knot(String vertex, Point centre, Sketch sketch, Function<String, Strip> strips) {
        List<Side> star = sketch.star(vertex);
        int count = star.size();
        if (count == 0) {
            return new Knot(
                    vertex, new Hub(List.of()), new Placement(centre, Placement.IDENTITY.axis()), star, null, null);
        }
        List<Curve> curves = new ArrayList<>();
        List<Profile> profiles = new ArrayList<>();
        for (Side side : star) {
            Strip strip = strips.apply(side.edge());
            Meeting.Lead lead = side.forward()
                    ? new Meeting.Lead(strip.curve(), strip.profile(), 0)
                    : new Meeting.Lead(strip.curve().reversed(), strip.profile().reversed(), 0);
            curves.add(lead.curve());
            profiles.add(lead.profile().canonical().shifted(lead.miss(centre)));
        }
        long[] gaps = IntStream.range(0, count)
                .mapToLong(i -> gap(sketch.curve(star.get(i)), sketch.curve(star.get((i + 1) % count))))
                .toArray();
        int first = firstArm(profiles, gaps);
        List<Arm> endless = new ArrayList<>();
        List<Arm> real = new ArrayList<>();
        List<Side> sides = new ArrayList<>();
        Point axis = curves.get(first).tangent(0);
        for (int k = 0; k < count; k++) {
            int i = (first + k) % count;
            double angle = k == 0
                    ? 0
                    : bearing(
                            axis, curves.get(i).tangent(0), endless.get(k - 1).angle(), gaps[(i + count - 1) % count]);
            endless.add(new Arm(profiles.get(i), angle, Double.POSITIVE_INFINITY));
            real.add(new Arm(profiles.get(i), angle, straightLength(curves.get(i))));
            sides.add(star.get(i));
        }
        Hub hub = hubs.computeIfAbsent(endless, Hub::new);
        boolean fits = IntStream.range(0, count)
                .allMatch(i -> hub.isLongEnough(i, real.get(i).length()));
        return new Knot(
                vertex, fits ? hub : new Hub(real), new Placement(centre, axis), List.copyOf(sides), null, null);
    }

    /** The angle between neighbouring arms, in steps. */
    private static long gap(Curve from, Curve to) {
        return Math.round(Math.toDegrees(from.turnTo(to)) * ANGLE_STEPS);
    }

    /** An arm's angle from the first, rounded by itself so that errors do not add up, and never before the last. */
    private static double bearing(Point axis, Point direction, double last, long gap) {
        double angle = nearest(axis.angleTo(direction), last + Math.toRadians(gap / ANGLE_STEPS));
        return Math.max(
                last,
                Math.min(2 * Math.PI, Math.toRadians(Math.rint(Math.toDegrees(angle) * ANGLE_STEPS) / ANGLE_STEPS)));
    }

    /** The angle, give or take full turns, that is nearest to an estimate. */
    private static double nearest(double angle, double estimate) {
        return angle + 2 * Math.PI * Math.rint((estimate - angle) / (2 * Math.PI));
    }

    /** The arm from which the list of walls and angles reads least. */
    private static int firstArm(List<Profile> profiles, long[] gaps) {
        int count = gaps.length;
        Comparator<Integer> arm = Comparator.<Integer>comparingLong(i -> gaps[i % count])
                .thenComparing(i -> profiles.get(i % count).wall().id())
                .thenComparing(i -> profiles.get(i % count).flipped());
        int best = 0;
        for (int start = 1; start < count; start++) {
            int order = 0;
            for (int k = 0; k < count && order == 0; k++) {
                order = arm.compare(start + k, best + k);
            }
            best = order < 0 ? start : best;
        }
        return best;
    }

    /** An arc stays near its tangent for a quarter of its radius. */
    private static double straightLength(Curve curve) {
        return Math.min(curve.length(), 0.25 / Math.abs(curve.curvature()));
    }

    private static <K, V> Map<K, V> recent() {
        return new LinkedHashMap<>(16, 0.75f, true) {
            private static final long serialVersionUID = 1;

            @Override
            protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
                return size() > CAPACITY;
            }
        };
    }
}
