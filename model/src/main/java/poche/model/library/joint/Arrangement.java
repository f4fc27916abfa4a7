package poche.model.library.joint;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Curve;
import poche.model.geometry.Placement;
import poche.model.geometry.Point;

/**
 * All that a derived joint depends on, in the joint's own coordinates: its vertices, and the stretches of wall that it
 * covers. Equal arrangements give equal joints. The ports are the limbs' rootless ends, in order, start before end.
 *
 * @param blank whether to derive only the outline, as one cell of no material: what stands in for a faulty joint
 */
public record Arrangement(List<Node> nodes, List<Limb> limbs, boolean blank) {
    /** A vertex, perhaps with a column. */
    public record Node(Hub hub, @Nullable Post post, Placement placement) {}

    public Arrangement {
        nodes = List.copyOf(nodes);
        limbs = List.copyOf(limbs);
    }

    /** One vertex with straight arms, each cut at its distance. */
    public static Arrangement plain(Hub hub, @Nullable Post post, double[] cuts, boolean blank) {
        List<Limb> limbs = new ArrayList<>();
        for (int i = 0; i < cuts.length; i++) {
            Arm arm = hub.arms().get(i);
            Curve axis = Curve.line(Point.ORIGIN, arm.direction().times(cuts[i]));
            limbs.add(new Limb(arm.profile(), axis, 0, axis.length(), new Limb.Root(0, i), null));
        }
        return new Arrangement(List.of(new Node(hub, post, Placement.IDENTITY)), limbs, blank);
    }

    public Patch derive() {
        return derive(true);
    }

    /** With no fast path if it is not to be quick, which is what tests compare with. */
    Patch derive(boolean quick) {
        Painter painter = new Painter(this);
        List<List<Point>> cuts = new ArrayList<>();
        List<List<Point>> seams = new ArrayList<>();
        for (Limb limb : limbs) {
            if (limb.startRoot() == null) {
                cuts.add(limb.cut(false));
            }
            if (limb.endRoot() == null) {
                cuts.add(limb.cut(true));
            }
            if (limb.profile().layerCount() == 0) {
                seams.add(limb.line(0));
            }
        }
        Tiles tiling = quick
                ? Tiling.of(painter.lines(), seams, cuts, painter::materialAt)
                : new Tiling(painter.lines(), seams, painter::materialAt);
        return new PatchTracer(tiling, cuts).trace();
    }
}
