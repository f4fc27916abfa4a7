package poche.views.viewport;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontPosture;
import javafx.scene.text.FontWeight;
import poche.model.geometry.Box;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;
import poche.model.library.Slot;
import poche.model.sketch.Cell;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;
import poche.model.sketch.Vertex;
import poche.model.usage.Usage;
import poche.views.document.Document;

/** Paints a sketch. Automatic cells are thin, hollow and in italics; pinned ones are heavy, solid and bold. */
final class SketchPainter {
    private static final Font AUTOMATIC = Font.font(Font.getDefault().getFamily(), FontPosture.ITALIC, 11);
    private static final Font PINNED = Font.font(Font.getDefault().getFamily(), FontWeight.BOLD, 11);
    private static final Font NAME = Font.font(13);
    private static final Point LEVEL = new Point(1, 0);
    private static final double LETTER = 6.5;

    /** With more edges than this in view, vertices and labels would hide them. */
    private static final int CROWD = 1500;

    private final Sketch sketch;
    private final Usage usage;
    private final Easel easel;

    SketchPainter(Document document, Easel easel) {
        this.sketch = document.sketch();
        this.usage = document.drawing().usage();
        this.easel = easel;
    }

    void paint(boolean labelled) {
        List<Edge> edges = sketch.near(easel.window(), Edge.class);
        for (Edge edge : edges) {
            easel.lines(
                    List.of(sketch.curve(edge.id()).points()),
                    colour(edge),
                    (edge.uses() == null ? 1 : 2) * (labelled ? 1.4 : 0.9),
                    false);
        }
        if (edges.size() > CROWD) {
            return;
        }
        if (labelled) {
            edges.forEach(edge -> sketch.openings(edge.id()).forEach(this::mark));
            edges.forEach(this::label);
            edges.stream()
                    .flatMap(edge -> Stream.of(edge.left(), edge.right()))
                    .distinct()
                    .map(sketch::face)
                    .filter(face -> !face.isOutside())
                    .forEach(this::label);
        }
        for (Vertex vertex : sketch.near(easel.window(), Vertex.class)) {
            if (labelled && vertex.column() != null) {
                Point axis = Point.unit(Math.toRadians(vertex.column()));
                easel.lines(
                        List.of(Box.around(Point.ORIGIN, 7 * easel.pixel())
                                .ring()
                                .map(corner -> corner.turned(axis).plus(vertex.at()))
                                .closed()),
                        colour(vertex),
                        1.4,
                        false);
            }
            easel.dot(
                    vertex.at(),
                    easel.pixel() > 40 ? 1.8 : 3,
                    vertex.uses() == null ? easel.colour(Look.Role.PAPER) : colour(vertex),
                    colour(vertex));
        }
    }

    /** A slot in the line: for a door with a tick at its hinges, towards where it opens. */
    private void mark(Opening opening) {
        Curve curve = sketch.curve(opening);
        double[] stations = curve.stations(0, curve.length(), 0);
        Ring slot = Ring.between(curve.points(stations, -3 * easel.pixel()), curve.points(stations, 3 * easel.pixel()));
        easel.areas(List.of(new Region(List.of(slot))), easel.colour(Look.Role.PAPER));
        List<List<Point>> lines = new ArrayList<>(List.of(slot.closed()));
        if (opening.slot() == Slot.DOOR) {
            double hinge = opening.hingesAtStart() ? 0 : curve.length();
            lines.add(List.of(
                    curve.at(hinge),
                    curve.at(hinge, (opening.opensLeft() ? 0.5 : -0.5) * Math.min(1000, opening.width()))));
        } else {
            lines.add(curve.points());
        }
        easel.lines(lines, colour(opening), opening.uses() == null ? 1 : 2, false);
    }

    private void label(Edge edge) {
        Curve curve = sketch.curve(edge.id());
        if (curve.length() > (text(edge).length() * LETTER + 16) * easel.pixel()) {
            Point along = curve.tangent(curve.length() / 2);
            caption(
                    edge,
                    curve.middle()
                            .plus(
                                    along.left(),
                                    (along.x() > 1e-6 || (along.x() > -1e-6 && along.y() > 0) ? 10 : -10)
                                            * easel.pixel()),
                    along);
        }
    }

    private void label(Face face) {
        sketch.region(face.id())
                .roomiest()
                .filter(room -> room.width() > text(face).length() * LETTER * easel.pixel()
                        && room.height() > 50 * easel.pixel())
                .ifPresent(room -> {
                    double rise = face.name() == null ? 0 : 8 * easel.pixel();
                    if (face.name() != null) {
                        easel.caption(
                                room.centre().plus(new Point(0, rise)),
                                LEVEL,
                                face.name().replace('\n', ' '),
                                NAME,
                                easel.colour(Look.Role.TEXT));
                    }
                    caption(face, room.centre().plus(new Point(0, -rise)), LEVEL);
                });
    }

    private void caption(Cell cell, Point at, Point direction) {
        easel.caption(at, direction, text(cell), cell.uses() == null ? AUTOMATIC : PINNED, colour(cell));
    }

    private String text(Cell cell) {
        return usage.nameAt(cell);
    }

    private Color colour(Cell cell) {
        return easel.colour(cell.uses() == null ? Look.Role.AUTOMATIC : Look.Role.PINNED);
    }
}
