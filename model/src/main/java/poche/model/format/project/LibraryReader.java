package poche.model.format.project;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import poche.model.format.json.Json;
import poche.model.geometry.Tolerance;
import poche.model.library.Column;
import poche.model.library.Detail;
import poche.model.library.Hatch;
import poche.model.library.Joinery;
import poche.model.library.JointRule;
import poche.model.library.Layer;
import poche.model.library.Library;
import poche.model.library.Material;
import poche.model.library.Slot;
import poche.model.library.Space;
import poche.model.library.Wall;
import poche.model.sketch.Opening;

/** Reads a library, and refuses one whose ids clash or dangle. */
final class LibraryReader {
    private static final int MOST_LAYERS = 50;

    /** The looks of materials that state none, in turn. */
    private static final List<Integer> TINTS =
            List.of(0xf3ead7, 0xc9ced4, 0xf7e58f, 0xe0a088, 0xcfe0ee, 0xa9b0b6, 0xc5e4dc, 0xe3c9a0);

    private static final List<Hatch> HATCHES =
            List.of(Hatch.NONE, Hatch.DIAGONAL, Hatch.CROSS, Hatch.DOUBLE, Hatch.DIAGONAL, Hatch.DASHED);

    private final Map<String, Material> materials = new LinkedHashMap<>();
    private final Map<String, String> kinds = new HashMap<>();

    private LibraryReader() {}

    static Library read(Json root) {
        LibraryReader reader = new LibraryReader();
        root.get("materials").items().forEach(reader::addMaterial);
        List<Json> details = root.get("details").items();
        for (Json detail : details) {
            if (reader.kinds.put(id(detail), kind(detail)) != null) {
                throw detail.get("id").error("two details have the id \"" + id(detail) + "\"");
            }
        }
        return new Library(
                root.find("name").map(Json::text).orElse("Library"),
                List.copyOf(reader.materials.values()),
                details.stream().map(reader::detail).toList());
    }

    static String id(Json entry) {
        String id = entry.get("id").text();
        if (id.isBlank()) {
            throw entry.get("id").error("an id cannot be blank");
        }
        return id;
    }

    /** The constant of this name, in any letter case. */
    static <T extends Enum<T>> T constant(Json json, T[] values) {
        return Arrays.stream(values)
                .filter(value -> key(value).equalsIgnoreCase(json.text()))
                .findFirst()
                .orElseThrow(() -> json.error("\"" + json.text() + "\" is not one of "
                        + Arrays.stream(values).map(LibraryReader::key).collect(Collectors.joining(", "))));
    }

    static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private void addMaterial(Json json) {
        int colour = json.find("colour").map(LibraryReader::colour).orElse(TINTS.get(materials.size() % TINTS.size()));
        Hatch hatch = json.find("hatch")
                .map(name -> constant(name, Hatch.values()))
                .orElse(HATCHES.get(materials.size() % HATCHES.size()));
        if (materials.put(id(json), new Material(id(json), name(json), colour, hatch)) != null) {
            throw json.get("id").error("two materials have the id \"" + id(json) + "\"");
        }
    }

    private static int colour(Json json) {
        if (!json.text().matches("#[0-9a-fA-F]{6}")) {
            throw json.error("a colour is written like \"#c9ced4\", not \"" + json.text() + "\"");
        }
        return Integer.parseInt(json.text().substring(1), 16);
    }

    private static String kind(Json detail) {
        return detail.get("kind").text().strip().toLowerCase(Locale.ROOT);
    }

    private static String name(Json entry) {
        return entry.find("name").map(Json::text).orElse(id(entry));
    }

    private Detail detail(Json json) {
        Json kind = json.get("kind");
        return switch (kind(json)) {
            case "space" ->
                new Space(
                        id(json),
                        name(json),
                        json.find("exterior").map(Json::bool).orElse(false));
            case "wall" ->
                new Wall(
                        id(json),
                        name(json),
                        layers(json.get("layers")),
                        references(json.get("left"), "space"),
                        references(json.get("right"), "space"));
            case "joint-rule" ->
                new JointRule(
                        id(json),
                        name(json),
                        references(json.get("accepts"), "wall"),
                        json.find("minAngle").map(angle -> angle.number(0, 180)).orElse(0.0));
            case "door" -> joinery(json, Slot.DOOR);
            case "window" -> joinery(json, Slot.WINDOW);
            case "column" -> column(json);
            default ->
                throw kind.error("\"" + kind.text()
                        + "\" is not a kind of detail; use space, wall, door, window, column or joint-rule");
        };
    }

    private Joinery joinery(Json json, Slot slot) {
        return new Joinery(
                id(json),
                name(json),
                slot,
                references(json.get("walls"), "wall"),
                references(json.get("left"), "space"),
                references(json.get("right"), "space"),
                size(json),
                json.find("frame").map(this::frame).orElse(Joinery.Frame.NONE),
                json.find("symbol")
                        .map(symbol -> constant(symbol, Joinery.Symbol.values()))
                        .orElse(slot == Slot.DOOR ? Joinery.Symbol.SWING : Joinery.Symbol.FIXED));
    }

    static Joinery.Size size(Json json) {
        return new Joinery.Size(
                json.get("width").number(1, Opening.LARGEST),
                json.get("height").number(1, Opening.LARGEST),
                json.find("sill").map(sill -> sill.number(0, Opening.LARGEST)).orElse(0.0));
    }

    private Joinery.Frame frame(Json json) {
        return new Joinery.Frame(
                material(json),
                thickness(json.get("width")),
                json.find("depth").map(LibraryReader::thickness).orElse(0.0),
                json.find("setback")
                        .map(setback -> setback.number(0, Tolerance.THICKEST_LAYER))
                        .orElse(null));
    }

    private Column column(Json json) {
        double width = thickness(json.get("width"));
        return new Column(
                id(json),
                name(json),
                json.find("round").map(Json::bool).orElse(false),
                width,
                json.find("depth").map(LibraryReader::thickness).orElse(width),
                material(json),
                json.get("priority").whole(0, 100),
                json.find("casing").map(this::layers).orElse(List.of()),
                references(json.get("accepts"), "wall"),
                references(json.get("spaces"), "space"));
    }

    private static double thickness(Json json) {
        return json.number(Tolerance.THINNEST_LAYER, Tolerance.THICKEST_LAYER);
    }

    private List<Layer> layers(Json list) {
        if (list.items().size() > MOST_LAYERS) {
            throw list.error("a wall can have at most " + MOST_LAYERS + " layers");
        }
        return list.items().stream().map(this::layer).toList();
    }

    private String material(Json json) {
        Json material = json.get("material");
        if (!materials.containsKey(material.text())) {
            throw material.error("the library has no material \"" + material.text() + "\"");
        }
        return material.text();
    }

    private Layer layer(Json json) {
        return new Layer(
                material(json),
                thickness(json.get("thickness")),
                json.get("priority").whole(0, 100),
                json.find("core").map(Json::bool).orElse(false));
    }

    private List<String> references(Json list, String kind) {
        for (Json id : list.items()) {
            if (!kind.equals(kinds.get(id.text()))) {
                throw id.error("the library has no " + kind + " \"" + id.text() + "\"");
            }
        }
        return list.items().stream().map(Json::text).distinct().toList();
    }
}
