package poche.model.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import poche.model.geometry.Box;
import poche.model.geometry.Point;

/** Sets tables one under another, in columns and on as many pages as they need. */
final class TableFlow {
    private static final double TEXT = 2.5;
    private static final double LINE = 3.4;
    private static final double PAD = 1.5;
    private static final double WIDEST_COLUMN = 85;

    private final Box area;
    private final List<List<Consumer<Plotter>>> pages = new ArrayList<>();
    private double x;
    private double y;
    private double used;

    private TableFlow(Box area) {
        this.area = area;
        x = area.maxX();
        y = area.minY();
    }

    static List<Consumer<Plotter>> pages(List<Schedule> tables, Box area) {
        TableFlow flow = new TableFlow(area);
        tables.stream().filter(table -> !table.rows().isEmpty()).forEach(flow::add);
        return flow.pages.stream()
                .<Consumer<Plotter>>map(items -> plotter -> {
                    plotter.layer(Layers.NOTES);
                    items.forEach(item -> item.accept(plotter));
                })
                .toList();
    }

    private void add(Schedule table) {
        double[] widths = IntStream.range(0, table.columns().size())
                .mapToDouble(column -> 2 * PAD
                        + 0.1
                        + Math.min(
                                WIDEST_COLUMN,
                                Stream.concat(Stream.of(table.columns()), table.rows().stream())
                                        .flatMap(row -> row.get(column).lines())
                                        .mapToDouble(text -> Lettering.width(text, TEXT))
                                        .max()
                                        .orElse(0)))
                .toArray();
        while (Arrays.stream(widths).sum() > area.width()) {
            widths[
                    IntStream.range(0, widths.length)
                            .boxed()
                            .max(Comparator.comparingDouble(i -> widths[i]))
                            .orElseThrow()] -= 1;
        }
        double width = Arrays.stream(widths).sum();
        double whole = 8
                + height(table.columns(), widths)
                + table.rows().stream().mapToDouble(row -> height(row, widths)).sum();
        // A short table is not broken.
        if (y - whole < area.minY() && whole < area.height() / 2) {
            nextColumn(width);
        }
        boolean headed = false;
        for (List<String> row : table.rows()) {
            double height = height(row, widths) + (headed ? 0 : 8 + height(table.columns(), widths));
            if (y - height < area.minY() || x + width > area.maxX()) {
                nextColumn(width);
                headed = false;
            }
            if (!headed) {
                Lettering title = Lettering.from(new Point(x, y - 4), table.title(), 4);
                put(plotter -> plotter.text(title));
                y -= 8;
                row(table, table.columns(), widths, Pen.OUTLINE);
                headed = true;
            }
            row(table, row, widths, Pen.DIMENSION);
            used = Math.max(used, width);
        }
        y -= 8;
    }

    private void nextColumn(double width) {
        x += used + 12;
        y = area.maxY();
        used = 0;
        if (x + width > area.maxX()) {
            x = area.minX();
            pages.add(new ArrayList<>());
        }
    }

    private void row(Schedule table, List<String> cells, double[] widths, Pen rule) {
        double left = x;
        for (int column = 0; column < widths.length; column++) {
            List<String> lines = Lettering.wrapped(cells.get(column), TEXT, widths[column] - 2 * PAD);
            for (int i = 0; i < lines.size(); i++) {
                double start = table.isNumeric(column)
                        ? left + widths[column] - PAD - Lettering.width(lines.get(i), TEXT)
                        : left + PAD;
                Lettering text = Lettering.from(new Point(start, y - 0.7 - (i + 0.5) * LINE), lines.get(i), TEXT);
                put(plotter -> plotter.text(text));
            }
            left += widths[column];
        }
        y -= height(cells, widths);
        List<Point> line = List.of(new Point(x, y), new Point(left, y));
        put(plotter -> plotter.stroke(List.of(line), rule));
    }

    private static double height(List<String> cells, double[] widths) {
        return 1.4
                + LINE
                        * IntStream.range(0, widths.length)
                                .map(i -> Lettering.wrapped(cells.get(i), TEXT, widths[i] - 2 * PAD)
                                        .size())
                                .max()
                                .orElse(1);
    }

    private void put(Consumer<Plotter> item) {
        pages.get(pages.size() - 1).add(item);
    }
}
