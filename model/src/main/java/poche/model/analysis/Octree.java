package poche.model.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import poche.model.geometry.Box;
import poche.model.geometry.Jts;
import poche.model.sketch.Cancellation;

/**
 * Relates two volumes by refining the octants that both boundaries come near, level by level, down to a tolerance. An
 * octant is evidence only where one volume fills or shuns it with that much to spare. So a gap or an overlap within the
 * tolerance counts as touching, and one of more than four times it never does. An octant is not divided along an axis in
 * which neither volume changes there.
 */
public final class Octree {
    public static final double FINEST = 0.5;

    private static final double NOTHING = 1e-6;

    private enum Colour {
        INSIDE,
        OUTSIDE,
        BOUNDARY
    }

    private record Octant(Box plan, double bottom, double top) {}

    /** A slice as an octant sees it, with the upright facets that pass through. Its children need try no others. */
    private record Seen(Volume.Slice slice, List<LineSegment> facets, Colour colour) {}

    /** An octant that waits, with what its parent saw of each volume. */
    private record Task(Octant octant, List<Seen> first, List<Seen> second) {}

    /** What one volume is like in an octant, and whether it changes there in plan and in height. */
    private record Look(Colour colour, boolean inPlan, boolean inHeight, List<Seen> seen) {}

    private final double tolerance;
    private boolean interiorsMeet;
    private boolean boundariesMeet;
    private boolean firstReachesOut;
    private boolean secondReachesOut;

    private Octree(double tolerance) {
        this.tolerance = tolerance;
    }

    /** The tolerance is in millimetres, and at least {@link #FINEST}. */
    public static Relation of(Volume first, Volume second, double tolerance) {
        return first.isNear(second, tolerance) ? new Octree(tolerance).relate(first, second) : Relation.DISJOINT;
    }

    private Relation relate(Volume first, Volume second) {
        Box both = first.box().union(second.box());
        Octant whole = new Octant(
                Box.around(both.centre(), Math.max(both.width(), both.height()) / 2),
                Math.min(first.bottom(), second.bottom()),
                Math.max(first.top(), second.top()));
        Deque<Task> open = new ArrayDeque<>(List.of(new Task(whole, all(first), all(second))));
        while (!open.isEmpty() && !(interiorsMeet && firstReachesOut && secondReachesOut)) {
            Cancellation.check();
            Task task = open.remove();
            Octant octant = task.octant();
            Look one = look(task.first(), octant, tolerance);
            Look other = look(task.second(), octant, tolerance);
            if (one.colour() == Colour.BOUNDARY && other.colour() == Colour.BOUNDARY) {
                List<Octant> parts = divide(
                        octant,
                        (one.inPlan() || other.inPlan()) && octant.plan().width() > tolerance,
                        ((one.inHeight() || other.inHeight()) && octant.top() - octant.bottom() > tolerance + NOTHING)
                                ? OptionalDouble.of(parting(octant, one, other))
                                : OptionalDouble.empty());
                if (parts.size() == 1) {
                    boundariesMeet = boundariesMeet
                            || bare(one, octant) == Colour.BOUNDARY
                            || bare(other, octant) == Colour.BOUNDARY;
                } else {
                    parts.forEach(part -> open.add(new Task(part, one.seen(), other.seen())));
                }
            } else {
                Colour firstHere = bare(one, octant);
                Colour secondHere = bare(other, octant);
                interiorsMeet |= (one.colour() == Colour.INSIDE && secondHere != Colour.OUTSIDE)
                        || (other.colour() == Colour.INSIDE && firstHere != Colour.OUTSIDE);
                firstReachesOut |= (one.colour() == Colour.INSIDE && secondHere != Colour.INSIDE)
                        || (other.colour() == Colour.OUTSIDE && firstHere != Colour.OUTSIDE);
                secondReachesOut |= (other.colour() == Colour.INSIDE && firstHere != Colour.INSIDE)
                        || (one.colour() == Colour.OUTSIDE && secondHere != Colour.OUTSIDE);
            }
        }
        return !interiorsMeet && !boundariesMeet
                ? Relation.DISJOINT
                : Relation.of(interiorsMeet || firstReachesOut != secondReachesOut, firstReachesOut, secondReachesOut);
    }

    private static List<Seen> all(Volume volume) {
        return volume.slices().stream()
                .map(slice -> new Seen(slice, slice.facets(), Colour.BOUNDARY))
                .toList();
    }

    private static Seen narrowed(Seen seen, Box box) {
        if (seen.colour() != Colour.BOUNDARY) {
            return seen;
        }
        RectangleLineIntersector square =
                new RectangleLineIntersector(new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY()));
        List<LineSegment> facets = new ArrayList<>(2);
        for (LineSegment facet : seen.facets()) {
            if (square.intersects(facet.p0, facet.p1)) {
                facets.add(facet);
            }
        }
        return new Seen(
                seen.slice(),
                facets,
                !facets.isEmpty()
                        ? Colour.BOUNDARY
                        : seen.slice().plan().intersects(Jts.point(box.centre())) ? Colour.INSIDE : Colour.OUTSIDE);
    }

    /** A volume's colour in an octant itself, with no margin. */
    private static Colour bare(Look wide, Octant octant) {
        return wide.colour() == Colour.BOUNDARY ? look(wide.seen(), octant, 0).colour() : wide.colour();
    }

    private static Look look(List<Seen> above, Octant octant, double margin) {
        double bottom = octant.bottom() - margin;
        double top = octant.top() + margin;
        Box square = octant.plan().grown(margin);
        List<Seen> seen = new ArrayList<>(2);
        Set<Colour> colours = EnumSet.noneOf(Colour.class);
        double covered = 0;
        int slices = 0;
        for (Seen each : above) {
            Volume.Slice slice = each.slice();
            if (slice.top() > bottom + NOTHING && slice.bottom() < top - NOTHING) {
                Seen here = narrowed(each, square);
                seen.add(here);
                colours.add(here.colour());
                covered += Math.min(top, slice.top()) - Math.max(bottom, slice.bottom());
                slices++;
            }
        }
        if (covered < top - bottom - 3 * NOTHING) {
            colours.add(Colour.OUTSIDE);
            slices++;
        }
        Colour colour = colours.size() == 1 ? colours.iterator().next() : Colour.BOUNDARY;
        return new Look(colour, colours.contains(Colour.BOUNDARY), slices > 1, seen);
    }

    /** Halving would close in on a level face over many steps, and leave each half to be refined in plan. */
    private double parting(Octant octant, Look one, Look other) {
        double middle = (octant.bottom() + octant.top()) / 2;
        return Stream.concat(one.seen().stream(), other.seen().stream())
                .flatMap(seen -> Stream.of(seen.slice().bottom(), seen.slice().top()))
                .flatMap(height -> Stream.of(height - tolerance, height + tolerance))
                .filter(height -> height > octant.bottom() + NOTHING && height < octant.top() - NOTHING)
                .min(Comparator.comparingDouble(height -> Math.abs(height - middle)))
                .orElse(middle);
    }

    private static List<Octant> divide(Octant octant, boolean inPlan, OptionalDouble height) {
        List<Box> plans = inPlan
                ? octant.plan().ring().points().stream()
                        .map(corner -> Box.of(List.of(corner, octant.plan().centre())))
                        .toList()
                : List.of(octant.plan());
        double middle = height.orElse(0);
        return plans.stream()
                .flatMap(plan -> height.isPresent()
                        ? Stream.of(new Octant(plan, octant.bottom(), middle), new Octant(plan, middle, octant.top()))
                        : Stream.of(new Octant(plan, octant.bottom(), octant.top())))
                .toList();
    }
}
