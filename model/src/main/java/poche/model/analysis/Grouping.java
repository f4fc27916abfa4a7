package poche.model.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import poche.model.building.Building;
import poche.model.building.Overlay;
import poche.model.drawing.Room;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Ids;
import poche.model.topology.Constructions;
import poche.model.topology.FiniteSpace;
import poche.model.topology.Incidence;
import poche.model.topology.SpaceMap;

/**
 * Rooms, flats and zones as three spaces, each a quotient of the one before. A point is a part, or the border between two
 * parts. A room that is in no flat stays a part of its own, and so does a flat that is in no zone.
 */
public final class Grouping {
    /** How coarse a part is. */
    public enum Level {
        ROOM,
        FLAT,
        ZONE
    }

    /** A room by its id, or a flat or a zone by its name. */
    public record Part(Level level, String name) {}

    private final Map<Part, Room> rooms = new LinkedHashMap<>();
    private final SpaceMap<Set<Part>, Set<Part>> toFlats;
    private final SpaceMap<Set<Part>, Set<Part>> toZones;

    /** A flat is in the zone of the first of its rooms that names one. */
    public Grouping(Building building) {
        building.plans()
                .forEach(plan ->
                        plan.drawing().rooms().forEach(room -> rooms.put(new Part(Level.ROOM, room.id()), room)));
        Set<Set<Part>> points =
                rooms.keySet().stream().map(Set::of).collect(Collectors.toCollection(LinkedHashSet::new));
        List<Incidence<Set<Part>>> incidences = new ArrayList<>();
        BiConsumer<String, String> border = (one, other) -> {
            Set<Part> both = Stream.of(one, other)
                    .map(id -> new Part(Level.ROOM, id))
                    .filter(rooms::containsKey)
                    .collect(Collectors.toUnmodifiableSet());
            if (both.size() == 2 && points.add(both)) {
                both.forEach(part -> incidences.add(new Incidence<>(Set.of(part), both)));
            }
        };
        for (int storey = 0; storey < building.plans().size(); storey++) {
            building.plans()
                    .get(storey)
                    .drawing()
                    .sketch()
                    .all(Edge.class)
                    .forEach(edge -> border.accept(edge.left(), edge.right()));
            Overlay overlay = building.overlay(storey);
            overlay.cells()
                    .all(Face.class)
                    .forEach(face -> border.accept(
                            overlay.face(face.id(), false).id(),
                            overlay.face(face.id(), true).id()));
        }
        Map<Part, Part> flats = new HashMap<>();
        Map<Part, Part> zones = new HashMap<>();
        rooms.forEach((part, room) -> {
            Optional.ofNullable(room.face().flat()).ifPresent(name -> flats.put(part, new Part(Level.FLAT, name)));
            Optional.ofNullable(room.face().zone())
                    .ifPresent(name -> zones.putIfAbsent(flats.getOrDefault(part, part), new Part(Level.ZONE, name)));
        });
        toFlats = quotient(FiniteSpace.of(points, incidences), flats);
        toZones = quotient(toFlats.range(), zones);
    }

    /** The continuous map from the rooms' space onto a level's. */
    public SpaceMap<Set<Part>, Set<Part>> partOf(Level level) {
        return switch (level) {
            case ROOM -> SpaceMap.of(toFlats.domain(), toFlats.domain(), point -> point);
            case FLAT -> toFlats;
            case ZONE -> toFlats.andThen(toZones);
        };
    }

    /** The parts of one level, each with its rooms, its net area and the parts that it borders there. */
    public List<Group> groups(Level level) {
        SpaceMap<Set<Part>, Set<Part>> map = partOf(level);
        return map.range().points().stream()
                .filter(point -> point.size() == 1 && point.iterator().next().level() == level)
                .map(point -> {
                    List<Room> members = map.fibre(point).stream()
                            .filter(own -> own.size() == 1)
                            .map(own -> requireNonNull(rooms.get(own.iterator().next())))
                            .toList();
                    List<Part> neighbours = map.range().boundary(point).stream()
                            .flatMap(Set::stream)
                            .filter(part -> !point.contains(part))
                            .sorted(Comparator.comparing(Part::name, Ids.ORDER))
                            .toList();
                    return new Group(
                            point.iterator().next(),
                            members,
                            members.stream().mapToDouble(Room::area).sum(),
                            neighbours);
                })
                .toList();
    }

    /** A part with what can be said of it. */
    public record Group(Part part, List<Room> rooms, double area, List<Part> neighbours) {}

    /** A border within a part becomes that part. */
    private static SpaceMap<Set<Part>, Set<Part>> quotient(FiniteSpace<Set<Part>> space, Map<Part, Part> coarser) {
        return Constructions.quotient(
                space,
                point -> point.stream()
                        .map(part -> coarser.getOrDefault(part, part))
                        .collect(Collectors.toUnmodifiableSet()));
    }
}
