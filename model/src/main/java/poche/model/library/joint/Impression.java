package poche.model.library.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;
import poche.model.geometry.Jts;
import poche.model.geometry.Partition;
import poche.model.geometry.Point;
import poche.model.geometry.Ring;
import poche.model.geometry.Tolerance;
import poche.model.library.DrawnJoint;
import poche.model.library.Profile;

/** What a stencil comes to: a patch, or else a flaw. */
public record Impression(@Nullable Patch patch, @Nullable Flaw flaw) {
    /** A layer's line may stray from its arm's direction by this much on its way into the joint. */
    private static final double STRAY = 0.05;

    private record Coat(Ring ring, @Nullable String material) {}

    static Impression flawed(Flaw.Kind kind, String reason, Point at) {
        return new Impression(null, new Flaw(kind, reason, at));
    }

    public static Impression of(Stencil stencil) {
        if (stencil.joint().areas().stream().allMatch(area -> area.material() == null)) {
            return flawed(Flaw.Kind.EMPTY, "has nothing drawn in it", Point.ORIGIN);
        }
        List<Coat> coats = new ArrayList<>();
        for (DrawnJoint.Area area : stencil.joint().areas()) {
            Ring ring = stencil.ring(area).orElse(null);
            if (ring == null) {
                return flawed(Flaw.Kind.SHAPE, "has a point on two lines that do not meet", Point.ORIGIN);
            }
            if (folds(ring, stencil.mirrored())) {
                return flawed(
                        Flaw.Kind.SHAPE,
                        "has a region that folds over itself",
                        ring.box().centre());
            }
            coats.add(0, new Coat(ring, area.material()));
        }
        List<Integer> order = IntStream.range(0, stencil.spokes().size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        arm -> stencil.spokes().get(arm).angle()))
                .toList();
        List<Coat> recess = recess(stencil);
        Function<Point, @Nullable String> paint = point -> {
            String drawn = materialAt(coats, point);
            return drawn == null ? materialAt(recess, point) : drawn;
        };
        for (int arm : order) {
            Optional<Impression> unmatched = unmatched(stencil, arm, paint);
            if (unmatched.isPresent()) {
                return unmatched.get();
            }
        }
        List<Limb> limbs = order.stream()
                .map(arm -> Limb.straight(
                        stencil.spokes().get(arm).profile(),
                        stencil.spokes().get(arm).at(stencil.cuts().get(arm), 0)))
                .toList();
        List<List<Point>> cuts = limbs.stream().map(limb -> limb.cut(true)).toList();
        Tiles tiling = Tiling.of(
                Stream.concat(
                                Stream.concat(coats.stream(), recess.stream())
                                        .map(coat -> coat.ring().closed()),
                                cuts.stream().filter(cut -> cut.size() > 1))
                        .toList(),
                limbs.stream()
                        .filter(limb -> limb.profile().layerCount() == 0)
                        .map(limb -> limb.line(0))
                        .toList(),
                cuts,
                paint);
        try {
            return checked(new PatchTracer(tiling, cuts).trace(), stencil, order);
        } catch (PatchTracer.BuriedPort buried) {
            return flawed(Flaw.Kind.PORT, "covers the end of one of its arms", Point.ORIGIN);
        }
    }

    /** In a jamb, the opening's row lies under all that is drawn, so that a rebate is part of the recess. */
    private static List<Coat> recess(Stencil stencil) {
        Spoke row = stencil.spokes().get(0);
        return IntStream.range(0, row.opening() ? row.profile().layerCount() : 0)
                .mapToObj(i -> new Coat(
                        row.layer(i, -stencil.cuts().get(1), stencil.cuts().get(0)),
                        row.profile().wall().layers().get(i).material()))
                .toList();
    }

    private static @Nullable String materialAt(List<Coat> coats, Point point) {
        return coats.stream()
                .filter(coat -> coat.ring().contains(point))
                .findFirst()
                .map(Coat::material)
                .orElse(null);
    }

    /** A region may shrink to nothing, but not turn inside out. */
    private static boolean folds(Ring ring, boolean mirrored) {
        LineString outline = Jts.line(ring.map(Tiling::rounded).closed());
        double area = mirrored ? -ring.signedArea() : ring.signedArea();
        return Math.abs(area) > Tolerance.SLIVER * outline.getLength() && (area < 0 || !outline.isSimple());
    }

    private static Optional<Impression> unmatched(Stencil stencil, int arm, Function<Point, @Nullable String> paint) {
        Spoke spoke = stencil.spokes().get(arm);
        Profile profile = spoke.profile();
        for (int i = 0; i < profile.layerCount(); i++) {
            Point inside = spoke.at(
                    stencil.cuts().get(arm) - Tolerance.PAST_MEETING / 2,
                    (profile.offset(i) + profile.offset(i + 1)) / 2);
            if (!profile.wall().layers().get(i).material().equals(paint.apply(inside))) {
                return Optional.of(flawed(
                        Flaw.Kind.PORT,
                        "does not match layer " + (i + 1) + " of arm " + (arm + 1) + ", "
                                + profile.wall().quoted(),
                        inside));
            }
        }
        return Optional.empty();
    }

    private static Impression checked(Patch patch, Stencil stencil, List<Integer> order) {
        Partition parts =
                new Partition(patch.vertices().size() + patch.materials().size());
        for (Patch.Edge edge : patch.edges()) {
            parts.unite(edge.from(), edge.to());
            IntStream.of(edge.left(), edge.right())
                    .filter(cell -> cell >= 0)
                    .forEach(cell -> parts.unite(edge.from(), patch.vertices().size() + cell));
        }
        for (int vertex = 0; vertex < patch.vertices().size(); vertex++) {
            if (parts.find(vertex) != 0) {
                return flawed(
                        Flaw.Kind.APART,
                        "is in pieces that do not touch, so belongsTo is not monotone",
                        patch.vertices().get(vertex));
            }
        }
        if (!patch.loops().isEmpty()) {
            return flawed(
                    Flaw.Kind.OPEN,
                    "has a gap that no material fills (∂∂ ≠ 0)",
                    patch.loops().get(0).beside());
        }
        for (int i = 0; i < order.size(); i++) {
            Patch.Port port = patch.ports().get(i);
            List<Point> corner = patch.path(port.corner());
            if (!corner.get(corner.size() - 1)
                    .equals(patch.vertices()
                            .get(patch.ports()
                                    .get((i + 1) % order.size())
                                    .points()
                                    .get(0)))) {
                return flawed(
                        Flaw.Kind.OPEN, "has an outline that does not lead from arm to arm (∂∂ ≠ 0)", corner.get(0));
            }
            if (!runsOn(patch, port, stencil.spokes().get(order.get(i)))) {
                return flawed(Flaw.Kind.PORT, "does not run straight on into arm " + (order.get(i) + 1), corner.get(0));
            }
        }
        return new Impression(patch, null);
    }

    /** Whether each layer is one edge of the cut, and all other edges that end on the cut follow the arm. */
    private static boolean runsOn(Patch patch, Patch.Port port, Spoke spoke) {
        return port.layers().stream().allMatch(chain -> chain.size() == 1)
                && patch.edges().stream()
                        .filter(edge -> port.points().contains(edge.from())
                                != port.points().contains(edge.to()))
                        .allMatch(edge -> Math.abs(spoke.direction()
                                        .cross(patch.vertices()
                                                .get(edge.to())
                                                .minus(patch.vertices().get(edge.from()))))
                                < STRAY);
    }
}
