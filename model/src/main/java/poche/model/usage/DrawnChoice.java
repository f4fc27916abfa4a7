package poche.model.usage;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import poche.model.library.DrawnJoint;
import poche.model.library.Library;
import poche.model.library.Wall;
import poche.model.library.joint.Flaw;
import poche.model.library.joint.Seat;
import poche.model.library.joint.Stencil;
import poche.model.library.joint.Stencils;
import poche.model.sketch.Side;
import poche.model.sketch.Sketch;
import poche.model.sketch.Vertex;

/** Finds how drawn joints sit on the walls round a vertex. */
final class DrawnChoice {
    /** Angles are rounded to this many steps a degree, so that vertices that differ by rounding share their trials. */
    private static final double ANGLE_STEPS = 1e6;

    private final Library library;
    private final Sketch sketch;
    private final List<Side> star;
    private final Map<String, Resolution> arms;
    private final List<Seat.End> ends = new ArrayList<>(0);

    DrawnChoice(Library library, Sketch sketch, Vertex vertex, Map<String, Resolution> arms) {
        this.library = library;
        this.sketch = sketch;
        this.star = sketch.star(vertex.id());
        this.arms = arms;
    }

    /** Worked out when first needed. There are none at a vertex at which an edge has no wall. */
    private List<Seat.End> ends() {
        for (Side side : ends.isEmpty() && arms.size() == star.size() ? star : List.<Side>of()) {
            Resolution arm = requireNonNull(arms.get(side.edge()));
            double turn = Math.rint(Math.toDegrees(sketch.curve(star.get(0))
                                    .tangent(0)
                                    .angleTo(sketch.curve(side).tangent(0)))
                            * ANGLE_STEPS)
                    / ANGLE_STEPS;
            Wall wall = (Wall) requireNonNull(arm.detail());
            ends.add(new Seat.End(
                    wall.id(),
                    library.profile(wall, arm.flipped() == side.forward()),
                    Math.toRadians(turn < 0 ? turn + 360 : turn + 0.0)));
        }
        return ends;
    }

    private boolean isStraight() {
        return star.stream().allMatch(side -> sketch.curve(side.edge()).isStraight());
    }

    /** Whether no wall at the vertex has a finding of its own. */
    boolean isWhole() {
        return arms.size() == star.size() && arms.values().stream().allMatch(Resolution::isSound);
    }

    /** The first joint that automatic labels may take and that fits. */
    Optional<Resolution> firstFit() {
        for (DrawnJoint joint : library.joints()) {
            Optional<Resolution> fit = isCandidate(joint) ? fit(joint) : Optional.empty();
            if (fit.isPresent()) {
                return fit;
            }
        }
        return Optional.empty();
    }

    /** The first such joint whose ports mate, whatever the angles. */
    Optional<DrawnJoint> firstMate() {
        return library.joints().stream()
                .filter(this::isCandidate)
                .filter(this::mates)
                .findFirst();
    }

    boolean mates(DrawnJoint joint) {
        return !Seat.all(joint, ends()).isEmpty();
    }

    Optional<Resolution> fit(DrawnJoint joint) {
        return Seat.all(joint, ends()).stream()
                .filter(seat -> isStraight()
                        && library.stencils()
                                .objection(seat.stencil(ends, library))
                                .isEmpty())
                .findFirst()
                .map(seat -> new Resolution(
                        joint, seat.mirrored(), null, star.get(seat.first()).edge()));
    }

    /** Why a joint that mates does not fit. */
    String misfit(DrawnJoint joint) {
        Stencils stencils = library.stencils();
        Optional<Flaw> own = stencils.flaw(stencils.drawn(joint));
        if (own.isPresent()) {
            return joint.quoted() + " " + own.get().reason() + ". Mend it in the library.";
        }
        if (!isStraight()) {
            return joint.quoted() + " is drawn for straight walls, and one here is an arc. Use a joint rule.";
        }
        Stencil nearest = Seat.all(joint, ends()).stream()
                .map(seat -> seat.stencil(ends, library))
                .min(Comparator.comparingDouble(stencil -> IntStream.range(0, ends.size())
                        .mapToDouble(arm -> miss(stencil, arm))
                        .sum()))
                .orElseThrow();
        for (int arm = 1; arm < ends.size(); arm++) {
            Stencils.Range range = stencils.range(joint, arm);
            double least = Math.max(range.least(), joint.legs().get(arm).least());
            double most = Math.min(range.most(), joint.legs().get(arm).most());
            double degrees = Stencils.degrees(nearest, arm);
            if (degrees < least - 1e-3 || degrees > most + 1e-3) {
                return String.format(
                        Locale.ROOT,
                        "%s is good %s, and the walls meet here at %.1f°. Change the angle, or use another joint.",
                        joint.quoted(),
                        least >= most
                                ? String.format(Locale.ROOT, "only at %.0f°", least)
                                : String.format(Locale.ROOT, "from %.0f° to %.0f°", least, most),
                        degrees);
            }
        }
        return joint.quoted() + " " + stencils.objection(nearest).orElseThrow().reason()
                + " on these walls. Use another joint.";
    }

    /** The arms as a joint drawn for this vertex would have them, from the one after the widest gap or in a straight run. */
    List<DrawnJoint.Leg> legs() {
        int count = ends().size();
        int first = IntStream.range(0, count)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.rint(turn(i, (i + count - 1) % count))))
                .orElse(0);
        return IntStream.range(0, count)
                .map(k -> (first + k) % count)
                .mapToObj(i -> new DrawnJoint.Leg(
                        ends.get(i).detail(), ends.get(i).profile().flipped(), turn(first, i)))
                .toList();
    }

    private double turn(int from, int to) {
        return Math.rint((Math.toDegrees(ends.get(to).angle() - ends.get(from).angle()) + 360) * ANGLE_STEPS)
                / ANGLE_STEPS
                % 360;
    }

    private static double miss(Stencil stencil, int arm) {
        return Math.abs(
                Stencils.degrees(stencil, arm) - stencil.joint().legs().get(arm).angle());
    }

    private boolean isCandidate(DrawnJoint joint) {
        return joint.legs().size() == star.size() && !joint.pinnedOnly();
    }
}
