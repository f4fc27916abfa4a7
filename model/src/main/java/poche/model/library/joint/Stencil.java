package poche.model.library.joint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import poche.model.geometry.Box;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Ring;
import poche.model.geometry.Tolerance;
import poche.model.library.Anchor;
import poche.model.library.DrawnJoint;
import poche.model.library.Guide;
import poche.model.library.Profile;

/**
 * A drawn joint on some arms: where its points lie. The patch's ports are in the order of the arms' angles.
 *
 * @param spokes one for each leg of the joint, in its order
 * @param cuts how far from the vertex each is cut
 */
public record Stencil(DrawnJoint joint, List<Spoke> spokes, boolean mirrored, List<Double> cuts) {
    /** Guides that cross at a smaller sine are parallel. */
    private static final double PARALLEL = 1e-4;

    /** Arms are cut just past all that is drawn, and past where they overlap. */
    public static Stencil of(DrawnJoint joint, List<Spoke> spokes, boolean mirrored) {
        Stencil uncut = new Stencil(joint, spokes, mirrored, Collections.nCopies(spokes.size(), 0.0));
        List<Point> points = new ArrayList<>(uncut.drawnPoints());
        double far = 10
                * spokes.stream()
                        .mapToDouble(spoke -> spoke.profile().wall().thickness())
                        .sum();
        for (int i = 0; i < spokes.size(); i++) {
            for (Spoke other : spokes.subList(0, i)) {
                points.addAll(other.widened(far).clippedTo(spokes.get(i).widened(far)));
            }
        }
        return uncut.cutAt(spokes.stream()
                .map(spoke -> Tolerance.PAST_MEETING
                        + Math.max(
                                0,
                                Math.ceil(points.stream()
                                                                .mapToDouble(spoke.direction()::dot)
                                                                .max()
                                                                .orElse(0)
                                                        * 8
                                                - 1e-3)
                                        / 8))
                .toList());
    }

    public Stencil cutAt(List<Double> distances) {
        return new Stencil(joint, spokes, mirrored, distances);
    }

    /** The same with each arm cut further out. */
    public Stencil lengthened(double by) {
        return cutAt(cuts.stream().map(cut -> cut + by).toList());
    }

    /** Empty if its guides are parallel, or name a line that the arm does not have. */
    public Optional<Point> place(Anchor anchor) {
        return line(anchor.first()).flatMap(first -> line(anchor.second()).flatMap(second -> crossing(first, second)));
    }

    /** Empty if a corner cannot be placed. */
    public Optional<Ring> ring(DrawnJoint.Area area) {
        List<Point> points = area.corners().stream()
                .flatMap(corner -> place(corner).stream())
                .toList();
        return points.size() == area.corners().size() && !points.isEmpty()
                ? Optional.of(new Ring(points))
                : Optional.empty();
    }

    /** The index of the uppermost area at a point. */
    public OptionalInt areaAt(Point point) {
        return IntStream.iterate(joint.areas().size() - 1, i -> i >= 0, i -> i - 1)
                .filter(i -> ring(joint.areas().get(i))
                        .filter(ring -> ring.contains(point))
                        .isPresent())
                .findFirst();
    }

    /** The box of the regions, and of the arms out to their cuts. */
    public Box box() {
        return Stream.concat(
                        joint.areas().stream().flatMap(area -> ring(area).stream()),
                        IntStream.range(0, spokes.size())
                                .mapToObj(arm -> spokes.get(arm).strip(0, cuts.get(arm))))
                .map(Ring::box)
                .reduce(Box.EMPTY, Box::union);
    }

    /** How far a jamb stands out from the faces of its wall, as an architrave does. */
    public double proud() {
        Box box = box();
        Profile row = spokes.get(0).profile();
        double proud = Math.max(
                box.maxY() - row.left().reach(), -box.minY() - row.right().reach());
        return proud < Tolerance.SLIVER ? 0 : proud;
    }

    /** How far from the vertex the drawing reaches. */
    public double reach() {
        return Math.max(
                Collections.max(cuts),
                drawnPoints().stream().mapToDouble(Point::length).max().orElse(0));
    }

    /** A piece of the guide's line, one millimetre long. */
    public Optional<Curve> line(Guide guide) {
        Spoke spoke = spokes.get(guide.arm());
        if (guide instanceof Guide.Along along) {
            if (along.line() >= spoke.lines().size()) {
                return Optional.empty();
            }
            double across = spoke.lines().get(along.line()) + (mirrored ? -along.offset() : along.offset());
            return Optional.of(Curve.line(spoke.at(0, across), spoke.at(1, across)));
        }
        Optional<Double> out = guide instanceof Guide.Across across
                ? datum(across).map(start -> start + across.distance())
                : Optional.of(cuts.get(guide.arm()));
        return out.map(distance -> Curve.line(spoke.at(distance, 0), spoke.at(distance, 1)));
    }

    private Optional<Double> datum(Guide.Across guide) {
        Guide.Datum datum = guide.datum();
        if (datum == null) {
            return Optional.of(0.0);
        }
        return line(new Guide.Along(guide.arm(), datum.line(), 0))
                .flatMap(own -> line(new Guide.Along(datum.otherArm(), datum.otherLine(), 0))
                        .flatMap(other -> datum.otherArm() == guide.arm()
                                ? Optional.of(-own.from().distance(other.from()))
                                : crossing(own, other).map(own::along)));
    }

    private static Optional<Point> crossing(Curve a, Curve b) {
        return Math.abs(a.tangent(0).cross(b.tangent(0))) < PARALLEL
                ? Optional.empty()
                : Optional.of(a.meetings(b).get(0));
    }

    private List<Point> drawnPoints() {
        return joint.areas().stream()
                .flatMap(area -> area.corners().stream())
                .distinct()
                .filter(anchor -> !anchor.isOnCut())
                .flatMap(anchor -> place(anchor).stream())
                .toList();
    }
}
