package poche.model.format.exchange;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import poche.model.format.json.JsonOutput;
import poche.model.library.Borrowing;
import poche.model.library.Detail;
import poche.model.library.Hatch;
import poche.model.library.Layer;
import poche.model.library.Library;
import poche.model.library.Material;
import poche.model.library.Space;
import poche.model.library.Wall;

/** Adds to a library a plain wall for each thickness that an import meets. They fit any space, joint rule, opening and column. */
final class ThicknessWalls {
    private static final Material MATERIAL = new Material("unspecified", "Unspecified", 0xd4d4d4, Hatch.DIAGONAL);

    private final Library library;
    private final Map<Double, Wall> walls = new TreeMap<>();

    ThicknessWalls(Library library) {
        this.library = library;
    }

    String idFor(double thickness) {
        return walls.computeIfAbsent(Math.rint(thickness * 10) / 10, this::wall).id();
    }

    Collection<Wall> added() {
        return walls.values();
    }

    Library library() {
        if (walls.isEmpty()) {
            return library;
        }
        List<Material> materials = new ArrayList<>(library.materials());
        if (library.material(MATERIAL.id()).isEmpty()) {
            materials.add(MATERIAL);
        }
        List<Detail> details = new ArrayList<>();
        for (Detail detail : library.details()) {
            details.add(
                    Borrowing.accepting(detail, added().stream().map(Wall::id).toList()));
        }
        details.addAll(added());
        return new Library(library.name(), materials, details);
    }

    private Wall wall(double thickness) {
        String id = "wall-" + JsonOutput.number(thickness);
        while (library.detail(id).isPresent()) {
            id += "'";
        }
        List<String> spaces = library.spaces().stream().map(Space::id).toList();
        return new Wall(
                id,
                "Wall " + JsonOutput.number(thickness),
                List.of(new Layer(MATERIAL.id(), thickness, 60, true)),
                spaces,
                spaces);
    }
}
