package poche.model.sheet;

import java.util.List;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.library.Hatch;

/**
 * Something to draw on. Positions are on the plan; pen widths and text heights are on paper. Hatches, symbols and
 * dimensions come whole, for a format that has such things, and are otherwise drawn as lines and text.
 */
public interface Plotter {
    /** Plan millimetres to one on paper. */
    double scale();

    default Units units() {
        return Units.METRIC;
    }

    /** What follows belongs to this one of the {@link Layers}. */
    void layer(String name);

    /** Fills regions that do not overlap, with no seam between them. */
    void fill(List<Region> regions, int colour);

    void stroke(List<List<Point>> paths, Pen pen);

    void text(Lettering lettering);

    /** The pattern is spaced for a scale, which need not be the plotter's. */
    default void hatch(List<Region> regions, Hatch hatch, double scale) {
        stroke(
                regions.stream()
                        .flatMap(region -> Hatching.lines(region, hatch, scale).stream())
                        .toList(),
                Pen.HATCH);
    }

    default void symbol(Symbol symbol) {
        symbol.lines().forEach((pen, paths) -> stroke(paths, pen));
    }

    default void dimension(Dimension dimension) {
        stroke(dimension.lines(scale()), Pen.DIMENSION);
        stroke(dimension.ticks(scale()), Pen.TICK);
        text(dimension.figure());
    }

    /** A room's net outline, which is not drawn, but is of use in another program. */
    default void area(Region room) {}
}
