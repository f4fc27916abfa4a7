package poche.model.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import poche.model.building.Furnishing;
import poche.model.building.Mark;
import poche.model.building.Plan;
import poche.model.geometry.Point;
import poche.model.geometry.Polygons;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;
import poche.model.geometry.Segment;
import poche.model.library.Item;
import poche.model.sketch.Ids;
import poche.model.topology.Pair;

/**
 * Makes a space layout consistent, by the paper's nine steps.
 *
 * @param removed the violation for which each space, element or use zone went
 */
public record Refinement(SpaceLayout layout, List<Violation> removed) {
    public static Refinement of(SpaceLayout given) {
        List<Violation> removed =
                new ArrayList<>(new Constraints(given).spacesAreApart().toList());
        // 1 to 3: the spaces that overlap go, and the network and the subspaces, and each face gets one boundary.
        Set<String> overlapping =
                removed.stream().flatMap(violation -> violation.ids().stream()).collect(Collectors.toSet());
        List<SpaceLayout.WholeSpace> spaces = given.spaces().stream()
                .filter(space -> !overlapping.contains(space.id()))
                .toList();
        Constraints before = new Constraints(given);
        List<SpaceLayout.Boundary> boundaries = spaces.stream()
                .flatMap(space -> space.region().sides().stream()
                        .map(face -> before.on(space, face).stream()
                                .findFirst()
                                .orElse(new SpaceLayout.Boundary(space.id(), face, 0))))
                .toList();
        SpaceLayout layout = new SpaceLayout(spaces, boundaries, given.elements(), List.of(), Set.of(), Set.of());
        // 4: of two items that overlap the later goes, which is enough.
        Constraints bare = new Constraints(layout);
        Set<String> gone = new HashSet<>();
        Stream.of(bare.containedAreInRooms(), bare.enclosingAreAdjacent(), bare.elementsAreApart())
                .flatMap(violations -> violations)
                .forEachOrdered(violation -> {
                    if (Collections.disjoint(gone, violation.ids())) {
                        gone.add(violation.ids().get(0));
                        removed.add(violation);
                    }
                });
        List<SpaceLayout.SpaceElement> elements = given.elements().stream()
                .filter(element -> !gone.contains(element.id()))
                .toList();
        // 5 and 6: each element gets its default subspaces, but for those that cannot be used.
        Constraints furnished = new Constraints(layout.holding(elements, List.of()));
        List<SpaceLayout.Subspace> usable = new ArrayList<>();
        defaults(elements)
                .forEach(zone -> furnished
                        .subspaceIsFree(zone)
                        .findFirst()
                        .ifPresentOrElse(removed::add, () -> usable.add(zone)));
        // 7 to 9: those in one place merge, each gets its volume, and the network follows from the geometry.
        List<SpaceLayout.Subspace> merged = Constraints.byPosition(usable).stream()
                .map(same -> new SpaceLayout.Subspace(
                        same.get(0).position(),
                        same.stream().flatMap(zone -> zone.surrounds().stream()).toList(),
                        same.get(0).shape()))
                .toList();
        new Constraints(layout.holding(elements, usable)).positionsDiffer().forEach(removed::add);
        Map<Optional<String>, List<SpaceLayout.Subspace>> byRoom =
                merged.stream().collect(Collectors.groupingBy(zone -> furnished.spaceAt(zone.position())));
        List<SpaceLayout.Subspace> shaped = spaces.stream()
                .flatMap(space -> voronoi(space.region(), byRoom.getOrDefault(Optional.of(space.id()), List.of())))
                .toList();
        return new Refinement(
                new SpaceLayout(spaces, boundaries, elements, shaped, furnished.adjacent(), furnished.attached()),
                removed);
    }

    /** A storey's marks as this leaves them: without the items that went, and with a mark for each default zone that did. */
    public List<Mark> marks(Plan plan, Ids ids) {
        Set<String> kept =
                layout.elements().stream().map(SpaceLayout.SpaceElement::id).collect(Collectors.toSet());
        Set<Pair<String, Item.Side>> zones =
                layout.subspaces().stream().map(zone -> zone.surrounds().get(0)).collect(Collectors.toSet());
        Set<Pair<String, Item.Side>> dropped = defaults(layout.elements()).stream()
                .map(zone -> zone.surrounds().get(0))
                .filter(zone -> !zones.contains(zone))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<Mark> marks = new ArrayList<>();
        for (Mark mark : plan.storey().marks()) {
            if (mark instanceof Mark.NoZone none
                    ? dropped.remove(new Pair<>(none.element(), none.side()))
                    : kept.contains(mark.id())
                            || Furnishing.of(mark, plan.drawing().library()).isEmpty()) {
                marks.add(mark);
            }
        }
        dropped.forEach(zone -> marks.add(new Mark.NoZone(ids.fresh("m"), zone.left(), zone.right())));
        return marks;
    }

    static List<SpaceLayout.Subspace> defaults(List<SpaceLayout.SpaceElement> elements) {
        return elements.stream()
                .flatMap(element -> element.defaults().entrySet().stream()
                        .map(zone -> new SpaceLayout.Subspace(zone.getValue(), element.id(), zone.getKey())))
                .toList();
    }

    /** Each cell is cut out by half-planes, since JTS's builder fails on sites that are nearly in line or on one circle. */
    private static Stream<SpaceLayout.Subspace> voronoi(Region room, List<SpaceLayout.Subspace> zones) {
        return zones.stream().map(zone -> {
            Ring cell = room.box().grown(100).ring();
            for (SpaceLayout.Subspace other : zones) {
                cell = other.equals(zone) ? cell : nearer(cell, zone.position(), other.position());
            }
            List<Region> pieces = Polygons.regions(OverlayNGRobust.overlay(
                    Polygons.shape(new Region(List.of(cell))), Polygons.shape(room), OverlayNG.INTERSECTION));
            return new SpaceLayout.Subspace(
                    zone.position(),
                    zone.surrounds(),
                    new Region(pieces.stream()
                            .flatMap(piece -> piece.rings().stream())
                            .toList()));
        });
    }

    /** The part of a convex ring that is nearer to one point than to another. */
    private static Ring nearer(Ring ring, Point own, Point other) {
        ToDoubleFunction<Point> beyond =
                point -> point.minus(own.towards(other, 0.5)).dot(other.minus(own));
        List<Point> kept = new ArrayList<>();
        for (Segment side : Segment.along(ring.closed())) {
            double from = beyond.applyAsDouble(side.from());
            double to = beyond.applyAsDouble(side.to());
            if (from <= 0) {
                kept.add(side.from());
            }
            if (from * to < 0) {
                kept.add(side.from().towards(side.to(), from / (from - to)));
            }
        }
        return new Ring(kept);
    }
}
