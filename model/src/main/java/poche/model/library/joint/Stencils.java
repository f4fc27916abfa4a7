package poche.model.library.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import poche.model.geometry.Point;
import poche.model.library.DrawnJoint;
import poche.model.library.Joinery;
import poche.model.library.Library;
import poche.model.library.Profile;
import poche.model.library.Wall;

/** Puts a library's drawn joints on arms, and remembers what came of it. Safe for several threads. */
public final class Stencils {
    private static final int CAPACITY = 4096;

    /** A joint is out of its range once it reaches this many times as far as it was drawn. */
    private static final double MOST_GROWTH = 2;

    private static final double SAME_ANGLE = 1e-4;

    /** The angles, in degrees, that an arm can take while the others stay as drawn. */
    public record Range(double least, double most) {}

    private record Trial(DrawnJoint joint, List<Spoke> spokes, boolean mirrored) {}

    private final Library library;
    private final Map<Trial, Stencil> stencils = new ConcurrentHashMap<>();
    private final Map<Stencil, Impression> impressions = new ConcurrentHashMap<>();

    public Stencils(Library library) {
        this.library = library;
    }

    /** The joint as it is drawn. */
    public Stencil drawn(DrawnJoint joint) {
        return at(joint, joint.legs().stream().map(DrawnJoint.Leg::angle).toList());
    }

    /** The joint with its arms at other angles, in degrees. */
    public Stencil at(DrawnJoint joint, List<Double> degrees) {
        List<Spoke> spokes = new ArrayList<>();
        for (int i = 0; i < degrees.size(); i++) {
            DrawnJoint.Leg leg = joint.legs().get(i);
            Profile profile = library.detail(leg.accepts().get(0)).orElseThrow() instanceof Joinery joinery
                    ? joinery.row(profile(joint.legs().get(1)).reversed(), leg.flipped())
                    : profile(leg);
            spokes.add(Spoke.of(profile, leg.flipped(), Math.toRadians(degrees.get(i))));
        }
        return on(joint, spokes, false);
    }

    /** The joint on the spokes that are given for its legs. */
    public Stencil on(DrawnJoint joint, List<Spoke> spokes, boolean mirrored) {
        return bounded(stencils)
                .computeIfAbsent(new Trial(joint, spokes, mirrored), trial -> Stencil.of(joint, spokes, mirrored));
    }

    /** The patch of the joint as it is drawn, unless it has a flaw. */
    public Optional<Patch> patch(DrawnJoint joint) {
        return Optional.ofNullable(impression(drawn(joint)).patch());
    }

    public Impression impression(Stencil stencil) {
        return bounded(impressions).computeIfAbsent(stencil, Impression::of);
    }

    /** Why a stencil cannot be used: its angles are outside the author's limits, or it has a flaw. */
    public Optional<Flaw> objection(Stencil stencil) {
        for (int i = 1; i < stencil.spokes().size(); i++) {
            DrawnJoint.Leg leg = stencil.joint().legs().get(i);
            double degrees = degrees(stencil, i);
            if (degrees < leg.least() - SAME_ANGLE || degrees > leg.most() + SAME_ANGLE) {
                return Optional.of(
                        new Flaw(Flaw.Kind.SHAPE, "is outside the limits set for arm " + (i + 1), Point.ORIGIN));
            }
        }
        return flaw(stencil);
    }

    /** Why a stencil is no sound likeness of the joint as it is drawn. */
    public Optional<Flaw> flaw(Stencil stencil) {
        for (int i = 1; i < stencil.spokes().size(); i++) {
            double degrees = degrees(stencil, i);
            if ((degrees - 180) * (stencil.joint().legs().get(i).angle() - 180) < -SAME_ANGLE
                    || degrees <= degrees(stencil, i - 1)) {
                return Optional.of(new Flaw(Flaw.Kind.SHAPE, "is turned inside out", Point.ORIGIN));
            }
        }
        return stencil.reach() > MOST_GROWTH * drawn(stencil.joint()).reach()
                ? Optional.of(new Flaw(Flaw.Kind.SHAPE, "grows to a spike", Point.ORIGIN))
                : Optional.ofNullable(impression(stencil).flaw());
    }

    /** The range round the drawn angle in which the patch stays valid, in whole degrees, whatever the author's limits. */
    public Range range(DrawnJoint joint, int arm) {
        return new Range(limit(joint, arm, -1), limit(joint, arm, 1));
    }

    /** An arm's angle from the first, as the drawing counts it. */
    public static double degrees(Stencil stencil, int arm) {
        double turn = Math.toDegrees(stencil.spokes().get(arm).angle()
                        - stencil.spokes().get(0).angle())
                * (stencil.mirrored() ? -1 : 1);
        return turn < 0 ? turn + 360 : turn;
    }

    private double limit(DrawnJoint joint, int arm, int sign) {
        List<Double> angles =
                new ArrayList<>(joint.legs().stream().map(DrawnJoint.Leg::angle).toList());
        double reached = angles.get(arm);
        for (int step : new int[] {5, 1}) {
            for (double next = Math.rint(reached) + sign * step; next > 0 && next < 360; next += sign * step) {
                angles.set(arm, next);
                if (flaw(at(joint, angles)).isPresent()) {
                    break;
                }
                reached = next;
            }
        }
        return reached;
    }

    private Profile profile(DrawnJoint.Leg leg) {
        return library.profile((Wall) library.detail(leg.accepts().get(0)).orElseThrow(), leg.flipped());
    }

    private static <K, V> Map<K, V> bounded(Map<K, V> cache) {
        if (cache.size() > CAPACITY) {
            cache.clear();
        }
        return cache;
    }
}
