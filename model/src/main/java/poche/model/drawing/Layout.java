package poche.model.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import poche.model.geometry.Placement;
import poche.model.geometry.Point;
import poche.model.library.joint.Arrangement;
import poche.model.library.joint.Limb;
import poche.model.sketch.Side;

/**
 * A joint's members turned into an arrangement.
 *
 * @param cuts the cut that each of its ports is
 */
record Layout(Arrangement arrangement, Placement placement, List<Joint.Cut> cuts) {
    /** The members must be in a fixed order, vertices first. */
    static Layout of(List<Member> members, Bodies bodies, boolean blank) {
        boolean straight = members.stream()
                .allMatch(member -> member instanceof Member.Node
                        || bodies.strip(member.cell()).curve().isStraight());
        return straight
                        && isPlain(members)
                        && bodies.knot(members.get(0).cell()).isConcurrent()
                ? plain(bodies.knot(members.get(0).cell()), bodies, blank)
                : general(members, bodies, blank);
    }

    /** One vertex, and no stretches but its arms. */
    static boolean isPlain(List<Member> members) {
        return members.get(0) instanceof Member.Node
                && members.stream()
                        .skip(1)
                        .allMatch(member -> member instanceof Stretch stretch && stretch.atStart() != stretch.atEnd());
    }

    static Layout plain(Knot knot, Bodies bodies, boolean blank) {
        List<Joint.Cut> cuts = knot.arms().stream()
                .map(side -> new Joint.Cut(bodies.arm(side), side.forward()))
                .toList();
        double[] distances =
                cuts.stream().mapToDouble(cut -> cut.stretch().cut()).toArray();
        return new Layout(Arrangement.plain(knot.hub(), knot.post(), distances, blank), knot.placement(), cuts);
    }

    private static Layout general(List<Member> members, Bodies bodies, boolean blank) {
        Point origin = members.get(0) instanceof Stretch first
                ? bodies.strip(first.edge()).curve().at(first.start())
                : bodies.knot(members.get(0).cell()).placement().origin();
        List<Arrangement.Node> nodes = new ArrayList<>();
        Map<Side, Limb.Root> roots = new HashMap<>();
        List<Limb> limbs = new ArrayList<>();
        List<Joint.Cut> cuts = new ArrayList<>();
        for (Member member : members) {
            if (member instanceof Stretch stretch) {
                Strip strip = bodies.strip(stretch.edge());
                limbs.add(new Limb(
                        strip.profile(),
                        strip.curve().shifted(origin.times(-1)),
                        stretch.start(),
                        stretch.end(),
                        stretch.atStart() ? roots.get(new Side(strip.id(), true)) : null,
                        stretch.atEnd() ? roots.get(new Side(strip.id(), false)) : null));
                if (!stretch.atStart()) {
                    cuts.add(new Joint.Cut(stretch, false));
                }
                if (!stretch.atEnd()) {
                    cuts.add(new Joint.Cut(stretch, true));
                }
            } else {
                Knot knot = bodies.knot(member.cell());
                for (int arm = 0; arm < knot.arms().size(); arm++) {
                    roots.put(knot.arms().get(arm), new Limb.Root(nodes.size(), arm));
                }
                nodes.add(new Arrangement.Node(
                        knot.hub(),
                        knot.post(),
                        new Placement(
                                knot.placement().origin().minus(origin),
                                knot.placement().axis())));
            }
        }
        return new Layout(
                new Arrangement(nodes, limbs, blank),
                new Placement(origin, Placement.IDENTITY.axis()),
                List.copyOf(cuts));
    }
}
