package poche.model.format.exchange;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import poche.model.format.json.JsonOutput;
import poche.model.library.Borrowing;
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
import poche.model.sketch.Edge;
import poche.model.sketch.WallLabel;
import poche.model.usage.Usage;

/** Adds to a library a plain wall for each thickness that an import meets. They fit any space, joint rule, opening and column. */
public final class ThicknessWalls {
    private static final Material MATERIAL = new Material("unspecified", "Unspecified", 0xd4d4d4, Hatch.DIAGONAL);

    private final Library library;
    private final Map<Double, Wall> walls = new TreeMap<>();

    ThicknessWalls(Library library) {
        this.library = library;
    }

    /** Whether a wall is one that an import added for a thickness. */
    public static boolean isPlain(Wall wall) {
        return wall.layers().size() == 1 && wall.layers().get(0).material().equals(MATERIAL.id());
    }

    /** Of the library's other walls that fit an edge, the nearest in thickness. */
    public static Optional<Wall> nearest(Edge edge, Wall plain, Usage usage) {
        return usage.library().walls().stream()
                .filter(wall -> !isPlain(wall) && !wall.layers().isEmpty())
                .sorted(Comparator.comparingDouble(wall -> Math.abs(wall.thickness() - plain.thickness())))
                .filter(wall -> usage.labelOf(edge.using(wall.id())).isSound())
                .findFirst();
    }

    /** With no thickness it is a link between two walls' lines. */
    WallLabel label(double thickness) {
        return new WallLabel(
                walls.computeIfAbsent(Math.rint(thickness * 10) / 10, this::wall)
                        .id(),
                null);
    }

    Collection<Wall> added() {
        return walls.values();
    }

    /** The id of the opening that has no leaf. */
    String doorway() {
        return library.freeId("plain-opening");
    }

    /** A door, a window and an opening that fit anywhere come last, so that the library's own are tried first. */
    Library library(boolean withOpenings) {
        if (walls.isEmpty()) {
            return library;
        }
        List<String> ids = added().stream().map(Wall::id).toList();
        List<Detail> details = new ArrayList<>(library.details().stream()
                .map(detail -> Borrowing.accepting(detail, ids))
                .toList());
        details.addAll(added());
        if (library.rules().isEmpty()) {
            details.add(new JointRule(library.freeId("plain-joint"), "Plain joint", ids, 0));
        }
        if (withOpenings) {
            Joinery.Size size = new Joinery.Size(900, 2100, 0);
            Joinery.Frame frame = new Joinery.Frame(MATERIAL.id(), 40, 60, null);
            details.add(new Joinery(
                    library.freeId("plain-door"),
                    "Plain door",
                    Slot.DOOR,
                    ids,
                    spaces(),
                    spaces(),
                    size,
                    frame,
                    Joinery.Symbol.SWING));
            details.add(new Joinery(
                    library.freeId("plain-window"),
                    "Plain window",
                    Slot.WINDOW,
                    ids,
                    spaces(),
                    spaces(),
                    new Joinery.Size(1200, 1200, 900),
                    frame,
                    Joinery.Symbol.FIXED));
            details.add(new Joinery(
                    doorway(),
                    "Plain opening",
                    Slot.DOOR,
                    Stream.concat(library.walls().stream().map(Wall::id), ids.stream())
                            .toList(),
                    spaces(),
                    spaces(),
                    size,
                    Joinery.Frame.NONE,
                    Joinery.Symbol.NONE));
        }
        return (library.material(MATERIAL.id()).isEmpty() ? library.with(MATERIAL) : library).withDetails(details);
    }

    private Wall wall(double thickness) {
        String id = thickness == 0 ? "link" : "wall-" + JsonOutput.number(thickness);
        while (library.detail(id).isPresent()) {
            id += "'";
        }
        return thickness == 0
                ? new Wall(id, "Link", List.of(), spaces(), spaces())
                : new Wall(
                        id,
                        "Wall " + JsonOutput.number(thickness),
                        List.of(new Layer(MATERIAL.id(), thickness, 60, true)),
                        spaces(),
                        spaces());
    }

    private List<String> spaces() {
        return library.spaces().stream()
                .filter(space -> !space.earth())
                .map(Space::id)
                .toList();
    }
}
