package poche.views.viewport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.sheet.FaultMarks;
import poche.views.document.Document;

/** Paints the grid, the working drawing, the sketch and the faults, in that order. */
final class PlanPainter {
    /** The scales at which hatches are spaced. Beyond the last there are none. */
    private static final double[] HATCH_SCALES = {1, 2, 5, 10, 20, 50};

    private PlanPainter() {}

    static void paint(Document document, Showing showing, double gridStep, Easel easel) {
        Box window = easel.window();
        easel.areas(List.of(new Region(List.of(window.ring()))), easel.colour(Look.Role.PAPER));
        grid(easel, gridStep, Look.Role.GRID);
        grid(easel, gridStep * 10, Look.Role.MAJOR_GRID);
        if (showing.hasDrawing()) {
            document.figures()
                    .plot(
                            easel,
                            window,
                            Arrays.stream(HATCH_SCALES)
                                    .filter(scale -> scale >= 0.6 * easel.scale())
                                    .findFirst()
                                    .orElse(0));
        }
        if (showing.hasSketch()) {
            new SketchPainter(document, easel).paint(showing == Showing.SKETCH);
        }
        FaultMarks.plot(document.findings(), document.settledFindings(), document.sketch(), easel);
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
