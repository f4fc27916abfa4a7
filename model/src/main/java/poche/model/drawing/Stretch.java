package poche.model.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import poche.model.geometry.Tolerance;

/**
 * A part of an edge that belongs to a joint. Each edge has one at each end, or one from end to end.
 *
 * @param index its place among the edge's stretches
 */
record Stretch(Body body, int index, double start, double end, boolean atStart, boolean atEnd) implements Member {
    /** Cuts are rounded to this many steps a millimetre, so that joints that differ by rounding alone are one. */
    private static final double CUT_STEPS = 8;

    /** Merges what an edge's knots reach and what it touches, wherever that leaves no room for a run between them. */
    static List<Stretch> of(Body body, double fromStart, double fromEnd) {
        Strip strip = body.strip();
        double length = strip.curve().length();
        List<Interval> intervals = new ArrayList<>(body.contacts.size() + 2);
        intervals.add(new Interval(
                0, strip.curve().isStraight() || strip.profile().follows(strip.curve(), 0) ? fromStart : length));
        intervals.add(new Interval(length - fromEnd, length));
        body.contacts.forEach(contact -> intervals.add(contact.own()));
        intervals.sort(Comparator.comparingDouble(Interval::start));
        List<Stretch> stretches = new ArrayList<>();
        double start = 0;
        double end = 0;
        for (Interval interval : intervals) {
            if (interval.start() - end > 2 * Tolerance.PAST_MEETING + Tolerance.SHORTEST_RUN) {
                stretches.add(new Stretch(
                        body,
                        stretches.size(),
                        start,
                        rounded(end + Tolerance.PAST_MEETING),
                        stretches.isEmpty(),
                        false));
                start = length - rounded(length - interval.start() + Tolerance.PAST_MEETING);
            }
            end = Math.max(end, interval.end());
        }
        stretches.add(new Stretch(body, stretches.size(), start, length, stretches.isEmpty(), true));
        return List.copyOf(stretches);
    }

    /** How far from its vertex an arm is cut. */
    double cut() {
        return rounded(end - start);
    }

    private static double rounded(double distance) {
        return Math.rint(distance * CUT_STEPS) / CUT_STEPS;
    }

    /** The stretch with which an arm leaves its vertex. */
    static Stretch arm(Body vertex, int arm) {
        Body edge = vertex.links.get(arm);
        return edge.stretch(vertex.knot().arms().get(arm).forward() ? 0 : edge.members.size() - 1);
    }
}
