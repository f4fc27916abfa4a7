package poche.model.format.project;

import static poche.model.format.json.JsonOutput.object;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import poche.model.building.Project;
import poche.model.building.Storey;
import poche.model.format.WholeFile;
import poche.model.format.json.JsonOutput;
import poche.model.geometry.Point;
import poche.model.sketch.Alignment;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;
import poche.model.sketch.Vertex;

/** Writes a project with its library inside, one cell a line in the order of their ids. */
public final class ProjectWriter {
    private ProjectWriter() {}

    public static void write(Project project, Path file) {
        WholeFile.write(file, out -> write(project, out));
    }

    public static void write(Project project, Writer out) throws IOException {
        JsonOutput.write(
                Header.PROJECT.with(object(
                        "guid",
                        project.guid().isEmpty() ? null : project.guid(),
                        "library",
                        LibraryWriter.json(project.library()),
                        "sheets",
                        SheetJson.write(project.setup()),
                        "storeys",
                        project.storeys().stream().map(ProjectWriter::storey))),
                out);
    }

    private static Object storey(Storey storey) {
        Sketch sketch = storey.sketch();
        return object(
                "name",
                storey.name(),
                "height",
                storey.height(),
                "vertices",
                sketch.all(Vertex.class).stream().map(ProjectWriter::vertex),
                "edges",
                sketch.all(Edge.class).stream().map(ProjectWriter::edge),
                "openings",
                sketch.all(Opening.class).stream().map(ProjectWriter::opening),
                "faces",
                sketch.all(Face.class).stream()
                        .filter(face -> !face.isOutside() || face.uses() != null || face.name() != null)
                        .map(face -> face(face, sketch)),
                "marks",
                storey.marks().isEmpty() ? null : storey.marks().stream().map(SheetJson::write),
                "underlay",
                storey.underlay() == null ? null : UnderlayJson.write(storey.underlay()));
    }

    private static Object vertex(Vertex vertex) {
        return object(
                "id",
                vertex.id(),
                "x",
                vertex.at().x(),
                "y",
                vertex.at().y(),
                "uses",
                vertex.uses(),
                "column",
                vertex.column());
    }

    private static Object edge(Edge edge) {
        return object(
                "id",
                edge.id(),
                "from",
                edge.from(),
                "to",
                edge.to(),
                "bulge",
                edge.bulge() == 0 ? null : edge.bulge(),
                "uses",
                edge.uses(),
                "flip",
                edge.label().flip(),
                "align",
                edge.label().align() == Alignment.CORE
                        ? null
                        : LibraryReader.key(edge.label().align()));
    }

    private static Object opening(Opening opening) {
        Map<String, Object> json =
                object("id", opening.id(), "kind", opening.slot().noun(), "edge", opening.edge(), "at", opening.at());
        json.putAll(LibraryWriter.size(opening.size()));
        json.putAll(object(
                "swing",
                opening.opensLeft() ? "left" : "right",
                "hand",
                opening.leftHand() ? "left" : "right",
                "uses",
                opening.uses()));
        return json;
    }

    private static Object face(Face face, Sketch sketch) {
        Point at = face.isOutside() ? null : sketch.inside(face.id());
        return object(
                "id",
                face.id(),
                "at",
                at == null ? null : List.of(at.x(), at.y()),
                "name",
                face.name(),
                "number",
                face.number(),
                "uses",
                face.uses(),
                "floor",
                face.floor(),
                "roof",
                face.roof(),
                "flat",
                face.flat(),
                "zone",
                face.zone());
    }
}
