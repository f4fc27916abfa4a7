package poche.model.format.exchange;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import poche.model.format.json.JsonOutput;
import poche.model.library.Column;
import poche.model.library.Detail;
import poche.model.library.Hatch;
import poche.model.library.Joinery;
import poche.model.library.JointRule;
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
            details.add(accepting(detail));
        }
        details.addAll(added());
        return new Library(library.name(), materials, details);
    }

    private Detail accepting(Detail detail) {
        if (detail instanceof JointRule rule) {
            return new JointRule(rule.id(), rule.name(), andAdded(rule.accepts()), rule.minAngle());
        }
        if (detail instanceof Joinery old) {
            return new Joinery(
                    old.id(),
                    old.name(),
                    old.slot(),
                    andAdded(old.walls()),
                    old.left(),
                    old.right(),
                    old.size(),
                    old.frame(),
                    old.symbol());
        }
        if (detail instanceof Column old) {
            return new Column(
                    old.id(),
                    old.name(),
                    old.round(),
                    old.width(),
                    old.depth(),
                    old.material(),
                    old.priority(),
                    old.casing(),
                    andAdded(old.accepts()),
                    old.spaces());
        }
        return detail;
    }

    private List<String> andAdded(List<String> accepted) {
        return Stream.concat(accepted.stream(), added().stream().map(Wall::id)).toList();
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
