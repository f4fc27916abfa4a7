package poche.model.analysis;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import poche.model.geometry.Box;
import poche.model.geometry.Polygons;
import poche.model.geometry.Region;
import poche.model.sketch.Cancellation;

/**
 * Relates two volumes by refining the octants that both boundaries pass through, level by level, down to a tolerance. Each
 * octant is looked at with a margin of half that, so a gap or an overlap within the tolerance counts as touching, and one
 * of more than three times it never does. An octant is not divided along an axis in which neither volume changes there.
 */
public final class Octree {
    public static final double FINEST = 0.5;

    private enum Colour {
        INSIDE,
        OUTSIDE,
        BOUNDARY
    }

    private record Octant(Box plan, double bottom, double top) {}

    /** What one volume is like in an octant, and whether it changes there in plan and in height. */
    private record Look(Colour colour, boolean inPlan, boolean inHeight) {}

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
        Deque<Octant> open = new ArrayDeque<>(List.of(new Octant(
                Box.around(both.centre(), Math.max(both.width(), both.height()) / 2),
                Math.min(first.bottom(), second.bottom()),
                Math.max(first.top(), second.top()))));
        while (!open.isEmpty() && !(interiorsMeet && firstReachesOut && secondReachesOut)) {
            Cancellation.check();
            Octant octant = open.remove();
            Look one = look(first, octant);
            Look other = look(second, octant);
            if (one.colour() == Colour.BOUNDARY && other.colour() == Colour.BOUNDARY) {
                List<Octant> parts = divide(
                        octant,
                        (one.inPlan() || other.inPlan()) && octant.plan().width() > tolerance,
                        (one.inHeight() || other.inHeight()) && octant.top() - octant.bottom() > tolerance);
                boundariesMeet |= parts.size() == 1;
                open.addAll(parts.size() == 1 ? List.of() : parts);
            } else {
                interiorsMeet |= one.colour() != Colour.OUTSIDE && other.colour() != Colour.OUTSIDE;
                firstReachesOut |= one.colour() != Colour.OUTSIDE
                        && other.colour() != Colour.INSIDE
                        && (one.colour() == Colour.INSIDE || other.colour() == Colour.OUTSIDE);
                secondReachesOut |= other.colour() != Colour.OUTSIDE
                        && one.colour() != Colour.INSIDE
                        && (other.colour() == Colour.INSIDE || one.colour() == Colour.OUTSIDE);
            }
        }
        return !interiorsMeet && !boundariesMeet
                ? Relation.DISJOINT
                : Relation.of(interiorsMeet || firstReachesOut != secondReachesOut, firstReachesOut, secondReachesOut);
    }

    private Look look(Volume volume, Octant octant) {
        double bottom = octant.bottom() - tolerance / 2;
        double top = octant.top() + tolerance / 2;
        Geometry square = Polygons.shape(
                new Region(List.of(octant.plan().grown(tolerance / 2).ring())));
        Set<Colour> colours = EnumSet.noneOf(Colour.class);
        double covered = 0;
        int slices = 0;
        for (Volume.Slice slice : volume.slices()) {
            if (slice.top() > bottom && slice.bottom() < top) {
                colours.add(
                        !slice.plan().intersects(square)
                                ? Colour.OUTSIDE
                                : slice.plan().containsProperly(square) ? Colour.INSIDE : Colour.BOUNDARY);
                covered += Math.min(top, slice.top()) - Math.max(bottom, slice.bottom());
                slices++;
            }
        }
        if (covered < top - bottom - 1e-6) {
            colours.add(Colour.OUTSIDE);
            slices++;
        }
        Colour colour = colours.size() == 1 ? colours.iterator().next() : Colour.BOUNDARY;
        return new Look(colour, colours.contains(Colour.BOUNDARY), slices > 1);
    }

    private static List<Octant> divide(Octant octant, boolean inPlan, boolean inHeight) {
        List<Box> plans = inPlan
                ? octant.plan().ring().points().stream()
                        .map(corner -> Box.of(List.of(corner, octant.plan().centre())))
                        .toList()
                : List.of(octant.plan());
        double middle = (octant.bottom() + octant.top()) / 2;
        return plans.stream()
                .flatMap(plan -> inHeight
                        ? Stream.of(new Octant(plan, octant.bottom(), middle), new Octant(plan, middle, octant.top()))
                        : Stream.of(new Octant(plan, octant.bottom(), octant.top())))
                .toList();
    }
}
