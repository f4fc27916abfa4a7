package poche.model.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import poche.model.building.Furnishing;
import poche.model.building.Mark;
import poche.model.building.Plan;
import poche.model.drawing.Element;
import poche.model.drawing.Fitting;
import poche.model.drawing.Run;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Placement;
import poche.model.geometry.Point;
import poche.model.geometry.Polygons;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;
import poche.model.geometry.Segment;
import poche.model.library.Item;
import poche.model.library.Joinery;
import poche.model.library.Layer;
import poche.model.library.Material;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Opening;
import poche.model.topology.Pair;

/** Reads a plan as a space layout: the network from its sketch, and the geometry from its drawing. */
final class Surveying {
    /** How far before a door or a window the middle of its use zone lies. */
    private static final double BEFORE = 400;

    private Surveying() {}

    static SpaceLayout of(Plan plan) {
        WorkingDrawing drawing = plan.drawing();
        List<SpaceLayout.WholeSpace> spaces = drawing.rooms().stream()
                .map(room -> new SpaceLayout.WholeSpace(room.id(), nameOf(room.face(), drawing), room.region()))
                .toList();
        Set<String> rooms = spaces.stream().map(SpaceLayout.WholeSpace::id).collect(Collectors.toSet());
        List<SpaceLayout.Boundary> boundaries = new ArrayList<>();
        Set<Set<String>> adjacent = new LinkedHashSet<>();
        Set<Pair<String, String>> attached = new LinkedHashSet<>();
        for (Run run : drawing.runs()) {
            Edge edge = drawing.sketch().edge(run.edge());
            for (boolean left : new boolean[] {true, false}) {
                String room = left ? edge.left() : edge.right();
                List<Segment> sides = rooms.contains(room) ? Segment.along(run.bounding(left)) : List.of();
                for (int i = 0; i < sides.size(); i++) {
                    boundaries.add(new SpaceLayout.Boundary(
                            room,
                            sides.get(i),
                            i >= sides.size() - run.line(0).size() + 1
                                    ? run.profile().wall().thickness()
                                    : -1));
                }
                if (run.fitting() != null && rooms.contains(room)) {
                    attached.add(new Pair<>(run.id(), room));
                }
            }
            if (!edge.left().equals(edge.right()) && rooms.containsAll(List.of(edge.left(), edge.right()))) {
                adjacent.add(Set.of(edge.left(), edge.right()));
            }
        }
        drawing.joints()
                .forEach(joint -> joint.loops()
                        .forEach(loop -> Segment.along(loop.right()).stream()
                                .filter(side -> rooms.contains(loop.left()))
                                .forEach(side -> boundaries.add(new SpaceLayout.Boundary(loop.left(), side, -1)))));
        List<SpaceLayout.SpaceElement> elements = Stream.concat(
                        drawing.runs().stream().flatMap(run -> enclosing(run, drawing).stream()),
                        Furnishing.on(plan).stream().map(Surveying::contained))
                .toList();
        Set<Pair<String, Item.Side>> dropped = plan.storey().marks().stream()
                .flatMap(mark -> mark instanceof Mark.NoZone none
                        ? Stream.of(new Pair<>(none.element(), none.side()))
                        : Stream.empty())
                .collect(Collectors.toSet());
        return new SpaceLayout(
                spaces,
                boundaries,
                elements,
                Refinement.defaults(elements).stream()
                        .filter(zone -> !dropped.contains(zone.surrounds().get(0)))
                        .toList(),
                adjacent,
                attached);
    }

    /** A room's own name, or else that of its space. */
    static String nameOf(Face face, WorkingDrawing drawing) {
        return face.name() != null
                ? '"' + face.name().replace('\n', ' ') + '"'
                : "the " + drawing.usage().nameAt(face).toLowerCase(Locale.ROOT);
    }

    private static SpaceLayout.SpaceElement contained(Furnishing furnishing) {
        Item item = furnishing.item();
        Map<Item.Side, Point> zones = new TreeMap<>();
        item.zones()
                .keySet()
                .forEach(side -> zones.put(
                        side,
                        furnishing.mark().placement().apply(item.zone(side).centre())));
        boolean acronym =
                item.name().length() > 1 && Character.isUpperCase(item.name().charAt(1));
        String name = acronym || item.name().isEmpty()
                ? item.name()
                : Character.toLowerCase(item.name().charAt(0)) + item.name().substring(1);
        return new SpaceLayout.SpaceElement(
                furnishing.id(),
                "the " + name,
                false,
                furnishing.centre(),
                furnishing.footprint(),
                0,
                item.height(),
                0,
                zones);
    }

    /** A gate in a garden wall encloses nothing, and is no element. */
    private static Optional<SpaceLayout.SpaceElement> enclosing(Run run, WorkingDrawing drawing) {
        Fitting fitting = run.fitting();
        Edge edge = drawing.sketch().edge(run.edge());
        if (fitting == null || (edge.left().equals(Face.OUTSIDE) && edge.right().equals(Face.OUTSIDE))) {
            return Optional.empty();
        }
        Opening opening = fitting.opening();
        double middle = (fitting.from() + fitting.to()) / 2;
        double left = run.profile().left().reach();
        double right = run.profile().right().reach();
        Map<Item.Side, Point> zones = new TreeMap<>();
        if (!edge.left().equals(Face.OUTSIDE)) {
            zones.put(Item.Side.LEFT, run.curve().at(middle, left + BEFORE));
        }
        if (!edge.right().equals(Face.OUTSIDE)) {
            zones.put(Item.Side.RIGHT, run.curve().at(middle, -right - BEFORE));
        }
        List<Region> shape =
                new ArrayList<>(run.pieces().stream().map(Element.Piece::region).toList());
        swings(run, fitting).forEach(swing -> shape.add(new Region(List.of(swing))));
        return Optional.of(new SpaceLayout.SpaceElement(
                opening.id(),
                "the " + opening.slot().noun(),
                true,
                run.curve().at(middle, (left - right) / 2),
                Polygons.union(shape),
                opening.size().sill(),
                opening.size().sill() + opening.size().height(),
                (left + right) / 2,
                zones));
    }

    /** The quarter circles that a door's leaves sweep. */
    private static List<Ring> swings(Run run, Fitting fitting) {
        Joinery.Symbol symbol = fitting.joinery() == null
                ? Joinery.Symbol.NONE
                : fitting.joinery().symbol();
        if (symbol != Joinery.Symbol.SWING && symbol != Joinery.Symbol.DOUBLE_SWING) {
            return List.of();
        }
        int leaf = run.profile().wall().layers().stream()
                .map(Layer::material)
                .toList()
                .indexOf(Material.LEAF);
        int side = fitting.opening().opensLeft() ? 1 : -1;
        double face = side
                * Math.max(
                        side * run.profile().offset(leaf), side * run.profile().offset(leaf + 1));
        double length = (run.end().along() - run.start().along()) / (symbol == Joinery.Symbol.SWING ? 1 : 2);
        return (symbol == Joinery.Symbol.SWING ? Stream.of(fitting.opening().hingesAtStart()) : Stream.of(true, false))
                .map(atStart -> {
                    double along = atStart ? run.start().along() : run.end().along();
                    Placement hinge = new Placement(
                            run.curve().at(along, face), run.curve().tangent(along));
                    List<Point> points = new ArrayList<>(List.of(hinge.origin()));
                    IntStream.rangeClosed(0, 8)
                            .mapToObj(i -> Point.unit(Math.PI * i / 16).times(length))
                            .forEach(point -> points.add(
                                    hinge.apply(new Point(atStart ? point.x() : -point.x(), side * point.y()))));
                    if (new Ring(points).signedArea() < 0) {
                        Collections.reverse(points);
                    }
                    return new Ring(points);
                })
                .toList();
    }
}
