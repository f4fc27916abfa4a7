package poche.model.sheet;

import java.util.List;
import poche.model.geometry.Point;
import poche.model.geometry.Region;

/** Something to draw on. Positions are on the plan; pen widths and text heights are on paper. */
public interface Plotter {
    /** Plan millimetres to one on paper. */
    double scale();

    default Units units() {
        return Units.METRIC;
    }

    /** What follows belongs to the layer of this name. */
    void layer(String name);

    /** Fills regions that do not overlap, with no seam between them. */
    void fill(List<Region> regions, int colour);

    void stroke(List<List<Point>> paths, Pen pen);

    /** Writes one line with the middle of its height at a point, which is its centre or else its left end. */
    void text(Point at, String text, double height, int colour, boolean centred);
}
