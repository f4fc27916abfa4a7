package poche.model.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.library.Detail;
import poche.model.library.DrawnJoint;
import poche.model.library.JointRule;
import poche.model.library.Library;
import poche.model.library.joint.Arm;
import poche.model.library.joint.Patch;
import poche.model.library.joint.Stencil;
import poche.model.sketch.Batch;
import poche.model.sketch.Ids;
import poche.model.usage.Finding;
import poche.model.usage.Resolution;
import poche.model.usage.Rule;
import poche.model.usage.Usage;

/** Gathers the members that touch each other into joints, and gives each its patch. */
final class Joining {
    private static final Comparator<Member> MEMBER_ORDER = Comparator.comparing(
                    (Member member) -> member instanceof Stretch)
            .thenComparing(Member::cell, Ids.ORDER)
            .thenComparingInt(Member::index);

    private final Usage usage;
    private final Catalogue catalogue;
    private final UnaryOperator<String> unused;

    Joining(Usage usage, Catalogue catalogue, UnaryOperator<String> unused) {
        this.usage = usage;
        this.catalogue = catalogue;
        this.unused = unused;
    }

    /** Forms the joints of all those members of some bodies that have none, and enters each with its members. */
    List<Joint> join(List<Body> bodies) {
        List<List<Member>> groups = new ArrayList<>();
        Set<Member> grouped = new HashSet<>();
        List<Joint> joints = new ArrayList<>();
        for (Optional<Joint> lone : Batch.map(
                bodies.stream()
                        .filter(body -> body.knot != null && body.joints[0] == null)
                        .toList(),
                this::lone)) {
            lone.ifPresent(joints::add);
        }
        for (Body body : bodies) {
            for (Member member : body.members) {
                if (body.joints[member.index()] == null && !grouped.contains(member)) {
                    groups.add(around(member));
                    grouped.addAll(groups.get(groups.size() - 1));
                }
            }
        }
        joints.addAll(Batch.map(groups, this::joint));
        return joints;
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

    /** The joint of a vertex whose arms have room and touch nothing else, which needs no search. */
    private Optional<Joint> lone(Body vertex) {
        List<Member> members = new ArrayList<>(vertex.links.size() + 1);
        members.add(vertex.members.get(0));
        for (int arm = 0; arm < vertex.links.size(); arm++) {
            Body edge = vertex.links.get(arm);
            if (edge.members.size() < 2 || !edge.contacts.isEmpty()) {
                return Optional.empty();
            }
            members.add(Stretch.arm(vertex, arm));
        }
        return vertex.contacts.isEmpty() ? Optional.of(joint(members)) : Optional.empty();
    }

    private static List<Member> around(Member seed) {
        Set<Member> found = new TreeSet<>(MEMBER_ORDER);
        Deque<Member> open = new ArrayDeque<>(List.of(seed));
        while (!open.isEmpty()) {
            Member member = open.remove();
            if (found.add(member)) {
                addNeighbours(member, open);
            }
        }
        return List.copyOf(found);
    }

    /** The members that this one is attached to or touches. */
    private static void addNeighbours(Member member, Collection<Member> neighbours) {
        Body body = member.body();
        for (int i = 0; i < body.links.size(); i++) {
            if (!(member instanceof Stretch stretch)) {
                neighbours.add(Stretch.arm(body, i));
            } else if (i == 0 ? stretch.atStart() : stretch.atEnd()) {
                neighbours.add(body.links.get(i).members.get(0));
            }
        }
        for (Body.Contact contact : body.contacts) {
            if (memberAt(body, contact.own()).equals(member)) {
                neighbours.add(memberAt(contact.other(), contact.others()));
            }
        }
    }

    private static Member memberAt(Body body, Interval interval) {
        return body.members.stream()
                .filter(member ->
                        !(member instanceof Stretch stretch) || stretch.atEnd() || interval.middle() <= stretch.end())
                .findFirst()
                .orElseThrow();
    }

    private Joint joint(List<Member> members) {
        Joint joint = Layout.isPlain(members) ? plain(members) : null;
        if (joint == null) {
            Member first = members.get(0);
            List<Member> ordered = members.stream().sorted(MEMBER_ORDER).toList();
            String id = Layout.isPlain(members)
                    ? first.cell()
                    : unused.apply(first.cell() + "+" + (first instanceof Stretch ? first.index() : ""));
            List<Resolution> labels = members.stream()
                    .filter(Member.Node.class::isInstance)
                    .map(node -> usage.label(node.cell()))
                    .toList();
            boolean blank = !labels.stream().allMatch(Resolution::isSound);
            Layout layout = Layout.of(ordered, blank);
            joint = new Joint(
                    id,
                    ordered,
                    layout.cuts(),
                    layout.placement(),
                    new Joint.Make(
                            catalogue.patch(layout.arrangement()),
                            blank ? Missing.JOINT : family(labels, members),
                            null),
                    usage.sketch());
        }
        for (Member member : members) {
            member.body().joints[member.index()] = joint;
        }
        return joint;
    }

    /** One vertex with straight arms, drawn or derived in the hub's own coordinates; null if it cannot be. */
    private @Nullable Joint plain(List<Member> members) {
        Body vertex = members.get(0).body();
        Knot knot = vertex.knot();
        Joint.Cut[] cuts = new Joint.Cut[vertex.links.size()];
        Double[] distances = new Double[cuts.length];
        for (int arm = 0; arm < cuts.length; arm++) {
            if (!vertex.links.get(arm).strip().curve().isStraight()) {
                return null;
            }
            cuts[arm] =
                    new Joint.Cut(Stretch.arm(vertex, arm), knot.arms().get(arm).forward());
            distances[arm] = cuts[arm].stretch().cut();
        }
        Joint.Make make = drawn(knot.form(), distances);
        if (make == null && knot.form().isConcurrent()) {
            Resolution label = usage.label(vertex.id);
            String family = !label.isSound()
                    ? Missing.JOINT
                    : label.detail() instanceof JointRule rule ? rule.id() : family(List.of(label), members);
            make = new Joint.Make(knot.form().patch(List.of(distances), !label.isSound()), family, null);
        }
        return make == null
                ? null
                : new Joint(vertex.id, members, List.of(cuts), knot.placement(), make, usage.sketch());
    }

    private Joint.@Nullable Make drawn(Form form, Double[] distances) {
        Stencil stencil = form.stencil();
        if (stencil == null) {
            return null;
        }
        List<Double> angles = form.hub().arms().stream().map(Arm::angle).toList();
        Stencil cut = stencil.cutAt(stencil.spokes().stream()
                .map(spoke -> distances[angles.indexOf(spoke.angle())])
                .toList());
        Patch patch = usage.library().stencils().impression(cut).patch();
        return patch == null ? null : new Joint.Make(patch, cut.joint().id(), cut);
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
                                        .contains(member.body()
                                                .strip()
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
