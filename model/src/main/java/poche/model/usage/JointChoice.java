package poche.model.usage;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import poche.model.library.Detail;
import poche.model.library.DrawnJoint;
import poche.model.library.JointRule;
import poche.model.library.Library;
import poche.model.library.Slot;
import poche.model.sketch.Vertex;

/** Labels a vertex, given the labels of its edges. An edge at fault is no cause for a second finding here. */
final class JointChoice {
    private final Library library;
    private final Vertex vertex;
    private final Map<String, Resolution> arms;
    private final DoubleSupplier sharpest;
    private final DrawnChoice drawn;

    /**
     * @param arms the label of each edge that has a wall
     * @param sharpest the least angle between two arms, in degrees
     */
    JointChoice(
            Library library, Vertex vertex, Map<String, Resolution> arms, DoubleSupplier sharpest, DrawnChoice drawn) {
        this.drawn = drawn;
        this.library = library;
        this.vertex = vertex;
        this.arms = arms;
        this.sharpest = sharpest;
    }

    Resolution label() {
        if (vertex.uses() != null) {
            return library.detail(vertex.uses()).map(this::pinned).orElseGet(() -> Resolution.unknown(vertex, library));
        }
        if (!drawn.isWhole() && library.rules().isEmpty() && drawn.firstMate().isEmpty()) {
            return new Resolution(null, false, null);
        }
        return drawn.firstFit()
                .or(() -> firstFit().map(this::inRange))
                .or(() -> drawn.firstMate().map(this::misfit))
                .orElseGet(() -> Resolution.faulty(
                        null,
                        Rule.NO_DETAIL,
                        List.of(vertex.id()),
                        lack() + " Change a wall, or add a joint rule that accepts "
                                + (walls(arms.keySet()).size() > 1 ? "them all." : "it.")));
    }

    /** The connection that the library would need. */
    String lack() {
        return "The library has no joint for " + names(arms.keySet(), " with ") + ".";
    }

    /** The first rule that accepts all arms; of those, one whose range holds the angles if there is any. */
    private Optional<JointRule> firstFit() {
        JointRule first = null;
        for (JointRule rule : library.rules()) {
            if (refused(rule).isEmpty()) {
                if (isInRange(rule)) {
                    return Optional.of(rule);
                }
                first = first == null ? rule : first;
            }
        }
        return Optional.ofNullable(first);
    }

    private Resolution pinned(Detail detail) {
        List<String> refused = refused(detail);
        if (detail.slot() != Slot.JOINT) {
            return Resolution.wrongKind(vertex, detail, refused);
        }
        if (refused.isEmpty()) {
            return detail instanceof DrawnJoint joint ? seated(joint) : inRange((JointRule) detail);
        }
        String advice = firstFit()
                .map(other -> "Use " + other.quoted() + " here, or change the wall.")
                .orElse("No joint of the library takes all the walls here: change a wall, or add a joint rule.");
        return Resolution.faulty(
                detail,
                Rule.DISCONTINUOUS,
                Stream.concat(Stream.of(vertex.id()), refused.stream()).toList(),
                detail.quoted() + " cannot take " + names(refused, " or ") + ". " + advice);
    }

    private Resolution seated(DrawnJoint joint) {
        if (drawn.mates(joint)) {
            return drawn.fit(joint).orElseGet(() -> misfit(joint));
        }
        if (!drawn.isWhole()) {
            return new Resolution(null, false, null);
        }
        int count = joint.legs().size();
        return Resolution.faulty(
                joint,
                Rule.PORT_MISMATCH,
                List.of(vertex.id()),
                joint.quoted()
                        + (count == arms.size()
                                ? " has its walls in another order, or facing another way"
                                : " has " + count + (count == 1 ? " arm" : " arms") + ", and this joint has "
                                        + arms.size())
                        + ". Use another joint, or make the label automatic.");
    }

    private Resolution misfit(DrawnJoint joint) {
        return Resolution.faulty(joint, Rule.MISFIT, List.of(vertex.id()), drawn.misfit(joint));
    }

    private Resolution inRange(JointRule rule) {
        return isInRange(rule)
                ? Resolution.sound(rule)
                : Resolution.faulty(
                        rule,
                        Rule.MISFIT,
                        List.of(vertex.id()),
                        String.format(
                                Locale.ROOT,
                                "%s needs %.1f° between its walls, and two meet here at %.1f°. Open the angle, or use another joint.",
                                rule.quoted(),
                                rule.minAngle(),
                                sharpest.getAsDouble()));
    }

    private boolean isInRange(JointRule rule) {
        return rule.minAngle() == 0 || sharpest.getAsDouble() >= rule.minAngle() - 1e-6;
    }

    private List<String> refused(Detail joint) {
        List<String> refused = new ArrayList<>(0);
        arms.forEach((edge, arm) -> {
            if (arm.isSound() && !library.index().relates(requireNonNull(arm.detail()), joint)) {
                refused.add(edge);
            }
        });
        return refused;
    }

    private List<String> walls(Collection<String> edges) {
        return edges.stream()
                .map(edge ->
                        requireNonNull(requireNonNull(arms.get(edge)).detail()).quoted())
                .distinct()
                .sorted()
                .toList();
    }

    private String names(Collection<String> edges, String separator) {
        return String.join(separator, walls(edges));
    }
}
