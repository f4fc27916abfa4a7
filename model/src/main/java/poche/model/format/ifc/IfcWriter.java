package poche.model.format.ifc;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.building.Building;
import poche.model.building.Deck;
import poche.model.building.Overlay;
import poche.model.building.Plan;
import poche.model.building.Project;
import poche.model.building.SheetSetup;
import poche.model.building.Solid;
import poche.model.building.Solids;
import poche.model.drawing.Room;
import poche.model.drawing.Run;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;
import poche.model.library.Slot;
import poche.model.library.Space;
import poche.model.library.Wall;
import poche.model.sheet.Numbering;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;
import poche.model.sketch.Vertex;
import poche.model.usage.Usage;

/** Writes a building's elements with their true solids. A GUID comes from its cell's id, so it lasts as long as that does. */
public final class IfcWriter {
    private static final Step.Word ELEMENT = Step.constant("ELEMENT");

    private final Building building;
    private final Step step;
    private final Shapes shapes;
    private final Map<String, List<Solid>> parts;
    private final Numbering numbering;
    private final Map<String, Step.Word> written = new HashMap<>();
    private final Map<Wall, List<Step.Word>> byType = new LinkedHashMap<>();

    private IfcWriter(Building building, Step step, double north) {
        this.building = building;
        this.step = step;
        shapes = new Shapes(step, building.library(), north);
        parts = Solids.of(building).stream().collect(Collectors.groupingBy(Solid::part));
        numbering = new Numbering(building.plans());
    }

    /** The file has no time stamp but the epoch, so that the same project gives the same bytes. */
    public static void write(Building building, List<Integer> storeys, Project project, Writer out) throws IOException {
        SheetSetup setup = project.setup();
        String name = setup.get(SheetSetup.Field.PROJECT).isEmpty() ? "Project" : setup.get(SheetSetup.Field.PROJECT);
        out.write("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('ViewDefinition [ReferenceView_V1.2]'),'2;1');\nFILE_NAME("
                + Step.value(name)
                + ",'1970-01-01T00:00:00',(''),(''),'Poche','Poche','');\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n");
        try {
            new IfcWriter(building, new Step(out, project.guid()), setup.north()).project(name, storeys);
        } catch (UncheckedIOException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
        out.write("ENDSEC;\nEND-ISO-10303-21;\n");
    }

    private void project(String name, List<Integer> storeys) {
        Step.Word units = step.add(
                "UNITASSIGNMENT",
                List.of(
                        unit("LENGTH", "MILLI", "METRE"),
                        unit("AREA", null, "SQUARE_METRE"),
                        unit("VOLUME", null, "CUBIC_METRE"),
                        unit("PLANEANGLE", null, "RADIAN")));
        Step.Word project = step.rooted("PROJECT", "project", name, null, null, null, List.of(shapes.model), units);
        Step.Word site =
                step.rooted("SITE", "site", "Site", null, placed(), null, null, ELEMENT, null, null, null, null, null);
        Step.Word house =
                step.rooted("BUILDING", "building", name, null, placed(), null, null, ELEMENT, null, null, null);
        step.rooted("RELAGGREGATES", "in project", null, project, List.of(site));
        step.rooted("RELAGGREGATES", "in site", null, site, List.of(house));
        step.rooted(
                "RELAGGREGATES",
                "in building",
                null,
                house,
                storeys.stream().map(this::storey).toList());
        byType.forEach((wall, elements) -> step.rooted(
                "RELASSOCIATESMATERIAL",
                "layers " + wall.id(),
                null,
                elements,
                step.add(
                        "MATERIALLAYERSET",
                        wall.layers().stream()
                                .map(layer -> step.add(
                                        "MATERIALLAYER",
                                        shapes.material(layer.material()),
                                        layer.thickness(),
                                        null,
                                        null,
                                        null,
                                        layer.core() ? "LoadBearing" : null,
                                        layer.priority()))
                                .toList(),
                        wall.name(),
                        null)));
        storeys.forEach(this::boundaries);
    }

    private Step.Word storey(int index) {
        Plan plan = building.plans().get(index);
        Sketch sketch = plan.drawing().sketch();
        String key = "storey " + index;
        Step.Word storey = step.rooted(
                "BUILDINGSTOREY",
                key,
                plan.name(),
                null,
                step.add("LOCALPLACEMENT", null, shapes.at(building.floor(index))),
                null,
                null,
                ELEMENT,
                building.floor(index));
        List<Step.Word> elements = new ArrayList<>();
        for (Edge edge : sketch.all(Edge.class)) {
            if (parts.containsKey(edge.id())
                    && plan.drawing().usage().label(edge.id()).detail() instanceof Wall wall) {
                elements.add(element("WALL", edge.id(), wall.name(), Step.constant("SOLIDWALL")));
                typed(
                        wall,
                        edge.id(),
                        "Wall",
                        Map.of(
                                "Length",
                                sketch.curve(edge.id()).length(),
                                "Width",
                                wall.thickness(),
                                "Height",
                                plan.storey().height(),
                                "NetVolume",
                                volume(edge.id())));
                sketch.openings(edge.id())
                        .forEach(opening -> opening(index, opening).ifPresent(elements::add));
            }
        }
        for (Vertex vertex : sketch.all(Vertex.class)) {
            if (parts.containsKey(vertex.id())) {
                elements.add(
                        element("COLUMN", vertex.id(), plan.drawing().usage().nameAt(vertex), Step.constant("COLUMN")));
                quantities(vertex.id(), "Column", Map.of("NetVolume", volume(vertex.id())));
            }
        }
        for (Deck deck : Stream.of(index, index + 1)
                .flatMap(level -> building.decks(level).stream())
                .filter(deck -> deck.storey() == index && parts.containsKey(deck.id()))
                .toList()) {
            elements.add(slab(deck));
        }
        List<Step.Word> spaces =
                plan.drawing().rooms().stream().map(room -> space(index, room)).toList();
        if (!elements.isEmpty()) {
            step.rooted("RELCONTAINEDINSPATIALSTRUCTURE", "on " + key, null, elements, storey);
        }
        if (!spaces.isEmpty()) {
            step.rooted("RELAGGREGATES", "in " + key, null, storey, spaces);
        }
        return storey;
    }

    private Step.Word slab(Deck deck) {
        Wall slab = requireNonNull(deck.slab());
        Step.Word element = element(
                "SLAB",
                deck.id(),
                slab.name(),
                Step.constant(deck.isRoof() ? "ROOF" : deck.level() == 0 ? "BASESLAB" : "FLOOR"));
        typed(
                slab,
                deck.id(),
                "Slab",
                Map.of(
                        "Width",
                        slab.thickness(),
                        "GrossArea",
                        building.overlay(deck.level())
                                        .cells()
                                        .region(deck.face())
                                        .area()
                                / 1e6,
                        "NetVolume",
                        volume(deck.id())));
        return element;
    }

    private Optional<Step.Word> opening(int storey, Opening opening) {
        WorkingDrawing drawing = building.plans().get(storey).drawing();
        return drawing.fibre(opening.id()).stream()
                .filter(Run.class::isInstance)
                .map(Run.class::cast)
                .findFirst()
                .flatMap(run -> {
                    Step.Word hole = step.rooted(
                            "OPENINGELEMENT",
                            "hole " + opening.id(),
                            "Opening",
                            null,
                            placed(),
                            clear(run, opening, building.floor(storey)),
                            null,
                            Step.constant("OPENING"));
                    step.rooted("RELVOIDSELEMENT", "voids " + opening.id(), null, written.get(opening.edge()), hole);
                    if (!parts.containsKey(opening.id())) {
                        return Optional.empty();
                    }
                    String type = opening.slot() == Slot.DOOR ? "DOOR" : "WINDOW";
                    Step.Word filling = step.rooted(
                            type,
                            opening.id(),
                            drawing.usage().nameAt(opening),
                            null,
                            placed(),
                            shapes.of(requireNonNull(parts.get(opening.id()))),
                            numbering.of(opening.id()),
                            opening.size().height(),
                            opening.width(),
                            Step.constant(type),
                            null,
                            null);
                    written.put(opening.id(), filling);
                    step.rooted("RELFILLSELEMENT", "fills " + opening.id(), null, hole, filling);
                    quantities(
                            opening.id(),
                            opening.slot() == Slot.DOOR ? "Door" : "Window",
                            Map.of(
                                    "Width",
                                    opening.width(),
                                    "Height",
                                    opening.size().height(),
                                    "Area",
                                    opening.width() * opening.size().height() / 1e6));
                    return Optional.of(filling);
                });
    }

    /**
     * The wall's solids have the opening cut already. Some readers cut it again, so its shape is the clear part, which takes
     * nothing off the reveals and the sill.
     */
    private Step.@Nullable Word clear(Run run, Opening opening, double floor) {
        double along = (run.start().along() + run.end().along()) / 2;
        double bottom = floor + opening.size().sill();
        double top = bottom + opening.size().height();
        double middle = (bottom + top) / 2;
        for (Solid solid : parts.getOrDefault(opening.edge(), List.of())) {
            if (solid
                    .region()
                    .slice(run.curve().at(along), run.curve().tangent(along).left())
                    .stream()
                    .anyMatch(cut -> cut.from().distance(run.curve().at(along))
                            < run.profile().wall().thickness())) {
                bottom = solid.top() < middle ? Math.max(bottom, solid.top()) : bottom;
                top = solid.bottom() > middle ? Math.min(top, solid.bottom()) : top;
            }
        }
        double[] stations = run.curve().stations(run.start().along(), run.end().along(), 0);
        Ring plan = Ring.between(
                run.curve().points(stations, -run.profile().right().reach()),
                run.curve().points(stations, run.profile().left().reach()));
        return shapes.of("Reference", new Region(List.of(plan)), bottom + 1, top - 1);
    }

    private Step.Word space(int storey, Room room) {
        Solid air = building.air(storey, room);
        double height = air.top() - air.bottom();
        Usage usage = building.plans().get(storey).drawing().usage();
        Step.Word space = step.rooted(
                "SPACE",
                room.id(),
                numbering.of(room.id()),
                null,
                placed(),
                shapes.of("Body", room.region(), air.bottom(), air.top()),
                Objects.requireNonNullElse(room.face().name(), usage.nameAt(room.face())),
                ELEMENT,
                Step.constant(
                        usage.label(room.id()).detail() instanceof Space kind && kind.exterior()
                                ? "EXTERNAL"
                                : "INTERNAL"),
                null);
        written.put(room.id(), space);
        quantities(
                room.id(),
                "Space",
                Map.of("Height", height, "NetFloorArea", room.area() / 1e6, "NetVolume", room.area() * height / 1e9));
        return space;
    }

    private void boundaries(int storey) {
        Sketch sketch = building.plans().get(storey).drawing().sketch();
        for (Edge edge : sketch.all(Edge.class)) {
            boolean outer = edge.left().equals(Face.OUTSIDE) || edge.right().equals(Face.OUTSIDE);
            for (String face : Stream.of(edge.left(), edge.right()).distinct().toList()) {
                Stream.concat(
                                Stream.of(edge.id()),
                                sketch.openings(edge.id()).stream().map(Opening::id))
                        .forEach(part -> bound(face, part, outer ? "EXTERNAL" : "INTERNAL"));
            }
        }
        for (int level = storey; level <= storey + 1; level++) {
            Overlay overlay = building.overlay(level);
            for (Deck deck : building.decks(level)) {
                bound(
                        overlay.face(deck.face(), level == storey).id(),
                        deck.id(),
                        level == 0
                                ? "EXTERNAL_EARTH"
                                : overlay.face(deck.face(), level != storey).isOutside() ? "EXTERNAL" : "INTERNAL");
            }
        }
    }

    private void bound(String room, String part, String side) {
        if (written.containsKey(room) && written.containsKey(part)) {
            step.rooted(
                    "RELSPACEBOUNDARY",
                    room + " at " + part,
                    null,
                    written.get(room),
                    written.get(part),
                    null,
                    Step.constant("PHYSICAL"),
                    Step.constant(side));
        }
    }

    private Step.Word element(String type, String part, String name, Step.Word kind) {
        Step.Word element =
                step.rooted(type, part, name, null, placed(), shapes.of(requireNonNull(parts.get(part))), part, kind);
        written.put(part, element);
        return element;
    }

    private void typed(Wall wall, String part, String kind, Map<String, Double> quantities) {
        if (!wall.layers().isEmpty()) {
            byType.computeIfAbsent(wall, key -> new ArrayList<>()).add(requireNonNull(written.get(part)));
        }
        quantities(part, kind, quantities);
    }

    private void quantities(String part, String kind, Map<String, Double> values) {
        List<Step.Word> all = new TreeMap<>(values)
                .entrySet().stream()
                        .map(each -> step.add(
                                each.getKey().endsWith("Volume")
                                        ? "QUANTITYVOLUME"
                                        : each.getKey().endsWith("Area") ? "QUANTITYAREA" : "QUANTITYLENGTH",
                                each.getKey(),
                                null,
                                null,
                                Math.max(0, each.getValue()),
                                null))
                        .toList();
        step.rooted(
                "RELDEFINESBYPROPERTIES",
                "measures " + part,
                null,
                List.of(requireNonNull(written.get(part))),
                step.rooted("ELEMENTQUANTITY", "quantities " + part, "Qto_" + kind + "BaseQuantities", null, all));
    }

    private double volume(String part) {
        return requireNonNull(parts.get(part)).stream()
                        .mapToDouble(Solid::volume)
                        .sum()
                / 1e9;
    }

    private Step.Word placed() {
        return step.add("LOCALPLACEMENT", null, shapes.origin);
    }

    private Step.Word unit(String kind, @Nullable String prefix, String name) {
        return step.add(
                "SIUNIT",
                Step.DERIVED,
                Step.constant(kind + "UNIT"),
                prefix == null ? null : Step.constant(prefix),
                Step.constant(name));
    }
}
