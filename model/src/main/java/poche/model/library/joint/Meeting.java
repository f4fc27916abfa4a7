package poche.model.library.joint;

import java.util.ArrayList;
import java.util.List;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Tolerance;
import poche.model.library.Profile;

/**
 * Finds where the walls of a vertex meet. A wall that is aligned by a face has its core beside its edge, so the cores
 * meet beside the vertex, or not in one point at all. The centre is the point that lies in the most cores, and nearest
 * to their middles. It lies within every wall, as the vertex itself does, which is the last resort.
 */
public final class Meeting {
    /** A centre may take up this much of an edge, so that the centres at its two ends keep their order. */
    private static final double MOST_TAKEN = 0.45;

    /**
     * An edge as it leaves the vertex.
     *
     * @param shift how far the middle of its core lies to its left
     */
    public record Lead(Curve curve, Profile profile, double shift) {
        /** How far a point lies to the left of the middle of the core. */
        public double miss(Point point) {
            double miss = curve.offset(point) - shift;
            return Math.abs(miss) < Tolerance.SLIVER ? 0 : miss;
        }

        private boolean holds(Point point) {
            double along = curve.along(point);
            double turn = Math.abs(curve.curvature());
            return along <= MOST_TAKEN * curve.length()
                    && turn * (curve.length() - 2 * Math.min(0, along)) < (along < -Tolerance.SLIVER ? 6 : 7)
                    && turn * Math.abs(along) < 0.5
                    && miss(point) <= profile.left().reach() + Tolerance.SLIVER
                    && -miss(point) <= profile.right().reach() + Tolerance.SLIVER;
        }
    }

    private Meeting() {}

    public static Point centre(Point vertex, List<Lead> leads) {
        if (leads.stream().allMatch(lead -> lead.shift() == 0)) {
            return vertex;
        }
        double reach = 2
                * leads.stream()
                        .mapToDouble(lead -> lead.profile().wall().thickness())
                        .max()
                        .orElse(0);
        Point best = vertex;
        double least = cost(vertex, leads);
        for (Point candidate : candidates(leads)) {
            double cost = cost(candidate, leads);
            if (cost < least - Tolerance.SLIVER
                    && candidate.distance(vertex) <= reach
                    && leads.stream().allMatch(lead -> lead.holds(candidate))) {
                best = candidate;
                least = cost;
            }
        }
        return best;
    }

    /** The starts and crossings of the cores' middles, and of the lines that two cores in line have in common. */
    private static List<Point> candidates(List<Lead> leads) {
        List<Curve> lines = new ArrayList<>();
        for (Lead lead : leads) {
            lines.add(lead.curve().beside(0, lead.curve().length(), lead.shift()));
            for (Lead other : leads) {
                if (lead.curve().tangent(0).dot(other.curve().tangent(0)) < -0.99) {
                    double low = Math.max(
                            lead.shift() - lead.profile().halfCore(),
                            -other.shift() - other.profile().halfCore());
                    double high = Math.min(
                            lead.shift() + lead.profile().halfCore(),
                            -other.shift() + other.profile().halfCore());
                    Point start = lead.curve().at(0, (low + high) / 2);
                    lines.add(Curve.line(
                            start,
                            start.plus(lead.curve().tangent(0), lead.curve().length())));
                }
            }
        }
        List<Point> candidates = new ArrayList<>(lines.stream().map(Curve::from).toList());
        for (int i = 0; i < lines.size(); i++) {
            for (Curve other : lines.subList(0, i)) {
                candidates.addAll(lines.get(i).meetings(other));
            }
        }
        return candidates;
    }

    /** To lie outside a core, or on its very face, is far worse than to miss its middle. */
    private static double cost(Point point, List<Lead> leads) {
        double cost = 0;
        for (Lead lead : leads) {
            double miss = Math.abs(lead.miss(point));
            cost += miss + 1000 * Math.max(0, miss - 0.99 * lead.profile().halfCore());
        }
        return cost;
    }
}
