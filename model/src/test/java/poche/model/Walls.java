package poche.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

/** A library for tests, with a wall for each thing that a joint can get wrong. */
public final class Walls {
    private static final List<String> ANY = List.of("room", "garage", "air");
    private static final List<String> ROOM = List.of("room");
    private static final Layer PLASTER = new Layer("plaster", 15, 10, false);

    /** Those that any space accepts. */
    public static final List<String> FREE =
            List.of("garden", "fire", "tie", "party", "lined", "sheet", "divider", "c100", "c300");

    public static final Library LIBRARY = library();

    private Walls() {}

    private static Library library() {
        List<Detail> details = new ArrayList<>(List.of(
                new Space("room", "Room", false),
                new Space("garage", "Garage", false),
                new Space("air", "Open air", true),
                new Wall(
                        "cavity",
                        "Cavity wall",
                        List.of(PLASTER, core("block", 175, 80), layer("wool", 120, 50), layer("brick", 115, 30)),
                        List.of("room", "garage"),
                        List.of("air")),
                new Wall("partition", "Partition", List.of(PLASTER, core("lime", 100, 70), PLASTER), ROOM, ROOM),
                free("garden", core("brick", 240, 30)),
                free("fire", PLASTER, core("concrete", 300, 75), PLASTER),
                free("tie", PLASTER, core("concrete", 140, 70), PLASTER),
                free("party", PLASTER, core("block", 115, 80), core("wool", 40, 50), core("block", 115, 80), PLASTER),
                free(
                        "lined",
                        PLASTER,
                        layer("foil", 0.2, 90),
                        core("block", 100, 60),
                        layer("void", 40, 5),
                        layer("brick", 90, 30)),
                free("sheet", core("glass", 20, 20)),
                free("divider")));
        IntStream.of(100, 200, 300, 500, 700)
                .forEach(width -> details.add(free("c" + width, core("concrete", width, 70))));
        List<String> bonded =
                details.stream().filter(Wall.class::isInstance).map(Detail::id).toList();
        details.add(new Wall("glazing", "Glazing", List.of(core("glass", 20, 20)), ROOM, ROOM));
        details.add(new JointRule("bond", "Bond", bonded, 0));
        details.add(new JointRule("butt", "Glass butt", List.of("glazing"), 80));
        Joinery.Size size = new Joinery.Size(900, 2100, 0);
        Joinery.Frame frame = new Joinery.Frame("timber", 70, 80, 115.0);
        details.add(new Joinery(
                "inner",
                "Inside door",
                Slot.DOOR,
                List.of("partition", "fire"),
                ROOM,
                ROOM,
                size,
                new Joinery.Frame("timber", 35, 0, null),
                Joinery.Symbol.SWING));
        details.add(new Joinery(
                "outer",
                "Outside door",
                Slot.DOOR,
                List.of("cavity"),
                ROOM,
                List.of("air"),
                size,
                frame,
                Joinery.Symbol.SWING));
        details.add(
                new Joinery("light", "Window", Slot.WINDOW, bonded, ANY, ANY, size, frame, Joinery.Symbol.CASEMENT));
        details.add(new Column("pier", "Pier", false, 300, 400, "concrete", 90, List.of(PLASTER), bonded, ANY));
        details.add(
                new Column("pillar", "Pillar", true, 250, 250, "concrete", 90, List.of(), List.of("partition"), ROOM));
        List<Material> materials = Stream.of(
                        "plaster", "block", "wool", "brick", "lime", "concrete", "glass", "foil", "void", "timber")
                .map(id -> new Material(id, id, 0xcccccc, Hatch.DIAGONAL))
                .toList();
        return new Library("Tests", materials, details);
    }

    private static Wall free(String id, Layer... layers) {
        return new Wall(id, id, List.of(layers), ANY, ANY);
    }

    private static Layer core(String material, double thickness, int priority) {
        return new Layer(material, thickness, priority, true);
    }

    private static Layer layer(String material, double thickness, int priority) {
        return new Layer(material, thickness, priority, false);
    }
}
