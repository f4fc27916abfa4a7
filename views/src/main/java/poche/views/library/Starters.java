package poche.views.library;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import poche.model.library.Arms;
import poche.model.library.Borrowing;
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
import poche.model.library.joint.Drafting;
import poche.model.sketch.EditException;

/** Adds new entries, each as near to usable as the library allows. */
final class Starters {
    private static final List<Integer> TINTS =
            List.of(0xc9ced4, 0xf8e9a1, 0xe3a78f, 0xe0c090, 0xcfe0ee, 0xb7dcc0, 0xf6f0e2, 0xd9cdea);

    private final Shelf shelf;

    Starters(Shelf shelf) {
        this.shelf = shelf;
    }

    /** What can be added, by its name in the menu. */
    Map<String, Runnable> all() {
        Map<String, Runnable> all = new LinkedHashMap<>();
        all.put("Material", this::material);
        all.put("Space", this::space);
        all.put("Wall", () -> wall(false));
        all.put("Floor or roof", () -> wall(true));
        all.put("Door", () -> joinery(Slot.DOOR));
        all.put("Window", () -> joinery(Slot.WINDOW));
        all.put("Column", this::column);
        all.put(
                "Item",
                () -> add(
                        new Item(
                                id("item"),
                                "New item",
                                Item.Category.FURNITURE,
                                Item.Symbol.BOX,
                                1000,
                                600,
                                900,
                                Map.of(Item.Side.FRONT, 700.0)),
                        shelf.library()));
        all.put("Corner", () -> draw(Arms.square(host(), host())));
        all.put(
                "Tee",
                () -> draw(shelf.library().walls().stream()
                        .flatMap(stem -> Arms.faced(Arms.square(host(), stem, host()), shelf.library()).stream())
                        .findFirst()
                        .orElse(Arms.square(host(), host(), host()))));
        all.put(
                "Joint in line",
                () -> draw(List.of(
                        new DrawnJoint.Leg(host().id(), false, 0), new DrawnJoint.Leg(host().id(), true, 180))));
        all.put(
                "Free end",
                () -> draw(shelf.library().walls().stream()
                        .filter(wall -> !wall.layers().isEmpty())
                        .flatMap(wall -> Arms.faced(Arms.square(wall), shelf.library()).stream())
                        .findFirst()
                        .orElse(Arms.square(host()))));
        all.put("Junction with a slab", this::junction);
        Stream.of(DrawnJoint.Part.values()).forEach(part -> all.put(title(part), () -> jamb(part)));
        all.put(
                "Joint rule",
                () -> add(
                        new JointRule(
                                id("rule"),
                                "New joint rule",
                                ids(shelf.library().rows()),
                                0),
                        shelf.library()));
        return all;
    }

    /** The derived joint for some arms, as a drawn one. */
    static DrawnJoint joint(List<DrawnJoint.Leg> legs, DrawnJoint.Part part, Library library) {
        List<Detail> arms = legs.stream()
                .map(leg -> library.detail(leg.accepts().get(0)).orElseThrow())
                .toList();
        if (arms.stream()
                .allMatch(arm -> arm instanceof Joinery || ((Wall) arm).layers().isEmpty())) {
            throw new EditException("A wall of no thickness has nothing to draw.");
        }
        if (IntStream.range(1, legs.size())
                .anyMatch(i -> legs.get(i).angle() < legs.get(i - 1).angle() + 1
                        || legs.get(i).angle() > 359)) {
            throw new EditException("The arms of a drawn joint must be at least 1° apart.");
        }
        String kind = arms.get(0) instanceof Joinery
                ? title(part)
                : arms.stream().anyMatch(arm -> arm.slot() == Slot.SLAB)
                        ? "Junction"
                        : legs.size() == 1
                                ? "End"
                                : legs.size() == 2 && legs.get(1).angle() != 180
                                        ? "Corner"
                                        : legs.size() == 3 ? "Tee" : "Joint";
        String name = kind + " of " + arms.stream().map(Detail::name).distinct().collect(Collectors.joining(" and "));
        return Drafting.derived(
                new DrawnJoint(library.freeId(Shelf.UNNAMED + kind), name, legs, List.of(), List.of(), false, part),
                library);
    }

    private void material() {
        Material material = newMaterial();
        shelf.add(new Shelf.Key(true, material.id()), shelf.library().with(material));
    }

    /** The second space of a library is its open air. */
    private void space() {
        boolean exterior = !spaces(false).isEmpty() && spaces(true).isEmpty();
        add(
                new Space(
                        id("space"),
                        exterior ? "Open air" : shelf.library().spaces().isEmpty() ? "Room" : "New space",
                        exterior),
                shelf.library());
    }

    private void wall(boolean slab) {
        Library library = withMaterial();
        Wall wall = new Wall(
                id(slab ? "slab" : "wall"),
                slab ? "New slab" : "New wall",
                List.of(new Layer(library.materials().get(0).id(), 200, 70, true)),
                spaces(false),
                spaces(!slab),
                slab);
        add(
                wall,
                library.rules().isEmpty()
                        ? library
                        : library.with(Borrowing.accepting(library.rules().get(0), List.of(wall.id()))));
    }

    private void joinery(Slot slot) {
        Wall host = host();
        boolean door = slot == Slot.DOOR;
        add(
                new Joinery(
                        id(slot.noun()),
                        "New " + slot.noun(),
                        slot,
                        List.of(host.id()),
                        host.left(),
                        host.right(),
                        door ? new Joinery.Size(900, 2100, 0) : new Joinery.Size(1200, 1200, 900),
                        new Joinery.Frame(shelf.library().materials().get(0).id(), 60, 80, null),
                        door ? Joinery.Symbol.SWING : Joinery.Symbol.CASEMENT),
                shelf.library());
    }

    private void column() {
        Library library = withMaterial();
        add(
                new Column(
                        id("column"),
                        "New column",
                        false,
                        300,
                        300,
                        library.materials().get(0).id(),
                        90,
                        List.of(),
                        ids(library.walls()),
                        ids(library.spaces())),
                library);
    }

    private void junction() {
        Wall slab = Stream.concat(
                        shelf.key().filter(key -> !key.material()).map(key -> shelf.detail()).stream(),
                        shelf.library().slabs().stream())
                .flatMap(detail -> detail instanceof Wall row
                                && row.slab()
                                && !row.layers().isEmpty()
                        ? Stream.of(row)
                        : Stream.empty())
                .findFirst()
                .orElseThrow(() -> new EditException("That needs a floor or a roof. Add one first."));
        DrawnJoint.Leg flat = new DrawnJoint.Leg(slab.id(), false, 0);
        DrawnJoint.Leg above = new DrawnJoint.Leg(host().id(), true, 90);
        DrawnJoint.Leg below = new DrawnJoint.Leg(host().id(), false, 270);
        boolean covered = !Collections.disjoint(slab.left(), host().left());
        draw(
                covered && !Collections.disjoint(slab.right(), host().left())
                        ? List.of(flat, above, below)
                        : List.of(flat, covered ? above : below),
                DrawnJoint.Part.JAMB);
    }

    static String title(DrawnJoint.Part part) {
        return part.name().charAt(0) + part.name().substring(1).toLowerCase(Locale.ROOT);
    }

    private void jamb(DrawnJoint.Part part) {
        Joinery joinery = shelf.library().all(Joinery.class).stream()
                .findFirst()
                .orElseThrow(() -> new EditException("A jamb needs a door or a window. Add one first."));
        draw(
                List.of(
                        new DrawnJoint.Leg(joinery.id(), false, 0),
                        new DrawnJoint.Leg(
                                joinery.walls().isEmpty()
                                        ? host().id()
                                        : joinery.walls().get(0),
                                true,
                                180)),
                part);
    }

    private void draw(List<DrawnJoint.Leg> legs) {
        draw(legs, DrawnJoint.Part.JAMB);
    }

    private void draw(List<DrawnJoint.Leg> legs, DrawnJoint.Part part) {
        shelf.startJoint(Arms.faced(legs, shelf.library()).orElse(legs), part);
    }

    /** The wall that is open, or else the first. */
    private Wall host() {
        return Stream.concat(
                        shelf.key().filter(key -> !key.material()).map(key -> shelf.detail()).stream(),
                        shelf.library().walls().stream())
                .flatMap(detail -> detail instanceof Wall wall
                                && !wall.slab()
                                && !wall.layers().isEmpty()
                        ? Stream.of(wall)
                        : Stream.empty())
                .findFirst()
                .orElseThrow(() -> new EditException("That needs a wall. Add one first."));
    }

    private Material newMaterial() {
        return new Material(
                id("material"),
                "New material",
                TINTS.get(shelf.library().materials().size() % TINTS.size()),
                Hatch.DIAGONAL);
    }

    private Library withMaterial() {
        return shelf.library().materials().isEmpty() ? shelf.library().with(newMaterial()) : shelf.library();
    }

    private List<String> spaces(boolean exterior) {
        return shelf.library().spaces().stream()
                .filter(space -> space.exterior() == exterior && !space.earth())
                .limit(1)
                .map(Space::id)
                .toList();
    }

    private String id(String noun) {
        return shelf.library().freeId(Shelf.UNNAMED + noun);
    }

    private void add(Detail detail, Library library) {
        shelf.add(new Shelf.Key(false, detail.id()), library.with(detail));
    }

    private static List<String> ids(List<? extends Detail> details) {
        return details.stream().map(Detail::id).toList();
    }
}
