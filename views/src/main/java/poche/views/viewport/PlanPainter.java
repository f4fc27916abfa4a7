package poche.views.viewport;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.canvas.Canvas;
import poche.model.building.Furnishing;
import poche.model.building.Section;
import poche.model.drawing.Element;
import poche.model.drawing.Room;
import poche.model.drawing.Run;
import poche.model.geometry.Box;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.library.Material;
import poche.model.sheet.DisplayList;
import poche.model.sheet.FaultMarks;
import poche.model.sketch.Cell;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Sketch;
import poche.model.usage.Finding;
import poche.views.document.Document;

/** Paints the grid, the working drawing, the sketch and the faults, in that order. */
final class PlanPainter {

    private static final int MOST_MARKS = 500;

    private final Overview overview = new Overview();
    private final UnderlayPainter underlays = new UnderlayPainter();

    void paint(Document document, Showing showing, double gridStep, Canvas canvas, Easel easel) {
        Box window = easel.window();
        if (document.figures().isCrowded(window, Overview.CROWD)) {
            overview.paint(document.figures().outlines(), canvas, easel);
        } else {
            inFull(document, showing, gridStep, easel);
        }
        FaultMarks.plot(
                document.findings().stream()
                        .filter(finding -> isInView(finding, document.sketch(), window))
                        .limit(MOST_MARKS)
                        .toList(),
                document.settledFindings(),
                document.sketch(),
                easel);
    }

    private static boolean isInView(Finding finding, Sketch sketch, Box window) {
        Cell cell = sketch.cell(finding.cell()).orElseThrow();
        return (finding.place() == null && cell instanceof Edge)
                ? sketch.curve(cell.id()).box().meets(window)
                : cell instanceof Face || window.grown(window.width() / 10).contains(FaultMarks.place(finding, sketch));
    }

    private void inFull(Document document, Showing showing, double gridStep, Easel easel) {
        Box window = easel.window();
        easel.areas(List.of(new Region(List.of(window.ring()))), easel.colour(Look.Role.PAPER));
        grid(easel, gridStep, Look.Role.GRID);
        grid(easel, gridStep * 10, Look.Role.MAJOR_GRID);
        document.underlay().ifPresent(underlay -> underlays.paint(underlay, easel));
        document.figuresBelow()
                .filter(figures -> easel.showsBelow() && !figures.isCrowded(window, Overview.CROWD))
                .ifPresent(figures -> ghost(figures, easel));
        if (showing.hasDrawing()) {
            easel.drawing(document.figures());
            document.figures()
                    .plotStamps(
                            easel,
                            window,
                            document.marks().stream()
                                    .flatMap(mark -> Furnishing.of(mark, document.library()).stream())
                                    .toList());
            easel.marks(document.marks(), Section.lines(document.project().storeys()), document);
        }
        if (showing.hasSketch()) {
            new SketchPainter(document, easel).paint(showing == Showing.SKETCH);
        }
    }

    /** The walls of the storey below, pale, with their lines. */
    private static void ghost(DisplayList figures, Easel easel) {
        List<Element> walls = figures.elements(easel.window()).stream()
                .filter(element -> !(element instanceof Room))
                .toList();
        easel.areas(
                walls.stream()
                        .flatMap(element -> element.pieces().stream())
                        .filter(piece -> Material.isReal(piece.material()))
                        .map(Element.Piece::region)
                        .toList(),
                easel.colour(Look.Role.MAJOR_GRID));
        easel.lines(
                walls.stream()
                        .filter(Run.class::isInstance)
                        .map(element -> ((Run) element).curve())
                        .distinct()
                        .map(Curve::points)
                        .toList(),
                easel.colour(Look.Role.TEXT),
                0.5,
                true);
    }

    private static void grid(Easel easel, double step, Look.Role role) {
        if (step < 10 * easel.pixel()) {
            return;
        }
        Box window = easel.window();
        List<List<Point>> lines = new ArrayList<>();
        for (long i = (long) Math.ceil(window.minX() / step); i * step < window.maxX(); i++) {
            lines.add(List.of(new Point(i * step, window.minY()), new Point(i * step, window.maxY())));
        }
        for (long i = (long) Math.ceil(window.minY() / step); i * step < window.maxY(); i++) {
            lines.add(List.of(new Point(window.minX(), i * step), new Point(window.maxX(), i * step)));
        }
        lines.forEach(line -> easel.lines(List.of(line), easel.colour(role), 1, false));
    }
}
