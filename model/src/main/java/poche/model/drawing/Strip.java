package poche.model.drawing;

import java.util.ArrayList;
import java.util.List;
import poche.model.geometry.Box;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Ring;
import poche.model.geometry.Tolerance;
import poche.model.library.Profile;

/** The band that an edge's wall would fill if it ran square from vertex to vertex. */
record Strip(String id, Curve curve, Profile profile) {
    /** A convex piece of the strip, widened by the clearance, and the positions that it spans. */
    record Slab(Ring ring, Box box, double start, double end) {}

    List<Slab> slabs() {
        double margin = Tolerance.CLEARANCE;
        double[] stations = curve.stations(-margin, curve.length() + margin, profile.halfWidth());
        List<Point> right =
                curve.points(stations, curve.unfolded(-profile.right().reach() - margin));
        List<Point> left = curve.points(stations, curve.unfolded(profile.left().reach() + margin));
        List<Slab> slabs = new ArrayList<>();
        for (int i = 1; i < stations.length; i++) {
            Ring ring = Ring.of(right.get(i - 1), right.get(i), left.get(i), left.get(i - 1));
            slabs.add(new Slab(ring, ring.box(), stations[i - 1], stations[i]));
        }
        return slabs;
    }

    Box box() {
        return curve.box().grown(profile.halfWidth() + 2 * Tolerance.CLEARANCE);
    }

    /** The positions that some points of a slab span. */
    Interval span(Slab slab, List<Point> points) {
        if (!profile.follows(curve, 0)) {
            return new Interval(slab.start(), slab.end());
        }
        double low = slab.end();
        double high = slab.start();
        for (Point point : points) {
            double along = Math.max(slab.start(), Math.min(slab.end(), curve.along(point)));
            low = Math.min(low, along);
            high = Math.max(high, along);
        }
        return new Interval(low, high);
    }
}
