package poche.model.building;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import poche.model.drawing.Element;
import poche.model.drawing.Room;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.BoxIndex;
import poche.model.geometry.Polygons;
import poche.model.geometry.Region;
import poche.model.geometry.Tolerance;
import poche.model.library.Detail;
import poche.model.library.JointRule;
import poche.model.library.Layer;
import poche.model.library.Library;
import poche.model.library.Material;
import poche.model.library.Space;
import poche.model.library.Wall;
import poche.model.library.joint.Patch;
import poche.model.sketch.Cell;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Ids;
import poche.model.sketch.Sketch;
import poche.model.sketch.Vertex;
import poche.model.sketch.WallLabel;

/**
 * The solids at one level, where walls and slabs meet. The level is taken course by course, between the heights at which
 * any of its junctions changes. A course is a plan again: each edge is a wall whose layers are its junction's at that
 * height, and each room is the slab's layer there. So the engine mitres the junctions, and nothing overlaps.
 */
final class Courses {
    private static final String NOTHING = Patch.BLANK;
    private static final String SPACE = " space";

    /** A course's wall keeps at least this much on either side of its line. */
    private static final double SPINE = 0.5;

    private final Building building;
    private final int level;
    private final Overlay overlay;
    private final Map<String, Junctions.Meeting> meetings = new LinkedHashMap<>();
    private final Map<String, Integer> priorities = new HashMap<>();
    private final SortedSet<Double> heights = new TreeSet<>(List.of(0.0));
    private final double floor;

    Courses(Building building, int level) {
        this.building = building;
        this.level = level;
        overlay = building.overlay(level);
        floor = building.floor(level) - building.level(level);
        if (building.decks(level).stream().anyMatch(deck -> Building.slab(Optional.of(deck)) != null)) {
            overlay.cells().all(Edge.class).forEach(edge -> meetings.put(edge.id(), building.meeting(level, edge)));
            meetings.values().stream()
                    .distinct()
                    .forEach(meeting ->
                            heights.addAll(building.junctions().of(meeting).heights()));
            heights.add(floor);
        }
        if (level > 0) {
            heights.removeIf(height -> height < building.floor(level - 1) - building.level(level));
        }
        if (level < building.plans().size()) {
            heights.removeIf(
                    height -> height > building.plans().get(level).storey().height() / 2);
        }
        building.junctions()
                .library()
                .walls()
                .forEach(wall -> wall.layers()
                        .forEach(layer -> priorities.merge(layer.material(), layer.priority(), Math::max)));
    }

    /** Where the walls of the storey below stop being their plan. */
    double bottom() {
        return building.level(level) + (heights.isEmpty() ? 0 : heights.first());
    }

    List<Solid> solids() {
        List<Double> steps = List.copyOf(heights);
        List<Solid> solids = new ArrayList<>();
        for (int i = 1; i < steps.size(); i++) {
            solids.addAll(course(steps.get(i - 1), steps.get(i)));
        }
        return solids;
    }

    /** Over the finished floor the storey's own walls stand, and a roof or a parapet beside them stops at them. */
    private List<Solid> course(double from, double to) {
        double height = (from + to) / 2;
        boolean beside = level < building.plans().size() && height > floor;
        Map<Junctions.Meeting, Wall> walls = new LinkedHashMap<>();
        List<Cell> cells = new ArrayList<>();
        for (Cell cell : overlay.cells().cells()) {
            if (cell instanceof Edge edge) {
                Junctions.Meeting meeting = requireNonNull(meetings.get(edge.id()));
                cells.add(edge.labelled(new WallLabel(
                        walls.computeIfAbsent(
                                        meeting,
                                        key -> wall(
                                                "w" + walls.size(),
                                                beside && key.above() != null ? List.of() : bands(key, height)))
                                .id(),
                        false)));
            } else if (cell instanceof Face
                    || (cell instanceof Vertex
                            && !overlay.cells().star(cell.id()).isEmpty())) {
                cells.add(
                        cell instanceof Vertex vertex ? new Vertex(vertex.id(), vertex.at(), null) : cell.using(SPACE));
            }
        }
        List<Detail> details = new ArrayList<>(walls.values());
        details.addAll(List.of(
                new Space(SPACE, "", false),
                new JointRule("rule", "", walls.values().stream().map(Wall::id).toList(), 0)));
        WorkingDrawing drawing = WorkingDrawing.of(Sketch.of(new Ids(), cells), new Library("", List.of(), details));
        Map<Solid, List<Region>> parts = new LinkedHashMap<>();
        for (Element element : drawing.elements()) {
            for (Element.Piece piece : element.pieces()) {
                owner(element, piece.material(), height)
                        .ifPresent(owner -> parts.computeIfAbsent(owner, key -> new ArrayList<>())
                                .add(piece.region()));
            }
        }
        BoxIndex<Region> standing = new BoxIndex<>();
        if (beside) {
            building.plans().get(level).drawing().unsorted().stream()
                    .filter(element -> !(element instanceof Room))
                    .flatMap(element -> element.pieces().stream())
                    .forEach(
                            piece -> standing.put(piece.region(), piece.region().box()));
        }
        return parts.entrySet().stream()
                .flatMap(part -> Polygons.pieces(Region.dissolved(part.getValue())).stream()
                        .flatMap(region -> Polygons.less(
                                region,
                                standing.near(region.box()).stream()
                                        .sorted(Comparator.comparing(other ->
                                                other.rings().get(0).points().get(0)))
                                        .toList())
                                .stream())
                        .map(region ->
                                part.getKey().over(region, building.level(level) + from, building.level(level) + to)))
                .toList();
    }

    /** The junction at a height, less the slabs that run away from it on either side, and with nothing in its gaps. */
    private List<Junctions.Band> bands(Junctions.Meeting meeting, double height) {
        List<Junctions.Band> bands = new ArrayList<>();
        List<Junctions.Band> all = building.junctions().of(meeting).across(height).stream()
                .filter(band -> band.to() > -Junctions.ARM / 2 && band.from() < Junctions.ARM / 2)
                .toList();
        List<Double> ends = all.stream()
                .flatMap(band -> Stream.of(band.from(), band.to()))
                .filter(x -> Math.abs(x) < Junctions.ARM / 2)
                .toList();
        if (ends.stream().allMatch(x -> Math.abs(x) <= SPINE)) {
            return bands;
        }
        double reached = Math.min(-SPINE, Collections.min(ends));
        double last = Math.max(SPINE, Collections.max(ends));
        for (Junctions.Band band : Stream.concat(all.stream(), Stream.of(new Junctions.Band(last, last, NOTHING)))
                .toList()) {
            for (Junctions.Band next : List.of(
                    new Junctions.Band(reached, Math.min(last, band.from()), NOTHING),
                    new Junctions.Band(reached, Math.min(last, band.to()), band.material()))) {
                if (next.to() - reached >= Tolerance.THINNEST_LAYER) {
                    bands.add(new Junctions.Band(reached, next.to(), next.material()));
                    reached = next.to();
                }
            }
        }
        return bands;
    }

    /** Its core is what lies evenly about the line. */
    private Wall wall(String id, List<Junctions.Band> bands) {
        double half = bands.stream()
                .flatMap(band -> Stream.of(band.from(), band.to()))
                .mapToDouble(Math::abs)
                .filter(x -> x >= SPINE)
                .min()
                .orElse(SPINE);
        List<Layer> layers = new ArrayList<>();
        for (Junctions.Band band : bands) {
            double[] cuts = {
                band.from(),
                Math.max(band.from(), Math.min(band.to(), -half)),
                Math.max(band.from(), Math.min(band.to(), half)),
                band.to()
            };
            for (int i = 1; i < cuts.length; i++) {
                if (cuts[i] - cuts[i - 1] > Tolerance.SLIVER) {
                    layers.add(new Layer(
                            band.material(),
                            cuts[i] - cuts[i - 1],
                            priorities.getOrDefault(band.material(), 0),
                            i == 2));
                }
            }
        }
        return new Wall(id, id, layers, List.of(SPACE), List.of(SPACE));
    }

    /** A solid with no shape yet: a slab's, if the material is that of a slab beside it at this height, and else a wall's. */
    private Optional<Solid> owner(Element element, String material, double height) {
        if (element instanceof Room) {
            return building.deck(level, element.id())
                    .flatMap(deck -> layer(deck, height).map(own -> of(deck, own)));
        }
        if (!Material.isReal(material)) {
            return Optional.empty();
        }
        Sketch cells = overlay.cells();
        List<Edge> edges = element.cells().stream()
                .flatMap(id -> cells.cell(id).orElseThrow() instanceof Edge edge
                        ? Stream.of(edge)
                        : cells.star(id).stream().map(side -> cells.edge(side.edge())))
                .toList();
        List<Deck> decks = edges.stream()
                .flatMap(edge -> Stream.of(edge.left(), edge.right()))
                .flatMap(face -> building.deck(level, face).stream())
                .toList();
        return decks.stream()
                .filter(deck -> layer(deck, height).equals(Optional.of(material)))
                .findFirst()
                .map(deck -> of(deck, material))
                .or(() -> Stream.of(height > 0, height <= 0)
                        .flatMap(upper -> edges.stream()
                                .filter(edge -> {
                                    Junctions.Meeting meeting = requireNonNull(meetings.get(edge.id()));
                                    return (upper ? meeting.above() : meeting.below()) != null;
                                })
                                .map(edge -> overlay.edge(edge.id(), upper)
                                        .orElseThrow()
                                        .edge()
                                        .id())
                                .map(id -> new Solid(
                                        upper ? level : level - 1,
                                        Solid.Kind.WALL,
                                        id,
                                        id,
                                        material,
                                        new Region(List.of()),
                                        0,
                                        0)))
                        .findFirst())
                .or(() -> decks.stream().findFirst().map(deck -> of(deck, material)));
    }

    private Optional<String> layer(Deck deck, double height) {
        Wall slab = deck.slab();
        return slab == null
                ? Optional.empty()
                : IntStream.range(0, slab.layers().size())
                        .filter(i -> building.library().profile(slab, false).offset(i) > height
                                && building.library().profile(slab, false).offset(i + 1) < height)
                        .mapToObj(i -> slab.layers().get(i).material())
                        .findFirst();
    }

    private static Solid of(Deck deck, String material) {
        return new Solid(deck.storey(), Solid.Kind.SLAB, deck.id(), deck.cell(), material, new Region(List.of()), 0, 0);
    }
}
