package poche.model.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import poche.model.building.Furnishing;
import poche.model.building.Mark;
import poche.model.drawing.Room;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;

/** Draws the drafter's own notes, dimensions and items. The lines of sections are on every plan, and are {@link SectionMarks}'. */
public final class Markings {
    private static final double NOTE = 2.8;

    private Markings() {}

    public static void add(Mark mark, WorkingDrawing drawing, DisplayList figures, Annotation annotation) {
        if (mark instanceof Mark.Note note) {
            List<String> lines = Lettering.wrapped(note.text(), NOTE, 90);
            for (int i = 0; i < lines.size(); i++) {
                annotation.write(
                        Layers.NOTES,
                        Lettering.from(
                                note.at().plus(new Point(0, -i * Lettering.LEADING * NOTE), annotation.scale()),
                                lines.get(i),
                                NOTE));
            }
        } else if (mark instanceof Mark.Placed) {
            Furnishing.of(mark, drawing.library()).ifPresent(item -> {
                annotation.block(item.footprint().rings().get(0));
                annotation.add(Layers.FURNITURE, plotter -> plotter.symbol(ItemSymbol.of(item)));
            });
        } else if (mark instanceof Mark.Chain chain) {
            Curve line = Curve.line(chain.from(), chain.to());
            annotation.chain(faces(line, figures), line.tangent(0), line.from());
        } else if (mark instanceof Mark.Distance distance) {
            distance.measured(drawing)
                    .ifPresent(line -> annotation.chain(
                            List.of(line.from(), line.to()), line.tangent(0), line.at(0, distance.offset())));
        }
    }

    /** The line by which a mark is picked. A note's runs through its first line of text. */
    public static Optional<Curve> handle(Mark mark, WorkingDrawing drawing, double scale) {
        if (mark instanceof Mark.Note note) {
            return Optional.of(Curve.line(
                    note.at(),
                    note.at()
                            .plus(
                                    Lettering.LEVEL,
                                    (1
                                                    + Lettering.width(
                                                            Lettering.wrapped(note.text(), NOTE, 90)
                                                                    .get(0),
                                                            NOTE))
                                            * scale)));
        }
        if (mark instanceof Mark.Chain chain) {
            return Optional.of(Curve.line(chain.from(), chain.to()));
        }
        if (mark instanceof Mark.Cut cut) {
            return Optional.of(Curve.line(cut.from(), cut.to()));
        }
        if (mark instanceof Mark.Placed item) {
            return Optional.of(Curve.line(
                    item.placement().apply(new Point(-100, 0)), item.placement().apply(new Point(100, 0))));
        }
        return mark instanceof Mark.Distance distance
                ? distance.measured(drawing).map(line -> line.beside(0, line.length(), distance.offset()))
                : Optional.empty();
    }

    /** Where a line passes from a space into a wall, or out of one. */
    private static List<Point> faces(Curve line, DisplayList figures) {
        List<Segment> solid = figures.elements(line.box()).stream()
                .filter(element -> !(element instanceof Room))
                .flatMap(element -> element.pieces().stream())
                .flatMap(piece -> piece.region().slice(line.from(), line.tangent(0)).stream())
                .sorted(Comparator.comparingDouble(piece -> line.along(piece.from())))
                .toList();
        List<Point> faces = new ArrayList<>();
        for (Segment piece : solid) {
            if (faces.isEmpty() || line.along(piece.from()) > line.along(faces.get(faces.size() - 1)) + 1) {
                faces.addAll(List.of(piece.from(), piece.to()));
            } else if (line.along(piece.to()) > line.along(faces.get(faces.size() - 1))) {
                faces.set(faces.size() - 1, piece.to());
            }
        }
        return faces.stream()
                .filter(face -> line.along(face) >= 0 && line.along(face) <= line.length())
                .toList();
    }
}
