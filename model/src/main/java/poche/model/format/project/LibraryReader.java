package poche.model.format.project;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import poche.model.format.FileException;
import poche.model.format.json.Json;
import poche.model.geometry.Tolerance;
import poche.model.library.Barrier;
import poche.model.library.Column;
import poche.model.library.Detail;
import poche.model.library.DrawnJoint;
import poche.model.library.Hatch;
import poche.model.library.Item;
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

    /** The looks of materials that state none, in turn. */
    private static final List<Integer> TINTS =
            List.of(0xf3ead7, 0xc9ced4, 0xf7e58f, 0xe0a088, 0xcfe0ee, 0xa9b0b6, 0xc5e4dc, 0xe3c9a0);

    private static final List<Hatch> HATCHES =
            List.of(Hatch.NONE, Hatch.DIAGONAL, Hatch.CROSS, Hatch.DOUBLE, Hatch.DIAGONAL, Hatch.DASHED);

    private final Map<String, Material> materials = new LinkedHashMap<>();
    private final Map<String, String> kinds = new HashMap<>();

    private final BiConsumer<String, FileException> dangling;
    private String reading = "";

    private LibraryReader(BiConsumer<String, FileException> dangling) {
        this.dangling = dangling;
    }

    static Library read(Json root) {
        return read(root, (detail, failure) -> {
            throw failure;
        });
    }

    /** Hands over each dangling reference with the id of its detail, and reads on without it. */
    static Library read(Json root, BiConsumer<String, FileException> dangling) {
        LibraryReader reader = new LibraryReader(dangling);
        root.get("materials").items().forEach(reader::addMaterial);
        List<Json> details = root.get("details").items();
        for (Json detail : details) {
            if (reader.kinds.put(id(detail), kind(detail)) != null) {
                throw detail.get("id").error("two details have the id \"" + id(detail) + "\"");
            }
        }
        List<Detail> read = details.stream()
                .map(reader::detail)
                .filter(detail -> !(detail instanceof DrawnJoint joint
                        && joint.legs().stream().anyMatch(leg -> leg.accepts().isEmpty())))
                .toList();
        return new Library(
                root.find("name").map(Json::text).orElse("Library"), List.copyOf(reader.materials.values()), read);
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
        if (materials.put(
                        id(json),
                        new Material(
                                id(json),
                                name(json),
                                colour,
                                hatch,
                                json.find("weight")
                                        .map(weight -> weight.number(Material.LIGHTEST, Material.HEAVIEST))
                                        .orElse(Material.USUAL_WEIGHT),
                                json.find("conductivity")
                                        .map(value ->
                                                value.number(Material.LEAST_CONDUCTIVITY, Material.MOST_CONDUCTIVITY))
                                        .orElse(null),
                                json.find("air")
                                        .map(air -> constant(air, Material.Air.values()))
                                        .orElse(Material.Air.NONE),
                                json.items("barriers").stream()
                                        .map(barrier -> constant(barrier, Barrier.values()))
                                        .collect(Collectors.toSet()),
                                json.find("clear").map(Json::bool).orElse(false)))
                != null) {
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
        reading = id(json);
        return switch (kind(json)) {
            case "space" ->
                new Space(
                        id(json),
                        name(json),
                        json.find("exterior").map(Json::bool).orElse(false),
                        json.find("earth").map(Json::bool).orElse(false),
                        json.find("heated").map(Json::bool).orElse(true));
            case "wall" ->
                new Wall(
                        id(json),
                        name(json),
                        layers(json.get("layers")),
                        references(json.get("left"), "space"),
                        references(json.get("right"), "space"));
            case "slab" ->
                new Wall(
                        id(json),
                        name(json),
                        layers(json.get("layers")),
                        references(json.get("above"), "space"),
                        references(json.get("below"), "space"),
                        true);
            case "joint-rule" ->
                new JointRule(
                        id(json),
                        name(json),
                        references(json.get("accepts"), "wall", "slab"),
                        json.find("minAngle").map(angle -> angle.number(0, 180)).orElse(0.0));
            case "joint" -> DrawnJointJson.read(json, id(json), name(json), this::arm, this::material);
            case "door" -> joinery(json, Slot.DOOR);
            case "window" -> joinery(json, Slot.WINDOW);
            case "column" -> column(json);
            case "item" -> item(json);
            default ->
                throw kind.error(
                        "\"" + kind.text()
                                + "\" is not a kind of detail; use space, wall, slab, door, window, column, item, joint or joint-rule");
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

    private static Item item(Json json) {
        Map<Item.Side, Double> zones = new EnumMap<>(Item.Side.class);
        json.find("zones")
                .ifPresent(all -> Stream.of(Item.Side.values())
                        .forEach(side -> all.find(key(side))
                                .ifPresent(depth -> zones.put(side, depth.number(1, Item.LARGEST)))));
        return new Item(
                id(json),
                name(json),
                json.find("category")
                        .map(category -> constant(category, Item.Category.values()))
                        .orElse(Item.Category.FURNITURE),
                json.find("symbol")
                        .map(symbol -> constant(symbol, Item.Symbol.values()))
                        .orElse(Item.Symbol.BOX),
                json.get("width").number(1, Item.LARGEST),
                json.get("depth").number(1, Item.LARGEST),
                json.get("height").number(1, Item.LARGEST),
                zones);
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
        if (list.items().size() > Layer.MOST) {
            throw list.error("a wall can have at most " + Layer.MOST + " layers");
        }
        return list.items().stream().map(this::layer).toList();
    }

    private String material(Json json) {
        Json material = json.get("material");
        if (!materials.containsKey(material.text())) {
            dangling.accept(reading, material.error("the library has no material \"" + material.text() + "\""));
            materials.put(material.text(), new Material(material.text(), material.text(), TINTS.get(0), Hatch.NONE));
        }
        return material.text();
    }

    private Layer layer(Json json) {
        return new Layer(
                material(json),
                thickness(json.get("thickness")),
                json.get("priority").whole(0, 100),
                json.find("core").map(Json::bool).orElse(false),
                json.find("studs")
                        .map(studs -> new Layer.Studs(
                                material(studs), studs.get("percent").number(0, 100)))
                        .orElse(null));
    }

    private List<String> arm(Json list, boolean mayBeJamb) {
        return mayBeJamb
                        && List.of("door", "window")
                                .contains(kinds.getOrDefault(list.items().get(0).text(), ""))
                ? references(list, "door", "window")
                : references(list, "wall", "slab");
    }

    private List<String> references(Json list, String... wanted) {
        Set<String> found = new LinkedHashSet<>();
        for (Json id : list.items()) {
            if (List.of(wanted).contains(kinds.getOrDefault(id.text(), ""))) {
                found.add(id.text());
            } else {
                dangling.accept(
                        reading,
                        id.error("the library has no " + String.join(" or ", wanted) + " \"" + id.text() + "\""));
            }
        }
        return List.copyOf(found);
    }
}
