package poche.model.drawing;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import poche.model.library.Detail;
import poche.model.library.DrawnJoint;
import poche.model.library.Library;
import poche.model.library.joint.Arm;
import poche.model.library.joint.Patch;
import poche.model.library.joint.Stencil;
import poche.model.sketch.Cancellation;
import poche.model.sketch.Ids;
import poche.model.usage.Finding;
import poche.model.usage.Resolution;
import poche.model.usage.Rule;
import poche.model.usage.Usage;

/** Gathers the members that touch each other into a joint, and gives it its patch. */
final class Joining {
    private static final Comparator<Member> MEMBER_ORDER = Comparator.comparing(
                    (Member member) -> member instanceof Stretch)
            .thenComparing(Member::cell, Ids.ORDER)
            .thenComparingInt(member -> member instanceof Stretch stretch ? stretch.index() : 0);

    private final Usage usage;
    private final Catalogue catalogue;
    private final Bodies bodies;
    private final UnaryOperator<String> unused;

    Joining(Usage usage, Catalogue catalogue, Bodies bodies, UnaryOperator<String> unused) {
        this.usage = usage;
        this.catalogue = catalogue;
        this.bodies = bodies;
        this.unused = unused;
    }

    Joint around(Member seed) {
        Cancellation.check();
        Set<Member> found = new TreeSet<>(MEMBER_ORDER);
        Deque<Member> open = new ArrayDeque<>(List.of(seed));
        while (!open.isEmpty()) {
            Member member = open.remove();
            if (found.add(member)) {
                open.addAll(bodies.neighbours(member));
            }
        }
        List<Member> members = List.copyOf(found);
        Member first = members.get(0);
        boolean plain = Layout.isPlain(members);
        String id = plain
                ? first.cell()
                : unused.apply(first.cell() + "+" + (first instanceof Stretch stretch ? stretch.index() : ""));
        Stencil stencil = plain ? bodies.knot(id).stencil() : null;
        if (stencil != null) {
            Layout layout = Layout.plain(bodies.knot(id), bodies, false);
            List<Double> angles =
                    bodies.knot(id).hub().arms().stream().map(Arm::angle).toList();
            Stencil cut = stencil.cutAt(stencil.spokes().stream()
                    .map(spoke -> layout.cuts()
                            .get(angles.indexOf(spoke.angle()))
                            .stretch()
                            .cut())
                    .toList());
            Patch patch = usage.library().stencils().impression(cut).patch();
            if (patch != null) {
                return new Joint(
                        id, members, layout, new Joint.Make(patch, cut.joint().id(), cut), usage.sketch()::faceAt);
            }
        }
        List<Resolution> labels = members.stream()
                .filter(Member.Node.class::isInstance)
                .map(node -> usage.label(node.cell()))
                .toList();
        boolean blank = !labels.stream().allMatch(Resolution::isSound);
        Layout layout = Layout.of(members, bodies, blank);
        return new Joint(
                id,
                members,
                layout,
                new Joint.Make(
                        catalogue.patch(layout.arrangement()), blank ? Missing.JOINT : family(labels, members), null),
                usage.sketch()::faceAt);
    }

    /** The warning of a compound joint, or the error of a pinned drawn joint that had to be derived instead. */
    Optional<Finding> finding(Joint joint) {
        if (joint.isCompound()) {
            return Optional.of(Crowding.finding(joint, usage.sketch()));
        }
        Resolution label = usage.label(joint.id());
        return label.isSound()
                        && label.detail() instanceof DrawnJoint drawn
                        && joint.stencil().isEmpty()
                        && usage.sketch().vertex(joint.id()).uses() != null
                ? Optional.of(
                        Finding.error(
                                Rule.MISFIT,
                                List.of(joint.id()),
                                drawn.quoted()
                                        + " does not fit the walls as they are aligned here. Align them by their cores, or use another joint."))
                : Optional.empty();
    }

    /** A derived joint belongs to a rule or a column of its vertices, or else to a rule that accepts its walls. */
    private String family(List<Resolution> labels, List<Member> members) {
        Library library = usage.library();
        List<Detail> own =
                labels.stream().map(Resolution::detail).filter(Objects::nonNull).toList();
        Stream<Detail> accepting = library.rules().stream()
                .filter(rule -> members.stream()
                        .allMatch(member -> !(member instanceof Stretch)
                                || rule.accepts()
                                        .contains(bodies.strip(member.cell())
                                                .profile()
                                                .wall()
                                                .id())))
                .map(Detail.class::cast);
        return own.stream()
                .filter(detail -> !(detail instanceof DrawnJoint))
                .findFirst()
                .or(accepting::findFirst)
                .or(() -> Stream.concat(own.stream(), library.rules().stream()).findFirst())
                .map(Detail::id)
                .orElse(Missing.JOINT);
    }
}
