package poche.model;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import poche.model.drawing.Element;
import poche.model.drawing.Room;
import poche.model.drawing.WorkingDrawing;
import poche.model.library.Material;

/** A working drawing, with the questions that tests put to it. Coordinates are those of the draft. */
public record Drawn(WorkingDrawing drawing, Draft.Pose pose) {
    public Drawn sound() {
        Soundness.check(drawing);
        return this;
    }

    /** The material at a point, or "" in a space or a recess. */
    public String at(double x, double y) {
        return solids().filter(piece -> piece.region().contains(pose.apply(x, y)))
                .map(Element.Piece::material)
                .filter(Material::isReal)
                .findFirst()
                .orElse("");
    }

    public double area(String material) {
        return solids().filter(piece -> piece.material().equals(material))
                .mapToDouble(piece -> piece.region().area())
                .sum();
    }

    /** How many separate pieces the material is in. */
    public int piecesOf(String material) {
        List<Geometry> shapes = solids().filter(piece -> piece.material().equals(material))
                .map(piece -> Soundness.shape(piece.region(), pose.shift()))
                .toList();
        return OverlayNGRobust.union(shapes).buffer(0.02).getNumGeometries();
    }

    /** The net areas of the rooms in m², rising. */
    public List<Double> rooms() {
        return drawing.rooms().stream()
                .map(room -> Math.rint(room.area() / 100) / 1e4)
                .sorted()
                .toList();
    }

    /** How far the solid reaches from a point. */
    public double reachFrom(double x, double y) {
        return solids().flatMap(piece -> piece.region().sides().stream())
                .mapToDouble(side -> side.from().distance(pose.apply(x, y)))
                .max()
                .orElseThrow();
    }

    public List<String> rules() {
        return drawing.findings().stream().map(finding -> finding.rule().key()).toList();
    }

    private Stream<Element.Piece> solids() {
        return drawing.elements().stream()
                .filter(element -> !(element instanceof Room))
                .flatMap(element -> element.pieces().stream());
    }
}
