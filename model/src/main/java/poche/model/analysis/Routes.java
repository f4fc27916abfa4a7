package poche.model.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.building.Building;
import poche.model.building.Deck;
import poche.model.building.Furnishing;
import poche.model.building.Plan;
import poche.model.drawing.Room;
import poche.model.drawing.Run;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Box;
import poche.model.geometry.BoxIndex;
import poche.model.geometry.Placement;
import poche.model.geometry.Point;
import poche.model.library.Space;
import poche.model.sketch.Cancellation;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Sketch;
import poche.model.topology.FiniteSpace;
import poche.model.topology.Pair;
import poche.model.usage.Finding;
import poche.model.usage.Rule;

/**
 * Shortest walking routes, round walls and items, through doors and up stairs. They are found by Dijkstra's method on the
 * corners that can see each other. An exit is a door, or a line with no wall, from the lowest storey to the outside.
 */
public final class Routes {
    /** A smaller room is a shaft or a cupboard, which nobody walks into. */
    private static final double SMALLEST_ROOM = 1.5e6;

    /** How far from a door, or from a stair's end, the free floor may begin. */
    private static final double REACH = 350;

    /** A point of a route. */
    public record Step(int storey, Point at) {}

    /** A way, and its length in millimetres. */
    public record Route(List<Step> steps, double length) {}

    private record Reached(Floorway.Stop stop, double distance, Floorway.@Nullable Stop from) {}

    private final Building building;
    private final Map<String, List<Floorway.Stop>> corners = new HashMap<>();
    private final Map<String, Floorway.Stop> middles = new HashMap<>();
    private final Map<Floorway.Stop, Point> exits = new LinkedHashMap<>();
    private final List<BoxIndex<Floorway>> floors = new ArrayList<>();
    private final Map<Floorway.Stop, Reached> outwards;

    Routes(Building building) {
        this.building = building;
        boolean doors = building.plans().stream()
                .anyMatch(plan -> plan.drawing().sketch().hasOpenings());
        IntStream.range(0, doors ? building.plans().size() : 0).forEach(this::addFloors);
        IntStream.range(0, floors.size()).forEach(this::addWays);
        outwards = search(exits.entrySet().stream()
                .map(exit -> new Reached(exit.getKey(), exit.getKey().at.distance(exit.getValue()), null))
                .toList());
    }

    /** The rooms of a storey that are for walking in: all but voids and the very small. */
    public List<Room> rooms(int storey) {
        return floored(storey).filter(room -> room.area() >= SMALLEST_ROOM).toList();
    }

    /** From the room's farthest corner to the nearest exit. */
    public Optional<Route> toExit(String room) {
        return corners.getOrDefault(room, List.of()).stream()
                .flatMap(stop -> Stream.ofNullable(outwards.get(stop)))
                .max(Comparator.comparingDouble(Reached::distance))
                .map(start -> route(start, outwards));
    }

    /** From the middle of one room to that of another. */
    public Optional<Route> between(String from, String to) {
        Map<Floorway.Stop, Reached> found = search(Stream.ofNullable(middles.get(to))
                .map(stop -> new Reached(stop, 0, null))
                .toList());
        return Optional.ofNullable(middles.get(from)).map(found::get).map(start -> route(start, found));
    }

    /** A storey that has no way out at all is taken to be unfinished, and its rooms are not named one by one. */
    List<Finding> findings(int storey) {
        List<Room> rooms = rooms(storey);
        WorkingDrawing drawing = building.plans().get(storey).drawing();
        List<Room> shut =
                rooms.stream().filter(room -> toExit(room.id()).isEmpty()).toList();
        return shut.size() == rooms.size()
                ? List.of()
                : shut.stream()
                        .filter(room ->
                                drawing.usage().label(room.id()).detail() instanceof Space space && !space.exterior())
                        .map(room -> Finding.warning(
                                Rule.UNREACHABLE,
                                List.of(room.id()),
                                "No way leads out of " + Surveying.nameOf(room.face(), drawing)
                                        + ". Give it a door, or clear the one that it has."))
                        .toList();
    }

    private Stream<Room> floored(int storey) {
        Set<String> voids = building.decks(storey).stream()
                .filter(deck -> !deck.isRoof()
                        && deck.slab() != null
                        && deck.slab().layers().isEmpty())
                .map(Deck::cell)
                .collect(Collectors.toSet());
        return building.plans().get(storey).drawing().rooms().stream().filter(room -> !voids.contains(room.id()));
    }

    private void addFloors(int storey) {
        Plan plan = building.plans().get(storey);
        BoxIndex<Floorway> index = new BoxIndex<>();
        floors.add(index);
        for (Floorway floor : Floorway.of(
                storey,
                floored(storey).map(Room::region).toList(),
                Furnishing.on(plan).stream().map(Furnishing::footprint).toList())) {
            index.put(floor, Box.of(floor.stops.stream().map(stop -> stop.at).toList()));
            floor.stops.forEach(stop -> corners.computeIfAbsent(
                            plan.drawing().sketch().faceAt(stop.at).id(), key -> new ArrayList<>())
                    .add(stop));
        }
        floored(storey)
                .forEach(room -> room.region()
                        .roomiest()
                        .flatMap(box -> stop(storey, box.centre(), room.id(), 2000))
                        .ifPresent(middle -> {
                            middles.put(room.id(), middle);
                            corners.computeIfAbsent(room.id(), key -> new ArrayList<>())
                                    .add(middle);
                        }));
    }

    private void addWays(int storey) {
        Plan plan = building.plans().get(storey);
        FiniteSpace<String> graph = Connectivity.of(plan.drawing());
        for (Run run : plan.drawing().runs().stream()
                .filter(run -> graph.points().contains(run.id()))
                .toList()) {
            Edge edge = plan.drawing().sketch().edge(run.edge());
            double middle = (run.start().along() + run.end().along()) / 2;
            Optional<Floorway.Stop> left = stop(
                    storey, run.curve().at(middle, run.profile().left().reach() + Floorway.MARGIN), edge.left(), REACH);
            Optional<Floorway.Stop> right = stop(
                    storey,
                    run.curve().at(middle, -run.profile().right().reach() - Floorway.MARGIN),
                    edge.right(),
                    REACH);
            if (left.isPresent() && right.isPresent()) {
                link(left.get(), right.get(), 0);
            } else if (storey == 0 && graph.boundary(run.id()).contains(Face.OUTSIDE)) {
                left.or(() -> right)
                        .ifPresent(inside -> exits.put(
                                inside,
                                run.curve()
                                        .at(
                                                middle,
                                                left.isPresent()
                                                        ? -run.profile().right().reach()
                                                        : run.profile().left().reach())));
            }
        }
        for (Furnishing stair : Furnishing.on(plan).stream()
                .filter(each -> each.isStair() && storey + 1 < floors.size())
                .toList()) {
            Placement placement = stair.mark().placement();
            stop(storey, placement.apply(new Point(0, stair.item().depth() + Floorway.MARGIN)), null, REACH)
                    .ifPresent(foot -> stop(storey + 1, placement.apply(new Point(0, -Floorway.MARGIN)), null, REACH)
                            .ifPresent(head -> link(foot, head, plan.storey().height())));
        }
    }

    /** On the free floor that is nearest to a point, in a room if one is named. */
    private Optional<Floorway.Stop> stop(int storey, Point wished, @Nullable String room, double reach) {
        Sketch sketch = building.plans().get(storey).drawing().sketch();
        return floors.get(storey).near(Box.around(wished, reach)).stream()
                .map(floor -> new Pair<>(floor, floor.nearest(wished)))
                .filter(found -> found.right().distance(wished) <= reach
                        && (room == null || sketch.faceAt(found.right()).id().equals(room)))
                .min(Comparator.comparingDouble(found -> found.right().distance(wished)))
                .map(found -> found.left().stop(found.right(), true));
    }

    private static void link(Floorway.Stop one, Floorway.Stop other, double rise) {
        double length = Math.hypot(one.at.distance(other.at), rise);
        one.links.put(other, length);
        other.links.put(one, length);
    }

    /** A line of sight is only tested when it comes up as the shortest that is left. */
    private static Map<Floorway.Stop, Reached> search(List<Reached> starts) {
        Map<Floorway.Stop, Reached> found = new HashMap<>();
        PriorityQueue<Reached> open = new PriorityQueue<>(Comparator.comparingDouble(Reached::distance));
        open.addAll(starts);
        while (!open.isEmpty()) {
            Cancellation.check();
            Reached next = open.remove();
            Floorway.Stop stop = next.stop();
            if (!found.containsKey(stop)
                    && (next.from() == null
                            || next.from().links.containsKey(stop)
                            || stop.floor.isClear(next.from().at, stop.at))) {
                found.put(stop, next);
                stop.links.forEach((other, length) -> open.add(new Reached(other, next.distance() + length, stop)));
                for (Floorway.Stop other : stop.onward ? stop.floor.stops : List.<Floorway.Stop>of()) {
                    if (!found.containsKey(other)) {
                        open.add(new Reached(other, next.distance() + stop.at.distance(other.at), stop));
                    }
                }
            }
        }
        return found;
    }

    private Route route(Reached start, Map<Floorway.Stop, Reached> found) {
        List<Step> steps = new ArrayList<>();
        for (Reached at = start; at != null; at = found.get(at.from())) {
            steps.add(new Step(at.stop().floor.storey, at.stop().at));
            if (at.from() == null && at.distance() > 0) {
                steps.add(new Step(0, requireNonNull(exits.get(at.stop()))));
            }
        }
        return new Route(steps, start.distance());
    }
}
