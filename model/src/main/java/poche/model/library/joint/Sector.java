package poche.model.library.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Point;
import poche.model.geometry.Ring;
import poche.model.geometry.Segment;
import poche.model.geometry.Tolerance;
import poche.model.library.Flank;
import poche.model.library.Level;
import poche.model.library.Profile;

/** The angle from one arm counter-clockwise to the next, in which the first's left side meets the second's right. */
final class Sector {
    // The thresholds avoid round angles, at which rounding would decide the shape.
    /** Sides of different reach step, if they are this close to being in line. */
    private static final double STEP = Math.toRadians(29.5);
    /** They step up to this bend if a wall is too short to reach the mitre. */
    private static final double WIDEST_STEP = Math.toRadians(59.5);
    /** The mitre limit: a sharper corner is cut square. */
    private static final double SHARPEST_MITRE = Math.toRadians(44.5);
    /** Directions that differ by less are parallel. */
    private static final double PARALLEL = 1e-7;

    /** Says whether an arm is at least so long. */
    interface Lengths {
        boolean reaches(int arm, double distance);
    }

    /** One of the two facing sides. The normal points into the sector. */
    private record Side(int arm, Flank facing, Flank far, Level top, Point direction, Point normal) {
        Point at(double along, double across) {
            return direction.times(along).plus(normal, across);
        }
    }

    /**
     * How the sides join.
     *
     * @param trims what to take off which arm
     * @param split where the first arm's side ends and the second's begins; none if they never meet
     */
    record Join(
            List<Ring> fills,
            Map<Integer, Ring> trims,
            @Nullable Point split) {}

    private final Side first;
    private final Side second;
    private final double angle;
    private final double sin;
    private final double cos;
    private final Lengths lengths;

    Sector(List<Arm> arms, int from, int to, Lengths lengths) {
        Profile a = arms.get(from).profile();
        Profile b = arms.get(to).profile();
        Point alongA = arms.get(from).direction();
        Point alongB = arms.get(to).direction();
        first = new Side(from, a.left(), a.right(), a.top(), alongA, alongA.left());
        second =
                new Side(to, b.right(), b.left(), b.top(), alongB, alongB.left().times(-1));
        angle = arms.get(to).angle() - arms.get(from).angle() + (to > from ? 0 : 2 * Math.PI);
        sin = StrictMath.sin(angle);
        cos = StrictMath.cos(angle);
        this.lengths = lengths;
    }

    Join join(Level level) {
        return join(first.facing().reach(level), second.facing().reach(level), level);
    }

    /** The line between the layers that both sides add at this level, if both do. */
    Optional<Hub.Mitre> mitre(Level level) {
        Flank.Band a = first.facing().added(level);
        Flank.Band b = second.facing().added(level);
        if (a == null || b == null) {
            return Optional.empty();
        }
        Point inner = a.inner() + b.inner() == 0
                ? Point.ORIGIN
                : join(a.inner(), b.inner(), new Level(level.priority(), level.depth() + 1))
                        .split();
        Point outer = join(level).split();
        return inner == null || outer == null || inner.equals(outer)
                ? Optional.empty()
                : Optional.of(new Hub.Mitre(first.arm(), second.arm(), new Segment(inner, outer)));
    }

    private Join join(double a, double b, Level level) {
        if (first.arm() == second.arm()) {
            return freeEnd(a, b, level);
        }
        if (angle > 2 * Math.PI - SHARPEST_MITRE) {
            return cutSquare(a, b);
        }
        if (angle < Math.PI / 2) {
            return acute(a, b, level);
        }
        double bend = Math.abs(Math.PI - angle);
        boolean unequal = Math.max(a, b) * -cos > Math.min(a, b) + Tolerance.SLIVER * bend;
        if (unequal || bend < PARALLEL) {
            Side thick = a > b ? first : second;
            Side thin = a > b ? second : first;
            return bend < STEP || (bend < WIDEST_STEP && !sidesMeet())
                    ? step(thick, Math.max(a, b), thin, Math.min(a, b), level)
                    : lopsided(thick, Math.max(a, b), thin, Math.min(a, b));
        }
        Point meeting = first.at(meeting(a, b), a);
        return new Join(
                angle > Math.PI ? List.of(Ring.of(Point.ORIGIN, first.at(0, a), meeting, second.at(0, b))) : List.of(),
                Map.of(),
                meeting);
    }

    /** How far along one arm its line at one reach meets the other arm's line. */
    private double meeting(double own, double other) {
        return (other + own * cos) / sin;
    }

    private boolean sidesMeet() {
        double a = first.facing().reach();
        double b = second.facing().reach();
        return Math.abs(sin) > PARALLEL
                && lengths.reaches(first.arm(), meeting(a, b))
                && lengths.reaches(second.arm(), meeting(b, a));
    }

    /** The strips overlap and so mitre themselves, but a thick one's square end may poke through a thin one. */
    private Join acute(double a, double b, Level level) {
        Map<Integer, Ring> trims = new TreeMap<>();
        poke(first, a, second, level).ifPresent(ring -> trims.put(first.arm(), ring));
        poke(second, b, first, level).ifPresent(ring -> trims.put(second.arm(), ring));
        return new Join(List.of(), trims, sidesMeet() ? first.at(meeting(a, b), a) : null);
    }

    private Optional<Ring> poke(Side thick, double reach, Side thin, Level level) {
        double far = thin.far().reach(level);
        if (reach * cos < far + Tolerance.SLIVER
                || sin < PARALLEL
                || !lengths.reaches(
                        thin.arm(), meeting(-thin.far().reach(), thick.facing().reach()))) {
            return Optional.empty();
        }
        return Optional.of(Ring.of(thick.at(0, far / cos), thick.at(0, reach), thick.at(meeting(reach, -far), reach)));
    }

    /** A mitre that lies behind one arm's end and ahead of the other's. */
    private Join lopsided(Side thick, double reach, Side thin, double less) {
        Point meeting = thick.at(meeting(reach, less), reach);
        Point crossing = thick.at(0, less / -cos);
        Ring tip = Ring.of(crossing, thick.at(0, reach), meeting);
        return angle < Math.PI
                ? new Join(List.of(tip), Map.of(), meeting)
                : new Join(
                        List.of(Ring.of(Point.ORIGIN, crossing, thin.at(0, less))), Map.of(thick.arm(), tip), meeting);
    }

    /** The thick side ends square, and its finishes return round that end until they meet the thin side. */
    private Join step(Side thick, double reach, Side thin, double less, Level level) {
        double wrap = 0;
        for (Flank.Band band : thick.facing().bands()) {
            if (band.level().isBy(level)) {
                Level before = new Level(band.level().priority(), band.level().depth() + 1);
                boolean exposed = band.inner() > thin.facing().reach(before) + Tolerance.SLIVER;
                wrap = !band.core() && exposed && thin.top().isBy(before) ? wrap + band.outer() - band.inner() : 0;
            }
        }
        Point foot = thick.at(-wrap, Math.min(reach, (less + wrap * sin) / -cos));
        List<Ring> fills = new ArrayList<>();
        if (wrap > 0) {
            fills.add(Ring.of(Point.ORIGIN, thick.at(0, reach), thick.at(-wrap, reach), foot));
        }
        if (angle > Math.PI + PARALLEL) {
            fills.add(Ring.of(Point.ORIGIN, thick.at(0, Math.min(reach, less / -cos)), thin.at(0, less)));
        }
        return new Join(fills, Map.of(), foot);
    }

    /** The cut lies half the tip's width behind the vertex, so that each layer crosses it at its own thickness. */
    private Join cutSquare(double a, double b) {
        double half = Math.PI - angle / 2;
        double depth = (a + b) / 2;
        Point endA = first.at((a * StrictMath.sin(half) - depth) / StrictMath.cos(half), a);
        Point endB = second.at((b * StrictMath.sin(half) - depth) / StrictMath.cos(half), b);
        Point split = first.direction().plus(second.direction()).normalised().times(-depth);
        return new Join(List.of(Ring.of(Point.ORIGIN, first.at(0, a), endA, endB, second.at(0, b))), Map.of(), split);
    }

    /** The core ends at the vertex, and the other layers wrap round it. */
    private Join freeEnd(double a, double b, Level level) {
        double wrap = Math.max(finish(first.facing(), level), finish(second.facing(), level));
        Ring cap = Ring.of(first.at(0, a), first.at(-wrap, a), second.at(-wrap, b), second.at(0, b));
        return new Join(wrap > 0 ? List.of(cap) : List.of(), Map.of(), first.at(-wrap, 0));
    }

    private static double finish(Flank flank, Level level) {
        return flank.bands().stream()
                .filter(band -> !band.core() && band.level().isBy(level))
                .mapToDouble(band -> band.outer() - band.inner())
                .sum();
    }
}
