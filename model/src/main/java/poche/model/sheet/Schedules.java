package poche.model.sheet;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import poche.model.building.Building;
import poche.model.building.Furnishing;
import poche.model.building.Plan;
import poche.model.drawing.Element;
import poche.model.drawing.Run;
import poche.model.geometry.Segment;
import poche.model.library.Detail;
import poche.model.library.Item;
import poche.model.library.Layer;
import poche.model.library.Library;
import poche.model.library.Slot;
import poche.model.library.UValue;
import poche.model.library.Wall;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Ids;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;
import poche.model.usage.Usage;

/** The rooms, doors, windows, wall types, slabs, items and quantities of some plans, measured from their drawings' cells. */
public final class Schedules {
    private static final double FOOT = 304.8;

    private final List<Plan> plans;
    private final Numbering numbering;
    private final boolean imperial;

    private Schedules(List<Plan> plans, Numbering numbering, Units units) {
        this.plans = plans;
        this.numbering = numbering;
        this.imperial = units == Units.IMPERIAL;
    }

    public static List<Schedule> of(Building building, List<Integer> storeys, Numbering numbering, Units units) {
        Schedules schedules =
                new Schedules(storeys.stream().map(building.plans()::get).toList(), numbering, units);
        Map<Wall, Double> slabs = slabAreas(building, storeys);
        Stream<Schedule> optional = Stream.of(schedules.slabs(slabs), schedules.items())
                .filter(schedule -> !schedule.rows().isEmpty());
        return Stream.concat(
                        Stream.of(
                                schedules.rooms(),
                                schedules.openings(Slot.DOOR),
                                schedules.openings(Slot.WINDOW),
                                schedules.walls(),
                                schedules.quantities(slabs)),
                        optional)
                .toList();
    }

    private Schedule rooms() {
        return new Schedule(
                "Rooms",
                List.of("Storey", "Mark", "Name", "Type", large("Area", 2), large("Perimeter", 1)),
                plans.stream()
                        .flatMap(plan -> byMark(plan.drawing().rooms().stream()
                                .map(room -> List.of(
                                        plan.name(),
                                        numbering.of(room.id()),
                                        Objects.requireNonNullElse(room.face().name(), ""),
                                        plan.drawing()
                                                .usage()
                                                .voidUnder(room.face())
                                                .map(Detail::name)
                                                .orElse(plan.drawing().usage().nameAt(room.face())),
                                        large(room.area(), 2),
                                        large(
                                                room.region().sides().stream()
                                                        .mapToDouble(Segment::length)
                                                        .sum(),
                                                1)))))
                        .toList());
    }

    private Schedule openings(Slot slot) {
        boolean door = slot == Slot.DOOR;
        return new Schedule(
                door ? "Doors" : "Windows",
                List.of(
                        "Storey",
                        "Mark",
                        "Type",
                        "Opens into",
                        small("Width"),
                        small("Height"),
                        door ? "Hand" : small("Sill"),
                        "Wall"),
                plans.stream()
                        .flatMap(plan -> byMark(plan.drawing().runs().stream()
                                .flatMap(run -> Stream.ofNullable(run.fitting()))
                                .filter(fitting -> fitting.opening().slot() == slot)
                                .map(fitting -> {
                                    Usage usage = plan.drawing().usage();
                                    Opening opening = fitting.opening();
                                    Edge edge = usage.sketch().edge(opening.edge());
                                    Face face = usage.sketch().face(opening.opensLeft() ? edge.left() : edge.right());
                                    return List.of(
                                            plan.name(),
                                            numbering.of(opening.id()),
                                            usage.nameAt(opening),
                                            face.isOutside()
                                                    ? "Outside"
                                                    : (numbering.of(face.id()) + " "
                                                                    + Objects.requireNonNullElse(face.name(), ""))
                                                            .strip(),
                                            small(fitting.to() - fitting.from()),
                                            small(opening.size().height()),
                                            door
                                                    ? opening.leftHand() ? "Left" : "Right"
                                                    : small(opening.size().sill()),
                                            usage.nameAt(edge));
                                })))
                        .toList());
    }

    /** A wall is as long as its axis, and its face is that times the storey's height, less the openings. */
    private Schedule walls() {
        Library library = plans.get(0).drawing().library();
        Map<Detail, double[]> sums = new HashMap<>();
        for (Plan plan : plans) {
            Set<String> seen = new HashSet<>();
            for (Run run : plan.drawing().runs()) {
                double[] sum = sums.computeIfAbsent(
                        Objects.requireNonNullElse(
                                plan.drawing().usage().label(run.edge()).detail(),
                                run.profile().wall()),
                        key -> new double[2]);
                double length = seen.add(run.edge()) ? run.curve().length() : 0;
                sum[0] += length;
                sum[1] += length * plan.storey().height()
                        - (run.fitting() == null
                                ? 0
                                : run.fitting().opening().width()
                                        * clear(run.fitting().opening(), plan));
            }
        }
        return new Schedule(
                "Wall types",
                List.of("Type", "Layers", small("Thickness"), "U-value (W/m²K)", large("Length", 1), large("Area", 2)),
                library.walls().stream()
                        .filter(wall -> sums.containsKey(wall) && !wall.layers().isEmpty())
                        .map(wall -> row(
                                wall,
                                large(requireNonNull(sums.get(wall))[0], 1),
                                large(requireNonNull(sums.get(wall))[1], 2)))
                        .toList());
    }

    private Schedule items() {
        Map<List<String>, Long> counts = plans.stream()
                .flatMap(plan -> Furnishing.on(plan).stream()
                        .map(each -> {
                            Face room = plan.drawing().sketch().faceAt(each.centre());
                            Item item = each.item();
                            return List.of(
                                    plan.name(),
                                    room.isOutside()
                                            ? "Outside"
                                            : (numbering.of(room.id()) + " "
                                                            + Objects.requireNonNullElse(room.name(), ""))
                                                    .strip(),
                                    item.name(),
                                    item.category().name().charAt(0)
                                            + item.category()
                                                    .name()
                                                    .substring(1)
                                                    .toLowerCase(Locale.ROOT),
                                    small(item.width()),
                                    small(item.depth()),
                                    small(item.height()));
                        })
                        .sorted(Comparator.comparing(row -> row.get(1), Ids.ORDER)))
                .collect(Collectors.groupingBy(row -> row, LinkedHashMap::new, Collectors.counting()));
        return new Schedule(
                "Furniture and equipment",
                List.of(
                        "Storey",
                        "Room",
                        "Type",
                        "Category",
                        small("Width"),
                        small("Depth"),
                        small("Height"),
                        "Count (pcs)"),
                counts.entrySet().stream()
                        .map(row -> Stream.concat(
                                        row.getKey().stream(),
                                        Stream.of(row.getValue().toString()))
                                .toList())
                        .toList());
    }

    /** A slab reaches to the axes of its walls. */
    private static Map<Wall, Double> slabAreas(Building building, List<Integer> storeys) {
        Map<Wall, Double> areas = new LinkedHashMap<>();
        IntStream.rangeClosed(0, building.plans().size())
                .forEach(level -> building.decks(level).stream()
                        .filter(deck -> deck.slab() != null && storeys.contains(deck.storey()))
                        .forEach(deck -> areas.merge(
                                requireNonNull(deck.slab()),
                                building.overlay(level)
                                        .cells()
                                        .region(deck.face())
                                        .area(),
                                Double::sum)));
        return areas;
    }

    private Schedule slabs(Map<Wall, Double> areas) {
        return new Schedule(
                "Floors and roofs",
                List.of("Type", "Layers", small("Thickness"), "U-value (W/m²K)", large("Area", 2)),
                plans.get(0).drawing().library().slabs().stream()
                        .filter(slab ->
                                areas.containsKey(slab) && !slab.layers().isEmpty())
                        .map(slab -> row(slab, large(requireNonNull(areas.get(slab)), 2)))
                        .toList());
    }

    private List<String> row(Wall wall, String... measures) {
        Library library = plans.get(0).drawing().library();
        return Stream.concat(
                        Stream.of(
                                wall.name(),
                                wall.layers().stream()
                                        .map(layer -> small(layer.thickness()) + " "
                                                + library.material(layer.material())
                                                        .orElseThrow()
                                                        .name())
                                        .collect(Collectors.joining(", ")),
                                small(wall.thickness()),
                                UValue.of(wall, library).stream()
                                        .mapToObj(value -> Units.plain(value, 3))
                                        .findFirst()
                                        .orElse("")),
                        Stream.of(measures))
                .toList();
    }

    /** Each cell stands the storey high, but those of an opening and its jambs, over and under which the wall runs on. */
    private Schedule quantities(Map<Wall, Double> slabs) {
        Map<String, double[]> sums = new HashMap<>();
        for (Plan plan : plans) {
            Sketch sketch = plan.drawing().sketch();
            for (Element element : plan.drawing().elements()) {
                Opening opening = element.cells().size() == 1
                                && sketch.cell(element.cells().get(0)).orElse(null) instanceof Opening own
                        ? own
                        : null;
                double height = opening == null ? plan.storey().height() : clear(opening, plan);
                double area = 0;
                for (Element.Piece piece : element.pieces()) {
                    double[] sum = sums.computeIfAbsent(piece.material(), key -> new double[3]);
                    sum[0] += piece.region().area();
                    sum[1] += piece.region().area() * height;
                    area += piece.region().area();
                }
                if (opening != null
                        && plan.drawing().usage().label(opening.edge()).detail() instanceof Wall wall) {
                    for (Layer layer : wall.layers()) {
                        sums.computeIfAbsent(layer.material(), key -> new double[3])[1] += area
                                * layer.thickness()
                                / wall.thickness()
                                * (plan.storey().height() - height);
                    }
                }
            }
        }
        slabs.forEach((slab, area) -> slab.layers()
                .forEach(layer ->
                        sums.computeIfAbsent(layer.material(), key -> new double[3])[2] += area * layer.thickness()));
        return new Schedule(
                "Quantities",
                List.of("Material", large("Cut area", 2), large("Volume in walls", 3), large("Volume in slabs", 3)),
                plans.get(0).drawing().library().materials().stream()
                        .filter(material -> sums.containsKey(material.id()))
                        .map(material -> List.of(
                                material.name(),
                                large(requireNonNull(sums.get(material.id()))[0], 2, 4),
                                large(requireNonNull(sums.get(material.id()))[1], 3, 3),
                                large(requireNonNull(sums.get(material.id()))[2], 3, 3)))
                        .toList());
    }

    private static double clear(Opening opening, Plan plan) {
        return Math.max(
                0,
                Math.min(
                        opening.size().height(),
                        plan.storey().height() - opening.size().sill()));
    }

    private static Stream<List<String>> byMark(Stream<List<String>> rows) {
        return rows.sorted(Comparator.comparing(row -> row.get(1), Ids.ORDER));
    }

    private String small(String name) {
        return name + (imperial ? " (in)" : " (mm)");
    }

    private String small(double length) {
        return Units.plain(imperial ? length / 25.4 : length, imperial ? 3 : 1);
    }

    private String large(String name, int power) {
        return name + (imperial ? " (ft" : " (m") + List.of(")", "²)", "³)").get(power - 1);
    }

    private String large(double value, int power) {
        return large(value, power, 2);
    }

    private String large(double value, int power, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value / Math.pow(imperial ? FOOT : 1000, power));
    }
}
