package poche.views.viewport;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.sheet.Units;
import poche.model.sketch.Opening;

/** Draws the passing dimensions that tools and the selection show. */
public final class Gauge {
    private static final Font FONT = Font.font(Font.getDefault().getFamily(), FontWeight.BOLD, 12);

    /** How far a dimension line stands from what it measures, in millimetres and in pixels more. */
    private static final double CLEAR = 340;

    private static final double PIXELS = 14;

    private Gauge() {}

    /** Dimensions the piece of a curve between two positions, on its left or right. */
    public static void along(Easel easel, Curve curve, double from, double to, boolean onLeft) {
        along(easel, curve, from, to, onLeft, "");
    }

    /** Dimensions the line between two points, with its angle unless it is level or plumb. */
    public static void between(Easel easel, Point from, Point to) {
        if (!from.equals(to)) {
            double degrees = Math.toDegrees(to.minus(from).angle());
            String angle =
                    Math.abs(Math.IEEEremainder(degrees, 90)) < 0.005 ? "" : "  < " + Units.plain(degrees, 1) + "°";
            along(easel, Curve.line(from, to), 0, from.distance(to), false, angle);
        }
    }

    /** Dimensions an opening, and the wall from it to each end of its edge. */
    public static void opening(Easel easel, Curve edge, Opening opening) {
        double[] marks = {0, opening.at() - opening.width() / 2, opening.at() + opening.width() / 2, edge.length()};
        for (int i = 1; i < marks.length; i++) {
            along(easel, edge, marks[i - 1], marks[i], !opening.opensLeft());
        }
    }

    public static void note(Easel easel, Point at, String text) {
        easel.caption(
                at.plus(new Point(0, 22), easel.pixel()),
                new Point(1, 0),
                text,
                FONT,
                easel.colour(Look.Role.AUTOMATIC));
    }

    private static void along(Easel easel, Curve curve, double from, double to, boolean onLeft, String more) {
        if (to - from < 12 * easel.pixel()) {
            return;
        }
        double side = (onLeft ? 1 : -1) * easel.pixel();
        double offset = curve.unfolded((Math.min(CLEAR / easel.pixel(), 60) + PIXELS) * side);
        List<List<Point>> lines = new ArrayList<>(List.of(curve.points(curve.stations(from, to, 0), offset)));
        for (double end : new double[] {from, to}) {
            lines.add(List.of(curve.at(end, offset - 9 * side), curve.at(end, offset + 5 * side)));
        }
        Color colour = easel.colour(Look.Role.AUTOMATIC);
        easel.lines(lines, colour, 1, false);
        double middle = (from + to) / 2;
        easel.caption(
                curve.at(middle, offset + 10 * side),
                curve.tangent(middle),
                easel.units().length(to - from) + more,
                FONT,
                colour);
    }
}
