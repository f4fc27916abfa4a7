package poche.model.library.joint;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Box;
import poche.model.geometry.Placement;
import poche.model.geometry.Point;
import poche.model.geometry.Ring;
import poche.model.geometry.Segment;
import poche.model.library.Flank;
import poche.model.library.Level;
import poche.model.library.Profile;

/** Says what material an arrangement has at a point, and lists the lines at which that can change. */
final class Painter {
    /** A ring with its box, to test many points against. */
    private record Shape(Ring ring, Box box) {
        Shape(Ring ring) {
            this(ring, ring.box());
        }

        boolean contains(Point point) {
            return box.contains(point) && ring.contains(point);
        }
    }

    /** A solid piece of a level: a shape less some others, perhaps only where a later level is solid. */
    private record Piece(
            Shape shape, List<Shape> less, @Nullable Level within) {}

    /** The layer that a level adds on one side of a limb. */
    private record Owner(Limb limb, boolean left, Flank.Band band) {
        double distance(Point point) {
            double along = limb.curve().along(point);
            double across = limb.curve().offset(point) * (left ? 1 : -1);
            return new Point(outside(along, limb.start(), limb.end()), outside(across, band.inner(), band.outer()))
                    .length();
        }

        private static double outside(double value, double low, double high) {
            return Math.max(0, Math.max(low - value, value - high));
        }
    }

    /** A mitre between two owners, and the circle about its vertex in which it decides. */
    private record Border(Owner right, Owner left, Segment line, Point vertex, double radius) {}

    private record Coat(List<Piece> pieces, List<Owner> owners, List<Border> borders, boolean mixed) {}

    /** A coat of a column. */
    private record Casing(Level level, Shape shape, String material) {}

    private final Arrangement arrangement;
    private final Map<Level, Coat> coats = new TreeMap<>();
    private final List<Casing> casings = new ArrayList<>();
    private final Set<List<Point>> lines = new LinkedHashSet<>();
    private final Map<Limb.Root, Limb> rooted = new HashMap<>();

    Painter(Arrangement arrangement) {
        this.arrangement = arrangement;
        Set<Level> levels = new TreeSet<>();
        for (Limb limb : arrangement.limbs()) {
            Profile profile = limb.profile();
            profile.levels().forEach(levels::add);
            roots(limb).forEach(root -> rooted.put(root, limb));
            if (profile.layerCount() > 0) {
                IntStream.rangeClosed(0, profile.layerCount()).forEach(i -> lines.add(limb.line(profile.offset(i))));
                lines.add(limb.cut(false));
                lines.add(limb.cut(true));
            }
        }
        levels.forEach(level -> coats.put(level, coat(level)));
        for (Arrangement.Node node : arrangement.nodes()) {
            if (node.post() != null) {
                node.post()
                        .coats()
                        .forEach(coat -> casings.add(
                                new Casing(coat.level(), place(coat.outline(), node.placement()), coat.material())));
            }
        }
        casings.sort(Comparator.comparing(Casing::level));
    }

    Collection<List<Point>> lines() {
        return lines;
    }

    /** The material at a point; null in the void. */
    @Nullable
    String materialAt(Point point) {
        Casing casing = casings.isEmpty()
                ? null
                : casings.stream()
                        .filter(each -> each.shape().contains(point))
                        .findFirst()
                        .orElse(null);
        for (Map.Entry<Level, Coat> coat : coats.entrySet()) {
            if ((casing == null || !casing.level().isBy(coat.getKey())) && covers(coat.getValue(), point)) {
                return arrangement.blank()
                        ? Patch.BLANK
                        : owner(coat.getValue(), point).band().material();
            }
        }
        return casing == null ? null : arrangement.blank() ? Patch.BLANK : casing.material();
    }

    private boolean covers(Coat coat, Point point) {
        for (Piece piece : coat.pieces()) {
            if (piece.shape().contains(point)
                    && (piece.less().isEmpty() || piece.less().stream().noneMatch(shape -> shape.contains(point)))
                    && (piece.within() == null || covers(requireNonNull(coats.get(piece.within())), point))) {
                return true;
            }
        }
        return false;
    }

    /** Starts from the nearest layer, and steps over each mitre that has the point on its other side. */
    private static Owner owner(Coat coat, Point point) {
        if (!coat.mixed()) {
            return coat.owners().get(0);
        }
        Owner owner = Collections.min(coat.owners(), Comparator.comparingDouble(next -> next.distance(point)));
        Set<Border> crossed = new HashSet<>();
        for (int before = -1; before < crossed.size(); ) {
            before = crossed.size();
            for (Border border : coat.borders()) {
                Segment line = border.line();
                boolean onLeft = line.to().minus(line.from()).cross(point.minus(line.from())) > 0;
                if (owner.equals(onLeft ? border.right() : border.left())
                        && point.distance(border.vertex()) < border.radius()
                        && crossed.add(border)) {
                    owner = nearerSide(coat, onLeft ? border.left() : border.right(), point);
                }
            }
        }
        return owner;
    }

    /** The two halves of a core are one piece of wall, and a point may lie in either. */
    private static Owner nearerSide(Coat coat, Owner owner, Point point) {
        boolean left = owner.limb().curve().offset(point) > 0;
        return owner.band().inner() > 0
                ? owner
                : find(coat.owners(), owner.limb(), left).orElse(owner);
    }

    private Coat coat(Level level) {
        List<Piece> pieces = new ArrayList<>();
        List<Owner> owners = new ArrayList<>();
        for (Limb limb : arrangement.limbs()) {
            Profile profile = limb.profile();
            if (profile.layerCount() > 0 && profile.top().isBy(level)) {
                Ring strip = Ring.between(
                        limb.line(-profile.right().reach(level)),
                        limb.line(profile.left().reach(level)));
                pieces.add(new Piece(new Shape(strip), trims(limb, level), null));
                for (boolean left : new boolean[] {true, false}) {
                    Flank.Band band = (left ? profile.left() : profile.right()).added(level);
                    if (band != null) {
                        owners.add(new Owner(limb, left, band));
                    }
                }
            }
        }
        owners.sort(Comparator.comparing(owner -> owner.band().material()));
        boolean mixed =
                owners.stream().map(owner -> owner.band().material()).distinct().count() > 1;
        List<Border> borders = new ArrayList<>();
        for (int i = 0; i < arrangement.nodes().size(); i++) {
            Placement placement = arrangement.nodes().get(i).placement();
            Hub.Stage stage = arrangement.nodes().get(i).hub().at(level);
            if (stage != null) {
                stage.fills().forEach(fill -> pieces.add(new Piece(place(fill, placement), List.of(), null)));
                stage.crossings()
                        .forEach(crossing ->
                                pieces.add(new Piece(place(crossing.ring(), placement), List.of(), crossing.within())));
                if (mixed
                        && arrangement.nodes().get(i).hub().arms().stream()
                                .flatMap(arm -> arm.profile().levels())
                                .anyMatch(level::equals)) {
                    for (Hub.Mitre mitre : stage.mitres()) {
                        border(i, mitre, owners).ifPresent(borders::add);
                    }
                }
            }
        }
        return new Coat(pieces, owners, borders, mixed);
    }

    private List<Shape> trims(Limb limb, Level level) {
        List<Shape> trims = new ArrayList<>();
        for (Limb.Root root : roots(limb)) {
            Arrangement.Node node = arrangement.nodes().get(root.node());
            requireNonNull(node.hub().at(level))
                    .trims()
                    .get(root.arm())
                    .forEach(trim -> trims.add(place(trim, node.placement())));
        }
        return trims;
    }

    /** None if a wall whose core misses the hub has its layers at other levels there. */
    private Optional<Border> border(int node, Hub.Mitre mitre, List<Owner> owners) {
        Placement placement = arrangement.nodes().get(node).placement();
        Owner right = side(new Limb.Root(node, mitre.first()), true, owners).orElse(null);
        Owner left = side(new Limb.Root(node, mitre.second()), false, owners).orElse(null);
        if (right == null || left == null) {
            return Optional.empty();
        }
        Segment line = new Segment(
                placement.apply(mitre.line().from()),
                placement.apply(mitre.line().to()));
        lines.add(List.of(line.from(), line.to()));
        double radius = Math.max(mitre.line().from().length(), mitre.line().to().length())
                + Math.max(right.band().outer(), left.band().outer());
        return Optional.of(new Border(right, left, line, placement.origin(), radius));
    }

    /** The owner on the left or right of an arm, as seen from its vertex. */
    private Optional<Owner> side(Limb.Root root, boolean left, List<Owner> owners) {
        Limb limb = requireNonNull(rooted.get(root));
        return find(owners, limb, left == root.equals(limb.startRoot()));
    }

    private static Optional<Owner> find(List<Owner> owners, Limb limb, boolean left) {
        return owners.stream()
                .filter(owner -> owner.left() == left && owner.limb().equals(limb))
                .findFirst();
    }

    private Shape place(Ring ring, Placement placement) {
        Ring placed = ring.map(placement::apply);
        lines.add(placed.closed());
        return new Shape(placed);
    }

    private static List<Limb.Root> roots(Limb limb) {
        return Stream.of(limb.startRoot(), limb.endRoot())
                .filter(Objects::nonNull)
                .toList();
    }
}
