package poche.views.panel;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.building.Storey;
import poche.model.drawing.Room;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.library.Detail;
import poche.model.library.Joinery;
import poche.model.library.Slot;
import poche.model.sheet.Units;
import poche.model.sketch.Alignment;
import poche.model.sketch.Cell;
import poche.model.sketch.Edge;
import poche.model.sketch.EditException;
import poche.model.sketch.Face;
import poche.model.sketch.Opening;
import poche.model.sketch.Vertex;
import poche.views.document.Document;
import poche.views.tool.Bench;
import poche.views.tool.Fresh;
import poche.views.tool.ToolKind;
import poche.views.tool.Toolbox;

/** Fills a form with the fields of one kind of cell. A field is blank where the selected cells differ. */
final class CellFields {
    private final Form form;
    private final Toolbox toolbox;
    private final Bench bench;
    private final Document document;

    CellFields(Form form, Toolbox toolbox) {
        this.form = form;
        this.toolbox = toolbox;
        this.bench = toolbox.bench();
        this.document = bench.document();
    }

    void forTool(ToolKind kind) {
        Fresh fresh = bench.fresh();
        Slot slot = kind.makes().orElseThrow();
        form.fact("Detail", () -> chosen(slot).map(Detail::name).orElse("Automatic"));
        if (slot == Slot.WALL) {
            boolean box = kind == ToolKind.RECTANGLE;
            form.choice(
                    "Draw by",
                    () -> alignments(box ? "Inner face" : "Left face", box ? "Outer face" : "Right face"),
                    () -> Optional.of(fresh.align()),
                    fresh::setAlign);
        } else if (slot != Slot.COLUMN && slot != Slot.ITEM) {
            Supplier<Optional<Joinery.Size>> given =
                    () -> fresh.size(slot).or(() -> chosen(slot).map(detail -> ((Joinery) detail).size()));
            Joinery.Size usual = document.library().suiting(slot).stream()
                    .map(detail -> ((Joinery) detail).size())
                    .findFirst()
                    .orElse(new Joinery.Size(900, 2100, 0));
            sizes(
                    () -> given.get().stream(),
                    change -> fresh.setSize(slot, change.apply(given.get().orElse(usual))));
            form.explain("Left blank, it takes the size of the detail that fits.");
        }
    }

    void forMany(boolean wholeStorey) {
        Supplier<List<Cell>> cells = () -> wholeStorey ? bench.sketch().all(Cell.class) : document.selection();
        if (wholeStorey) {
            Supplier<Storey> storey = () -> document.project().storeys().get(document.storey());
            form.text(
                    "Name",
                    () -> storey.get().name(),
                    name -> rebuild(storey.get()
                            .built(
                                    name.isBlank() ? storey.get().name() : name.strip(),
                                    storey.get().height())));
            length(
                    "Height",
                    () -> Stream.of(storey.get().height()),
                    height -> rebuild(storey.get().built(storey.get().name(), height)));
            form.fact("Library", () -> document.library().name());
            form.fact("Net area", () -> bench.units().area(document.drawing().netArea()));
        } else {
            cells.get().stream()
                    .map(Cell::slot)
                    .distinct()
                    .sorted()
                    .forEach(slot -> form.fact(
                            slot.noun().toUpperCase(Locale.ROOT).charAt(0)
                                    + slot.noun().substring(1) + "s",
                            () -> Long.toString(cells.get().stream()
                                    .filter(cell -> cell.slot() == slot)
                                    .count())));
        }
    }

    void forSelection(Slot slot, boolean single) {
        form.fact(
                "Detail",
                () -> common(document.selection().stream().map(this::label)).orElse("Several"));
        switch (slot) {
            case SPACE, SLAB, ITEM -> room();
            case WALL -> wall(single);
            case DOOR, WINDOW -> opening(single);
            case JOINT, COLUMN -> vertex(slot == Slot.COLUMN);
        }
    }

    private void rebuild(Storey storey) {
        if (storey.height() < Storey.LOWEST || storey.height() > Storey.HIGHEST) {
            throw new EditException("A storey must be from 100 mm to 100 m high.");
        }
        document.change("Change storey", document.project().with(document.storey(), storey));
    }

    private void room() {
        form.text(
                "Name",
                () -> common(all(Face.class).map(face -> Objects.requireNonNullElse(face.name(), "")))
                        .orElse(""),
                name -> change("Name room", Face.class, face -> face.named(name.isBlank() ? null : name.strip())));
        form.text(
                "Number",
                () -> common(all(Face.class).map(face -> Objects.requireNonNullElse(face.number(), "")))
                        .orElse(""),
                number -> change(
                        "Number room", Face.class, face -> face.numbered(number.isBlank() ? null : number.strip())));
        form.fact(
                "Net area",
                () -> bench.units()
                        .area(all(Face.class)
                                .flatMap(face -> document.drawing().fibre(face.id()).stream())
                                .mapToDouble(room -> ((Room) room).area())
                                .sum()));
        group("Flat", Face::flat, (face, name) -> face.grouped(name, face.zone()));
        group("Zone", Face::zone, (face, name) -> face.grouped(face.flat(), name));
        if (!document.library().slabs().isEmpty()) {
            deck("Floor", Face::floor, (face, slab) -> face.decked(slab, face.roof()));
            deck("Roof", Face::roof, (face, slab) -> face.decked(face.floor(), slab));
        }
    }

    private void group(
            String level, Function<Face, @Nullable String> name, BiFunction<Face, @Nullable String, Face> naming) {
        form.text(
                level,
                () -> common(all(Face.class).map(face -> Objects.requireNonNullElse(name.apply(face), "")))
                        .orElse(""),
                typed -> change(
                        "Group rooms", Face.class, face -> naming.apply(face, typed.isBlank() ? null : typed.strip())));
    }

    private void deck(
            String name, Function<Face, @Nullable String> pin, BiFunction<Face, @Nullable String, Face> pinning) {
        form.choice(
                name,
                () -> {
                    Map<String, String> slabs = new LinkedHashMap<>(Map.of("", "Automatic"));
                    document.library().slabs().forEach(slab -> slabs.put(slab.id(), slab.name()));
                    return slabs;
                },
                () -> common(all(Face.class).map(face -> Objects.requireNonNullElse(pin.apply(face), ""))),
                slab -> change(
                        "Change " + name.toLowerCase(Locale.ROOT),
                        Face.class,
                        face -> pinning.apply(face, slab.isEmpty() ? null : slab)));
    }

    private void wall(boolean single) {
        Supplier<Edge> edge = () -> all(Edge.class).findFirst().orElseThrow();
        Supplier<Curve> curve = () -> bench.sketch().curve(edge.get().id());
        if (single) {
            length(
                    "Length",
                    () -> Stream.of(curve.get().length()),
                    length -> toolbox.operations()
                            .setLength(
                                    edge.get(),
                                    length,
                                    Collections.max(
                                            List.of(
                                                    curve.get().from(),
                                                    curve.get().to()),
                                            Comparator.comparingDouble(end -> end.x() + end.y()))));
            length(
                    "Bulge",
                    () -> Stream.of(curve.get().bulge()
                            * curve.get().from().distance(curve.get().to())
                            / 2),
                    rise -> document.edit(
                            "Bend wall",
                            edit -> edit.bend(
                                    edge.get().id(),
                                    2
                                            * rise
                                            / curve.get()
                                                    .from()
                                                    .distance(curve.get().to()))));
        } else {
            form.fact(
                    "Length",
                    () -> bench.units()
                            .length(all(Edge.class)
                                    .mapToDouble(each ->
                                            bench.sketch().curve(each.id()).length())
                                    .sum()));
        }
        form.choice(
                "Line on",
                () -> single && !room(edge.get().left()).equals(room(edge.get().right()))
                        ? alignments(
                                "Face to " + room(edge.get().left()),
                                "Face to " + room(edge.get().right()))
                        : alignments("Left face", "Right face"),
                () -> common(all(Edge.class).map(each -> each.label().align())),
                align -> change(
                        "Align wall",
                        Edge.class,
                        each -> each.labelled(each.label().aligned(align))));
        form.button("Flip", toolbox.operations()::flip);
    }

    private void opening(boolean single) {
        sizes(
                () -> all(Opening.class).map(Opening::size),
                resize -> change("Resize", Opening.class, opening -> opening.sized(resize.apply(opening.size()))));
        if (single) {
            ToDoubleFunction<Opening> wall =
                    opening -> bench.sketch().curve(opening.edge()).length();
            length(
                    "From end",
                    () -> all(Opening.class)
                            .map(opening -> Math.min(opening.at(), wall.applyAsDouble(opening) - opening.at())
                                    - opening.width() / 2),
                    gap -> change(
                            "Slide",
                            Opening.class,
                            opening -> opening.placed(
                                    opening.edge(),
                                    2 * opening.at() <= wall.applyAsDouble(opening)
                                            ? gap + opening.width() / 2
                                            : wall.applyAsDouble(opening) - gap - opening.width() / 2)));
            Supplier<Edge> host = () -> bench.sketch()
                    .edge(all(Opening.class).findFirst().orElseThrow().edge());
            form.choice(
                    "Opens into",
                    () -> sides(room(host.get().left()), room(host.get().right())),
                    () -> common(all(Opening.class).map(Opening::opensLeft)),
                    left -> toolbox.operations().flip());
        }
        form.choice(
                "Hand",
                () -> sides("Left", "Right"),
                () -> common(all(Opening.class).map(Opening::leftHand)),
                left -> change("Change hand", Opening.class, opening -> opening.hung(opening.opensLeft(), left)));
    }

    private void vertex(boolean column) {
        length("X", () -> all(Vertex.class).map(vertex -> vertex.at().x()), x -> move(at -> new Point(x, at.y())));
        length("Y", () -> all(Vertex.class).map(vertex -> vertex.at().y()), y -> move(at -> new Point(at.x(), y)));
        if (column) {
            form.text(
                    "Angle",
                    () -> common(all(Vertex.class).map(vertex -> Units.plain(requireNonNull(vertex.column()), 2) + "°"))
                            .orElse(""),
                    typed -> {
                        double degrees = Units.number(typed)
                                .orElseThrow(() -> new EditException(
                                        "\"" + typed + "\" is not an angle. Type it like 30 or 22.5."));
                        change("Turn column", Vertex.class, vertex -> vertex.turned(degrees % 360));
                    });
        }
    }

    private void sizes(Supplier<Stream<Joinery.Size>> sizes, Consumer<UnaryOperator<Joinery.Size>> resize) {
        length(
                "Width",
                () -> sizes.get().map(Joinery.Size::width),
                width -> resize.accept(size -> new Joinery.Size(width, size.height(), size.sill())));
        length(
                "Height",
                () -> sizes.get().map(Joinery.Size::height),
                height -> resize.accept(size -> new Joinery.Size(size.width(), height, size.sill())));
        length(
                "Sill",
                () -> sizes.get().map(Joinery.Size::sill),
                sill -> resize.accept(size -> new Joinery.Size(size.width(), size.height(), sill)));
    }

    private void length(String name, Supplier<Stream<Double>> values, DoubleConsumer change) {
        form.text(
                name,
                () -> common(values.get().map(bench.units()::length)).orElse(""),
                typed -> change.accept(bench.length(typed)));
    }

    private void move(UnaryOperator<Point> target) {
        document.edit(
                "Move",
                edit -> edit.move(
                        all(Vertex.class).collect(Collectors.toMap(Vertex::id, vertex -> target.apply(vertex.at())))));
    }

    private <T extends Cell> void change(String name, Class<T> kind, UnaryOperator<T> change) {
        toolbox.operations().change(name, cell -> kind.isInstance(cell) ? change.apply(kind.cast(cell)) : cell);
    }

    private <T extends Cell> Stream<T> all(Class<T> kind) {
        return document.selection().stream().filter(kind::isInstance).map(kind::cast);
    }

    private Optional<Detail> chosen(Slot slot) {
        return Optional.ofNullable(bench.fresh().detail(slot)).flatMap(document.library()::detail);
    }

    private String label(Cell cell) {
        return document.drawing().usage().nameAt(cell) + (cell.uses() == null ? " (automatic)" : " (pinned)");
    }

    private String room(String id) {
        Face face = bench.sketch().face(id);
        return Objects.requireNonNullElse(
                face.name(), document.drawing().usage().nameAt(face));
    }

    private static Map<Alignment, String> alignments(String left, String right) {
        return new EnumMap<>(Map.of(Alignment.CORE, "Middle of core", Alignment.LEFT, left, Alignment.RIGHT, right));
    }

    /** Left first. Sides of one name are told apart. */
    private static Map<Boolean, String> sides(String left, String right) {
        Map<Boolean, String> sides = new LinkedHashMap<>();
        sides.put(true, left);
        sides.put(false, left.equals(right) ? right + ", other side" : right);
        return sides;
    }

    private static <T> Optional<T> common(Stream<T> values) {
        List<T> distinct = values.distinct().limit(2).toList();
        return distinct.size() == 1 ? Optional.of(distinct.get(0)) : Optional.empty();
    }
}
