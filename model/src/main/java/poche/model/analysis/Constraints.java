package poche.model.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import poche.model.geometry.Box;
import poche.model.geometry.BoxIndex;
import poche.model.geometry.Curve;
import poche.model.geometry.Jts;
import poche.model.geometry.Point;
import poche.model.geometry.Polygons;
import poche.model.geometry.Region;
import poche.model.geometry.Segment;
import poche.model.sketch.Ids;
import poche.model.topology.Pair;

/** The constraints of a space layout, one method each. */
public final class Constraints {
    /** Things that overlap by less than this just touch. */
    private static final double SLACK = 1;

    /** A way to a use zone is clear if it is at this height over the foot of what it leads to. */
    private static final double WAY = 250;

    private final SpaceLayout layout;
    private final BoxIndex<SpaceLayout.WholeSpace> spaces = new BoxIndex<>();
    private final BoxIndex<SpaceLayout.Boundary> boundaries = new BoxIndex<>();
    private final BoxIndex<SpaceLayout.SpaceElement> elements = new BoxIndex<>();
    private final Map<String, SpaceLayout.SpaceElement> byId = new HashMap<>();

    Constraints(SpaceLayout layout) {
        this.layout = layout;
        layout.spaces().forEach(space -> spaces.put(space, space.region().box()));
        layout.boundaries().forEach(boundary -> boundaries.put(boundary, box(boundary.side())));
        layout.elements().forEach(element -> {
            elements.put(element, element.shape().box());
            byId.put(element.id(), element);
        });
    }

    /** Two elements that overlap are not also said to be in each other's way. */
    public static List<Violation> check(SpaceLayout layout) {
        Constraints all = new Constraints(layout);
        Set<Set<String>> said = new HashSet<>();
        return Stream.of(
                        all.spacesAreApart(),
                        all.facesHaveOneBoundary(),
                        all.enclosingAreAttached(),
                        all.enclosingAreAdjacent(),
                        all.networkAgrees(),
                        all.containedAreInRooms(),
                        all.elementsAreApart(),
                        layout.subspaces().stream().flatMap(all::subspaceIsFree),
                        all.positionsDiffer())
                .flatMap(violations -> violations)
                .filter(violation -> said.add(Set.copyOf(violation.ids())))
                .toList();
    }

    /** WS.1. */
    Stream<Violation> spacesAreApart() {
        return layout.spaces().stream()
                .flatMap(space -> spaces.near(space.region().box()).stream()
                        .filter(other -> Ids.ORDER.compare(space.id(), other.id()) < 0)
                        .sorted(Comparator.comparing(SpaceLayout.WholeSpace::id))
                        .flatMap(other -> Polygons.overlap(space.region(), other.region(), SLACK).stream()
                                .map(at -> new Violation(
                                        "WS.1",
                                        List.of(space.id(), other.id()),
                                        at,
                                        space.name() + " overlaps " + other.name()))));
    }

    /** WSF.1. */
    Stream<Violation> facesHaveOneBoundary() {
        return layout.spaces().stream()
                .flatMap(space -> space.region().sides().stream()
                        .filter(face -> on(space, face).size() != 1)
                        .limit(1)
                        .map(face -> new Violation(
                                "WSF.1",
                                List.of(space.id()),
                                face.from(),
                                space.name()
                                        + (on(space, face).isEmpty()
                                                ? " is not bounded all round"
                                                : " is bounded twice on one face"))));
    }

    /** ESE.1. */
    Stream<Violation> enclosingAreAttached() {
        Set<String> attached = layout.attached().stream().map(Pair::left).collect(Collectors.toSet());
        return layout.elements().stream()
                .filter(element -> element.enclosing() && !attached.contains(element.id()))
                .map(element -> new Violation(
                        "ESE.1", List.of(element.id()), element.position(), element.name() + " belongs to no room"));
    }

    /** ESE.2. */
    Stream<Violation> enclosingAreAdjacent() {
        return layout.elements().stream()
                .filter(element -> element.enclosing() && enclosed(element).isEmpty())
                .map(element -> new Violation(
                        "ESE.2",
                        List.of(element.id()),
                        element.position(),
                        element.name() + " lies on no room's boundary"));
    }

    /** CSE.1. The paper asks only for the position; an item that runs into a wall is not contained either. */
    Stream<Violation> containedAreInRooms() {
        return layout.elements().stream()
                .filter(element -> !element.enclosing())
                .flatMap(element -> {
                    List<Region> around = spaces.near(element.shape().box()).stream()
                            .map(SpaceLayout.WholeSpace::region)
                            .toList();
                    boolean housed = spaceAt(element.position()).isPresent();
                    return housed
                                    && Polygons.less(element.shape(), around).stream()
                                            .allMatch(rest -> Polygons.overlap(rest, rest, SLACK)
                                                    .isEmpty())
                            ? Stream.empty()
                            : Stream.of(new Violation(
                                    "CSE.1",
                                    List.of(element.id()),
                                    element.position(),
                                    element.name() + (housed ? " runs into a wall" : " is in no room")));
                });
    }

    /** SE.1. Doors whose swings cross are left to the drafter, since each can be opened by itself. */
    Stream<Violation> elementsAreApart() {
        return layout.elements().stream()
                .filter(element -> !element.enclosing())
                .flatMap(element -> near(element.shape().box())
                        .filter(other -> (other.enclosing() || Ids.ORDER.compare(other.id(), element.id()) < 0)
                                && Math.min(element.top(), other.top()) > Math.max(element.bottom(), other.bottom()))
                        .flatMap(other -> Polygons.overlap(element.shape(), other.shape(), SLACK).stream()
                                .map(at -> new Violation(
                                        "SE.1",
                                        List.of(element.id(), other.id()),
                                        at,
                                        element.name()
                                                + (other.enclosing() ? " blocks " : " overlaps ")
                                                + other.name()))));
    }

    /** SS.1, SS.4 and SS.3. */
    Stream<Violation> subspaceIsFree(SpaceLayout.Subspace zone) {
        Optional<String> room = spaceAt(zone.position());
        return zone.surrounds().stream()
                .map(served -> requireNonNull(byId.get(served.left())))
                .flatMap(element -> {
                    if (room.isEmpty()) {
                        return Stream.of(new Violation(
                                "SS.1",
                                List.of(element.id()),
                                zone.position(),
                                "there is no room to use " + element.name()
                                        + ": the place for that is in a wall, or outside"));
                    }
                    if (!element.enclosing() && !room.equals(spaceAt(element.position()))) {
                        return Stream.of(new Violation(
                                "SS.4",
                                List.of(element.id()),
                                zone.position(),
                                element.name() + " could only be used from the next room"));
                    }
                    Segment way = new Segment(element.position(), zone.position());
                    double height = Math.min(element.bottom() + WAY, element.top());
                    return near(box(way))
                            .filter(other -> !other.equals(element)
                                    && !other.enclosing()
                                    && other.bottom() < height
                                    && other.top() >= height
                                    && crosses(way, other.shape()))
                            .map(other -> new Violation(
                                    "SS.3",
                                    List.of(other.id(), element.id()),
                                    zone.position(),
                                    other.name() + " blocks " + element.name()));
                });
    }

    /** SS.2. */
    Stream<Violation> positionsDiffer() {
        return byPosition(layout.subspaces()).stream()
                .filter(same -> same.size() > 1)
                .map(same -> {
                    List<String> ids = same.stream()
                            .map(zone -> zone.surrounds().get(0).left())
                            .toList();
                    return new Violation(
                            "SS.2",
                            ids,
                            same.get(0).position(),
                            ids.stream()
                                            .map(id ->
                                                    requireNonNull(byId.get(id)).name())
                                            .collect(Collectors.joining(" and "))
                                    + " are used from the very same place");
                });
    }

    Stream<Violation> networkAgrees() {
        Set<Set<String>> adjacent = adjacent();
        Set<Pair<String, String>> attached = attached();
        Map<String, SpaceLayout.WholeSpace> rooms =
                layout.spaces().stream().collect(Collectors.toMap(SpaceLayout.WholeSpace::id, space -> space));
        Stream<Violation> between = Stream.concat(adjacent.stream(), layout.adjacent().stream())
                .filter(pair -> adjacent.contains(pair) != layout.adjacent().contains(pair))
                .map(pair -> {
                    List<SpaceLayout.WholeSpace> two = pair.stream()
                            .sorted(Ids.ORDER)
                            .map(id -> requireNonNull(rooms.get(id)))
                            .toList();
                    return new Violation(
                            "NET",
                            two.stream().map(SpaceLayout.WholeSpace::id).toList(),
                            two.get(0).region().box().centre(),
                            two.get(0).name() + " and " + two.get(1).name()
                                    + (adjacent.contains(pair)
                                            ? " adjoin as drawn, but not in the network"
                                            : " adjoin in the network, but not as drawn"));
                });
        return Stream.concat(
                between,
                Stream.concat(attached.stream(), layout.attached().stream())
                        .filter(pair ->
                                attached.contains(pair) != layout.attached().contains(pair))
                        .map(pair -> {
                            SpaceLayout.SpaceElement element = requireNonNull(byId.get(pair.left()));
                            return new Violation(
                                    "NET",
                                    List.of(element.id()),
                                    element.position(),
                                    "the network and the drawing disagree on whether " + element.name() + " opens into "
                                            + requireNonNull(rooms.get(pair.right()))
                                                    .name());
                        }));
    }

    /** The pairs of spaces that the geometry has face to face. */
    Set<Set<String>> adjacent() {
        Set<Set<String>> pairs = new LinkedHashSet<>();
        for (SpaceLayout.Boundary boundary : layout.boundaries()) {
            Segment side = boundary.side();
            if (boundary.depth() >= 0 && side.length() > 0) {
                Point behind = side.from()
                        .towards(side.to(), 0.5)
                        .plus(side.to().minus(side.from()).normalised().left(), -boundary.depth());
                boundaries.near(Box.around(behind, SLACK)).stream()
                        .filter(other -> other.depth() >= 0
                                && !other.space().equals(boundary.space())
                                && distance(other.side(), behind) < SLACK
                                && other.side()
                                                .to()
                                                .minus(other.side().from())
                                                .normalised()
                                                .dot(side.to()
                                                        .minus(side.from())
                                                        .normalised())
                                        < -0.9)
                        .forEach(other -> pairs.add(Set.of(boundary.space(), other.space())));
            }
        }
        return pairs;
    }

    /** The pairs of an enclosing element and a space that the geometry has. */
    Set<Pair<String, String>> attached() {
        return layout.elements().stream()
                .filter(SpaceLayout.SpaceElement::enclosing)
                .flatMap(element -> enclosed(element).stream().map(space -> new Pair<>(element.id(), space)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    Optional<String> spaceAt(Point point) {
        return spaces.near(Box.around(point, 0)).stream()
                .filter(space -> space.region().contains(point))
                .map(SpaceLayout.WholeSpace::id)
                .min(Ids.ORDER);
    }

    /** The boundary elements that lie in a face. */
    List<SpaceLayout.Boundary> on(SpaceLayout.WholeSpace space, Segment face) {
        return boundaries.near(box(face)).stream()
                .filter(boundary ->
                        boundary.space().equals(space.id()) && boundary.side().equals(face))
                .toList();
    }

    static Collection<List<SpaceLayout.Subspace>> byPosition(List<SpaceLayout.Subspace> zones) {
        return zones.stream()
                .collect(Collectors.groupingBy(
                        zone -> List.of(
                                Math.round(zone.position().x()),
                                Math.round(zone.position().y())),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    private List<String> enclosed(SpaceLayout.SpaceElement element) {
        return boundaries.near(Box.around(element.position(), element.reach() + SLACK)).stream()
                .filter(boundary -> boundary.depth() >= 0
                        && distance(boundary.side(), element.position()) < element.reach() + SLACK)
                .map(SpaceLayout.Boundary::space)
                .distinct()
                .sorted()
                .toList();
    }

    private Stream<SpaceLayout.SpaceElement> near(Box box) {
        return elements.near(box).stream().sorted(Comparator.comparing(SpaceLayout.SpaceElement::id, Ids.ORDER));
    }

    private static boolean crosses(Segment way, Region region) {
        return way.length() > 0 && Polygons.shape(region).intersects(Jts.line(List.of(way.from(), way.to())));
    }

    private static double distance(Segment side, Point point) {
        return side.length() == 0
                ? side.from().distance(point)
                : Curve.line(side.from(), side.to()).distance(point);
    }

    private static Box box(Segment side) {
        return Box.of(List.of(side.from(), side.to()));
    }
}
