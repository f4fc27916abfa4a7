package poche.model.format.exchange;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import poche.model.building.Project;
import poche.model.building.Storey;
import poche.model.format.FileException;
import poche.model.format.Floor;
import poche.model.format.Unit;
import poche.model.geometry.Box;
import poche.model.library.Library;
import poche.model.library.Wall;
import poche.model.sheet.Units;
import poche.model.sketch.Abutting;
import poche.model.sketch.Edge;
import poche.model.sketch.EditException;
import poche.model.sketch.Face;
import poche.model.sketch.Ids;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;
import poche.model.sketch.Stroke;
import poche.model.sketch.Tidying;
import poche.model.sketch.Vertex;

/** Makes a project of some floors: joins their walls, names their rooms, and hangs their doors and windows. */
final class Assembly {
    private Assembly() {}

    /** The unit is only for the message if nothing is left. */
    static Import of(String file, List<Floor> floors, Library library, List<String> notes, Unit unit) {
        if (floors.isEmpty()) {
            throw new FileException(file, "has no walls");
        }
        ThicknessWalls walls = new ThicknessWalls(library);
        Ids ids = new Ids();
        List<Storey> storeys = new ArrayList<>();
        List<List<Tidying.Repair>> repairs = new ArrayList<>();
        for (Floor floor : floors) {
            List<Tidying.Repair> own = new ArrayList<>();
            List<Stroke> strokes = Abutting.of(
                    floor.walls().stream()
                            .map(wall -> wall.label().uses() == null && wall.thickness() > 0
                                    ? wall.labelled(walls.label(wall.thickness()))
                                    : wall)
                            .toList(),
                    () -> walls.label(0),
                    own);
            Sketch sketch = new Sketch(ids);
            try {
                own.addAll(Tidying.draw(strokes, sketch));
            } catch (EditException refused) {
                throw new FileException(file, refused.getMessage() + " Check the units.");
            }
            nameRooms(floor, sketch, own);
            storeys.add(new Storey(floor.name(), sketch).built(floor.name(), floor.height()));
            repairs.add(own);
        }
        if (storeys.stream().allMatch(storey -> storey.sketch().bounds().isEmpty())) {
            throw tooSmall(file, unit, notes);
        }
        Library whole =
                walls.library(floors.stream().anyMatch(floor -> !floor.holes().isEmpty()));
        List<String> summary = new ArrayList<>(notes);
        List<Import.Place> places = new ArrayList<>();
        for (int i = 0; i < floors.size(); i++) {
            Sketch sketch = storeys.get(i).sketch();
            new Hanging(sketch, whole, walls.doorway(), repairs.get(i))
                    .hang(floors.get(i).holes());
            Box size = sketch.bounds();
            int openings = sketch.hasOpenings() ? sketch.all(Opening.class).size() : 0;
            summary.add(
                    floors.get(i).name() + ": " + count(floors.get(i).walls().size(), "line") + " became "
                            + count(sketch.all(Edge.class).size(), "wall") + " and "
                            + count(sketch.all(Face.class).size() - 1, "room")
                            + (openings == 0 ? "" : ", with " + count(openings, "opening"))
                            + (size.isEmpty() ? "" : ", " + metres(size)) + ".");
            if (!size.isEmpty() && Math.max(size.width(), size.height()) < 500) {
                summary.add("Warning: the plan is less than half a metre across. Check its units.");
            }
            int storey = i;
            repairs.get(i).forEach(repair -> places.add(new Import.Place(storey, repair.what(), repair.at())));
        }
        if (!walls.added().isEmpty()) {
            summary.add("Added " + walls.added().stream().map(Wall::quoted).collect(Collectors.joining(", "))
                    + " to the project's library.");
        }
        floors.stream()
                .flatMap(floor -> floor.walls().stream())
                .flatMap(wall -> Stream.ofNullable(wall.label().uses()))
                .distinct()
                .filter(uses -> whole.detail(uses).isEmpty())
                .forEach(uses -> summary.add("The library has no detail \"" + uses + "\"; its walls will be flagged."));
        return new Import(new Project(whole, storeys, ids).identified(fingerprint(storeys)), summary, places);
    }

    /** Any warning about the units goes with it. */
    private static FileException tooSmall(String file, Unit unit, List<String> notes) {
        return new FileException(
                file,
                "every wall is shorter than " + Math.round(Tidying.WELD) + " mm; if the lengths are not in "
                        + unit.key() + ", give their units"
                        + notes.stream()
                                .filter(note -> note.startsWith("Warning"))
                                .map(note -> ". " + note)
                                .findFirst()
                                .orElse(""));
    }

    /** It follows from the plan, so that importing the same walls again gives the same project. */
    private static UUID fingerprint(List<Storey> storeys) {
        StringBuilder corners = new StringBuilder();
        for (Storey storey : storeys) {
            for (Vertex vertex : storey.sketch().all(Vertex.class)) {
                corners.append(Math.round(vertex.at().x()))
                        .append(',')
                        .append(Math.round(vertex.at().y()))
                        .append(';');
            }
        }
        return UUID.nameUUIDFromBytes(corners.toString().getBytes(StandardCharsets.UTF_8));
    }

    static String metres(Box size) {
        return Units.plain(size.width() / 1000, 2) + " × " + Units.plain(size.height() / 1000, 2) + " m";
    }

    /** Rooms that no wall parts share a face, and its name. */
    private static void nameRooms(Floor floor, Sketch sketch, List<Tidying.Repair> repairs) {
        sketch.edit(edit -> floor.rooms().forEach((at, name) -> {
            Face face = sketch.faceAt(at);
            if (face.isOutside()) {
                repairs.add(new Tidying.Repair("Dropped the room \"" + name + "\", which no walls enclose", at));
            } else if (face.name() == null) {
                edit.replace(face.named(name));
            } else if (!face.name().equals(name)) {
                edit.replace(face.named(face.name() + " / " + name));
                repairs.add(new Tidying.Repair(
                        "Merged the room \"" + name + "\" with \"" + face.name() + "\", as no wall parts them", at));
            }
        }));
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
