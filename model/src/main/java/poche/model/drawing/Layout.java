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

    /** One vertex, and no stretches but its arms. */
    static boolean isPlain(List<Member> members) {
        for (int i = 1; i < members.size(); i++) {
            if (!(members.get(i) instanceof Stretch stretch) || stretch.atStart() == stretch.atEnd()) {
                return false;
            }
        }
        return members.get(0) instanceof Member.Node;
    }

    /** The members must be in a fixed order, vertices first. */
    static Layout of(List<Member> members, boolean blank) {
        Point origin = members.get(0) instanceof Stretch first
                ? first.body().strip().curve().at(first.start())
                : members.get(0).body().knot().placement().origin();
        List<Arrangement.Node> nodes = new ArrayList<>();
        Map<Side, Limb.Root> roots = new HashMap<>();
        List<Limb> limbs = new ArrayList<>();
        List<Joint.Cut> cuts = new ArrayList<>();
        for (Member member : members) {
            if (member instanceof Stretch stretch) {
                Strip strip = stretch.body().strip();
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
                Knot knot = member.body().knot();
                for (int arm = 0; arm < knot.arms().size(); arm++) {
                    roots.put(knot.arms().get(arm), new Limb.Root(nodes.size(), arm));
                }
                nodes.add(new Arrangement.Node(
                        knot.form().hub(),
                        knot.form().post(),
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
