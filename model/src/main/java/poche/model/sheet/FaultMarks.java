package poche.model.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import poche.model.geometry.Box;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;
import poche.model.sketch.Cell;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;
import poche.model.sketch.Vertex;
import poche.model.usage.Finding;

/**
 * Marks findings on a plan by shape as well as colour: an error has a numbered triangle, with a zigzag along its wall or
 * a ring round its joint; a warning has a small diamond.
 */
public final class FaultMarks {
    public static final int ERROR = 0xd1242f;
    public static final int WARNING = 0xbf8700;

    private static final Pen PEN = new Pen(0.5, ERROR, false);
    private static final int MOST_TEETH = 400;

    private FaultMarks() {}

    /** Where a finding is marked. The unbounded face is marked at the plan's corner. */
    public static Point place(Finding finding, Sketch sketch) {
        if (finding.place() != null) {
            return finding.place();
        }
        Cell cell = sketch.cell(finding.cell()).orElseThrow();
        if (cell instanceof Vertex vertex) {
            return vertex.at();
        }
        if (cell instanceof Opening opening) {
            return sketch.place(opening);
        }
        if (cell instanceof Face face) {
            Box bounds = sketch.bounds().union(sketch.bounds().isEmpty() ? Box.around(Point.ORIGIN, 0) : Box.EMPTY);
            return face.isOutside() ? new Point(bounds.minX(), bounds.maxY()) : sketch.inside(face.id());
        }
        return sketch.curve(cell.id()).middle();
    }

    /** Errors are numbered from 1 by their place in the list that is shown with them. One that is not in it has none. */
    public static void plot(List<Finding> findings, List<Finding> listed, Sketch sketch, Plotter plotter) {
        Map<String, Integer> numbers = new HashMap<>();
        for (int i = 0; i < listed.size() && listed.get(i).isError(); i++) {
            numbers.put(listed.get(i).cell(), i + 1);
        }
        double mm = plotter.scale();
        plotter.layer(Layers.FAULTS);
        for (int i = findings.size() - 1; i >= 0; i--) {
            Finding finding = findings.get(i);
            Point at = place(finding, sketch);
            if (!finding.isError()) {
                plotter.fill(List.of(new Region(List.of(polygon(at, 1.9 * mm, 4)))), 0xffffff);
                plotter.fill(List.of(new Region(List.of(polygon(at, 1.5 * mm, 4)))), WARNING);
                continue;
            }
            Cell cell = sketch.cell(finding.cell()).orElseThrow();
            Point badge = at.plus(new Point(0, 8 * mm));
            if (cell instanceof Edge || cell instanceof Opening) {
                Curve curve = cell instanceof Opening opening ? sketch.curve(opening) : sketch.curve(cell.id());
                plotter.stroke(List.of(zigzag(curve, mm)), PEN);
                badge = curve.at(curve.length() / 2, 7 * mm);
            } else if (cell instanceof Vertex) {
                plotter.stroke(List.of(polygon(at, 4 * mm, 32).closed()), PEN);
                badge = at.plus(new Point(6 * mm, 6 * mm));
            }
            plotter.fill(List.of(new Region(List.of(polygon(badge, 4.2 * mm, 3)))), ERROR);
            int number = numbers.getOrDefault(finding.cell(), 0);
            plotter.text(Lettering.centred(badge, number == 0 ? "!" : Integer.toString(number), number < 10 ? 3 : 2.4)
                    .coloured(0xffffff));
        }
    }

    private static List<Point> zigzag(Curve curve, double mm) {
        int teeth = (int) Math.max(2, Math.min(MOST_TEETH, curve.length() / (2 * mm)));
        return IntStream.rangeClosed(0, teeth)
                .mapToObj(i -> curve.at(
                        curve.length() * i / teeth, i == 0 || i == teeth ? 0 : i % 2 == 0 ? 1.2 * mm : -1.2 * mm))
                .toList();
    }

    private static Ring polygon(Point centre, double radius, int corners) {
        return new Ring(IntStream.range(0, corners)
                .mapToObj(i -> centre.plus(Point.unit(Math.PI / 2 + 2 * Math.PI * i / corners), radius))
                .toList());
    }
}
