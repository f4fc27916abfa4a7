package poche.model.format.svg;

import java.math.BigDecimal;
import java.util.List;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;
import poche.model.sheet.Pen;
import poche.model.sheet.Plotter;

/** Plots one plan as SVG elements. */
final class SvgPlotter implements Plotter {
    private final StringBuilder svg = new StringBuilder();
    private final Point corner;
    private final double scale;

    /** The corner is the point of the plan at the page's top left. */
    SvgPlotter(Point corner, double scale) {
        this.corner = corner;
        this.scale = scale;
    }

    String finish() {
        return svg + (svg.isEmpty() ? "" : "</g>\n");
    }

    @Override
    public double scale() {
        return scale;
    }

    @Override
    public void layer(String name) {
        svg.append(svg.isEmpty() ? "" : "</g>\n")
                .append("<g class=\"")
                .append(escaped(name))
                .append("\">\n");
    }

    @Override
    public void fill(List<Region> regions, int colour) {
        svg.append("<path fill=\"").append(colour(colour)).append("\" d=\"");
        for (Ring ring : Region.dissolved(regions).rings()) {
            path(ring.points());
            svg.append("Z\n");
        }
        svg.append("\"/>\n");
    }

    @Override
    public void stroke(List<List<Point>> paths, Pen pen) {
        // XML readers limit an attribute's length, so long lists are split.
        for (int start = 0; start < paths.size(); start += 2000) {
            svg.append("<path fill=\"none\" stroke=\"")
                    .append(colour(pen.colour()))
                    .append("\" stroke-width=\"")
                    .append(number(pen.width()));
            svg.append(pen.dashed() ? "\" stroke-dasharray=\"" + number(Pen.DASH) : "")
                    .append("\" d=\"");
            paths.subList(start, Math.min(paths.size(), start + 2000)).forEach(this::path);
            svg.append("\"/>\n");
        }
    }

    @Override
    public void text(Point at, String text, double height, int colour, boolean centred) {
        svg.append("<text x=\"")
                .append(x(at))
                .append("\" y=\"")
                .append(y(at.plus(new Point(0, -0.35 * height * scale))));
        svg.append("\" font-size=\"")
                .append(number(height))
                .append("\" fill=\"")
                .append(colour(colour));
        svg.append(centred ? "\" text-anchor=\"middle\">" : "\">")
                .append(escaped(text))
                .append("</text>\n");
    }

    /** To a thousandth of a millimetre on paper. */
    static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 1000), 3)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Text that stays text. A character that XML cannot hold becomes a replacement mark. */
    static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]", "\uFFFD");
    }

    private void path(List<Point> points) {
        for (int i = 0; i < points.size(); i++) {
            svg.append(i == 0 ? 'M' : 'L').append(x(points.get(i))).append(' ').append(y(points.get(i)));
        }
    }

    private String x(Point point) {
        return number((point.x() - corner.x()) / scale);
    }

    private String y(Point point) {
        return number((corner.y() - point.y()) / scale);
    }

    private static String colour(int colour) {
        return String.format("#%06x", colour);
    }
}
