package poche.model.sheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import poche.model.building.Plan;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.usage.Finding;

/** One plan at a scale on paper just large enough, with its title, and its errors marked and listed below. */
public final class PlanSheet {
    private static final double MARGIN = 20;
    private static final double TITLE = 5;
    private static final double NOTE = 3;
    private static final double NARROWEST = 170;

    private final Plan plan;
    private final double scale;
    private final DisplayList figures;
    private final List<Finding> errors;
    private final Box drawn;
    private final List<String> notes = new ArrayList<>();

    public PlanSheet(Plan plan, double scale) {
        this.plan = plan;
        this.scale = scale;
        figures = DisplayList.of(plan.drawing());
        errors = plan.drawing().findings().stream().filter(Finding::isError).toList();
        Box bounds = figures.bounds().isEmpty() ? Box.around(Point.ORIGIN, 0) : figures.bounds();
        drawn = errors.isEmpty()
                ? bounds
                : bounds.union(new Box(
                        bounds.minX(), bounds.minY() - 8 * scale, bounds.minX() + NARROWEST * scale, bounds.minY()));
        int columns = (int) (drawn.width() / scale / (0.55 * NOTE));
        for (int i = 0; i < errors.size(); i++) {
            wrap((i + 1) + ". " + errors.get(i).message(), columns);
        }
    }

    /** The paper, in plan coordinates. */
    public Box window() {
        Box paper = drawn.grown(MARGIN * scale);
        double right = Math.max(paper.maxX(), drawn.minX() + (0.6 * TITLE * title().length() + MARGIN) * scale);
        return new Box(paper.minX(), noteAt(notes.size()).y() - MARGIN / 2 * scale, right, paper.maxY());
    }

    public String name() {
        return plan.name();
    }

    public void plot(Plotter plotter) {
        figures.plot(plotter, window(), scale);
        if (!errors.isEmpty()) {
            FaultMarks.plot(errors, errors, plan.drawing().sketch(), plotter);
            for (int i = 0; i < notes.size(); i++) {
                plotter.text(noteAt(i), notes.get(i), NOTE, FaultMarks.ERROR, false);
            }
        }
        plotter.layer("title");
        plotter.text(new Point(drawn.minX(), drawn.minY() - 12 * scale), title(), TITLE, Pen.INK, false);
    }

    private String title() {
        return plan.name() + " · 1:"
                + BigDecimal.valueOf(scale).stripTrailingZeros().toPlainString();
    }

    private Point noteAt(int line) {
        return new Point(drawn.minX(), drawn.minY() - (20 + 1.5 * NOTE * line) * scale);
    }

    private void wrap(String text, int columns) {
        String rest = text;
        while (rest.length() > columns && rest.lastIndexOf(' ', columns) > 0) {
            int space = rest.lastIndexOf(' ', columns);
            notes.add(rest.substring(0, space));
            rest = rest.substring(space + 1);
        }
        notes.add(rest);
    }
}
