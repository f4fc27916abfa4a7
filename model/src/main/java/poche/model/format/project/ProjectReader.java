package poche.model.format.project;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import poche.model.building.Mark;
import poche.model.building.Project;
import poche.model.building.SheetSetup;
import poche.model.building.Storey;
import poche.model.format.TextFile;
import poche.model.format.json.Json;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Tolerance;
import poche.model.library.Library;
import poche.model.library.Slot;
import poche.model.library.Space;
import poche.model.sketch.Alignment;
import poche.model.sketch.Edit;
import poche.model.sketch.EditException;
import poche.model.sketch.Face;
import poche.model.sketch.Ids;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;
import poche.model.sketch.Vertex;
import poche.model.sketch.WallLabel;

/** Reads a project. Lines that cross or repeat in the file are noded like drawn ones. */
public final class ProjectReader {
    /** A bulge beyond this is a full circle but for a fraction of a degree. */
    private static final double MOST_BULGE = 1000;

    private final Ids ids = new Ids();
    private final Set<String> taken = new HashSet<>();
    private final Library library;

    private ProjectReader(Library library) {
        this.library = library;
    }

    public static Project read(Path file) {
        return read(Json.parse(TextFile.read(file)), file);
    }

    /** The file's path is what the path of its library is relative to. */
    public static Project read(Json root, Path file) {
        Header.PROJECT.demand(root);
        Library library = library(root.get("library"), Objects.requireNonNullElse(file.getParent(), Path.of("")));
        List<Json> storeys = root.get("storeys").items();
        if (storeys.isEmpty()) {
            throw root.get("storeys").error("a project needs at least one storey");
        }
        ProjectReader reader = new ProjectReader(library);
        storeys.forEach(reader::reserveIds);
        return new Project(
                library,
                storeys.stream().map(reader::storey).toList(),
                reader.ids,
                root.find("sheets").map(SheetJson::setup).orElse(SheetSetup.USUAL),
                root.find("guid").map(Json::text).orElse(""));
    }

    private static Library library(Json json, Path folder) {
        if (json.isText()) {
            return Libraries.find(json.text(), folder).orElseThrow(() -> json.error(Libraries.notFound(json.text())));
        }
        return json.find("format").isPresent() ? Libraries.read(json) : LibraryReader.read(json);
    }

    private void reserveIds(Json storey) {
        for (String table : List.of("vertices", "edges", "faces", "openings", "marks")) {
            for (Json cell : storey.items(table)) {
                String id = LibraryReader.id(cell);
                if (id.equals(Face.OUTSIDE) ? !table.equals("faces") : !taken.add(id)) {
                    throw cell.get("id")
                            .error("the id \"" + id + "\" is used twice"
                                    + (id.equals(Face.OUTSIDE) ? ": it is that of the unbounded face" : ""));
                }
                ids.reserve(id);
            }
        }
    }

    private Storey storey(Json json) {
        List<Mark> marks = json.items("marks").stream()
                .map(mark -> SheetJson.mark(mark, ids))
                .toList();
        Sketch sketch = new Sketch(ids);
        sketch.edit(edit -> {
            Map<String, String> vertices = new HashMap<>();
            for (Json vertex : json.get("vertices").items()) {
                String id = LibraryReader.id(vertex);
                vertices.put(
                        id,
                        edit.vertex(new Vertex(
                                id,
                                point(vertex.get("x"), vertex.get("y")),
                                vertex.textOrNull("uses"),
                                vertex.find("column")
                                        .map(angle -> angle.number(-360, 360))
                                        .orElse(null))));
            }
            Map<String, Curve> curves = new HashMap<>();
            json.get("edges")
                    .items()
                    .forEach(edge -> curves.put(LibraryReader.id(edge), addEdge(edge, vertices, edit)));
            json.items("openings").forEach(opening -> addOpening(opening, curves, edit));
            edit.settle();
            labelFaces(json.items("faces"), sketch, edit);
        });
        return new Storey(
                json.get("name").text(),
                sketch,
                json.find("height")
                        .map(height -> height.number(Storey.LOWEST, Storey.HIGHEST))
                        .orElse(Storey.USUAL_HEIGHT),
                marks,
                json.find("underlay").map(UnderlayJson::read).orElse(null));
    }

    /** Returns the line as the file gives it, before it is noded. */
    private static Curve addEdge(Json json, Map<String, String> vertices, Edit edit) {
        String id = LibraryReader.id(json);
        String from = vertex(json.get("from"), vertices);
        String to = vertex(json.get("to"), vertices);
        if (from.equals(to)) {
            throw json.error("edge \"" + id + "\" has no length: both its ends are at vertex \"" + from + "\"");
        }
        double bulge = json.find("bulge")
                .map(value -> value.number(-MOST_BULGE, MOST_BULGE))
                .orElse(0.0);
        try {
            edit.edge(
                    id,
                    from,
                    to,
                    bulge,
                    new WallLabel(
                            json.textOrNull("uses"),
                            json.find("flip").map(Json::bool).orElse(null),
                            json.find("align")
                                    .map(align -> LibraryReader.constant(align, Alignment.values()))
                                    .orElse(Alignment.CORE)));
            return new Curve(
                    edit.sketch().vertex(from).at(), edit.sketch().vertex(to).at(), bulge);
        } catch (EditException refused) {
            throw json.error("edge \"" + id + "\": " + refused.getMessage());
        }
    }

    private static void addOpening(Json json, Map<String, Curve> curves, Edit edit) {
        Json edge = json.get("edge");
        Curve curve = Optional.ofNullable(curves.get(edge.text()))
                .orElseThrow(() -> edge.error("this storey has no edge \"" + edge.text() + "\""));
        Opening opening = new Opening(
                LibraryReader.id(json),
                LibraryReader.constant(json.get("kind"), new Slot[] {Slot.DOOR, Slot.WINDOW}),
                json.textOrNull("uses"),
                edge.text(),
                json.get("at").number(0, curve.length() + Tolerance.COINCIDENT),
                LibraryReader.size(json),
                isLeft(json, "swing"),
                isLeft(json, "hand"));
        edit.opening(opening, curve);
    }

    private static boolean isLeft(Json json, String key) {
        return json.find(key)
                        .map(side -> LibraryReader.constant(side, new Alignment[] {Alignment.LEFT, Alignment.RIGHT}))
                        .orElse(Alignment.LEFT)
                == Alignment.LEFT;
    }

    private static String vertex(Json id, Map<String, String> vertices) {
        return Optional.ofNullable(vertices.get(id.text()))
                .orElseThrow(() -> id.error("this storey has no vertex \"" + id.text() + "\""));
    }

    private void labelFaces(List<Json> entries, Sketch sketch, Edit edit) {
        Map<String, String> labelled = new HashMap<>();
        for (Json entry : entries) {
            String id = LibraryReader.id(entry);
            Face face = id.equals(Face.OUTSIDE) ? sketch.face(id) : sketch.faceAt(point(entry.get("at")));
            String other = labelled.get(face.id());
            if (other != null) {
                throw entry.error(
                        "\"" + id + "\" and \"" + other + "\" label the same face; a wall between them may be missing");
            }
            Face label = new Face(
                    face.isOutside() ? Face.OUTSIDE : id,
                    entry.textOrNull("uses"),
                    entry.textOrNull("name"),
                    entry.textOrNull("number"),
                    entry.textOrNull("floor"),
                    entry.textOrNull("roof"),
                    entry.textOrNull("flat"),
                    entry.textOrNull("zone"));
            if (face.isOutside() && !id.equals(Face.OUTSIDE) && isMeantForARoom(label)) {
                throw entry.get("at")
                        .error("the point of \"" + id + "\" is in no room; move it, or close the walls round it");
            }
            labelled.put(label.id(), id);
            edit.relabel(face.id(), label);
        }
    }

    private boolean isMeantForARoom(Face label) {
        String uses = label.uses();
        return uses == null
                ? label.name() != null
                : library.detail(uses).orElse(null) instanceof Space space && !space.exterior();
    }

    static Point point(Json pair) {
        if (pair.items().size() != 2) {
            throw pair.error("a point is written [x, y]");
        }
        return point(pair.items().get(0), pair.items().get(1));
    }

    private static Point point(Json x, Json y) {
        return new Point(
                x.number(-Tolerance.FARTHEST, Tolerance.FARTHEST), y.number(-Tolerance.FARTHEST, Tolerance.FARTHEST));
    }
}
