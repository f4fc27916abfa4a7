package poche.model.format.svg;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import poche.model.geometry.Paths;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;
import poche.model.sheet.Layers;
import poche.model.sheet.Lettering;
import poche.model.sheet.Pen;
import poche.model.sheet.Plotter;
import poche.model.sheet.Sheet;

/** Writes a sheet as SVG at its size, with a group for each layer. A unit is a millimetre on paper. */
public final class SvgWriter implements Plotter {
    /** XML readers limit an attribute's length, so long lists of paths are split. */
    private static final int MOST_PATHS = 1000;

    private final Map<String, StringBuilder> layers = new LinkedHashMap<>();
    private final double height;
    private StringBuilder svg = new StringBuilder();

    private SvgWriter(double height) {
        this.height = height;
    }

    public static void write(Sheet sheet, Writer out) throws IOException {
        SvgWriter writer = new SvgWriter(sheet.paper().height());
        sheet.content().accept(writer);
        String width = number(sheet.paper().width());
        String height = number(sheet.paper().height());
        out.write(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\" width=\""
                        + width + "mm\" height=\"" + height + "mm\" viewBox=\"0 0 " + width + " " + height
                        + "\" font-family=\"'Liberation Sans', Arial, Helvetica, sans-serif\" stroke-linecap=\"round\" stroke-linejoin=\"round\" xml:space=\"preserve\">\n");
        out.write("<title>" + escaped(sheet.title()) + "</title>\n<rect width=\"" + width + "\" height=\"" + height
                + "\" fill=\"#ffffff\"/>\n");
        Set<String> ids = new HashSet<>();
        for (String name : writer.layers.keySet().stream()
                .sorted(Comparator.comparing(name -> !name.startsWith(Layers.CUTS)))
                .toList()) {
            StringBuilder content = requireNonNull(writer.layers.get(name));
            if (!content.isEmpty()) {
                String id = Stream.iterate(name.replaceAll("[^\\w-]", "_"), each -> each + "_")
                        .filter(ids::add)
                        .findFirst()
                        .orElseThrow();
                out.append("<g id=\"" + id + "\" inkscape:groupmode=\"layer\" inkscape:label=\"" + escaped(name)
                                + "\">\n")
                        .append(content)
                        .append("</g>\n");
            }
        }
        out.write("</svg>\n");
    }

    @Override
    public double scale() {
        return 1;
    }

    @Override
    public void layer(String name) {
        svg = layers.computeIfAbsent(name, key -> new StringBuilder());
    }

    @Override
    public void fill(List<Region> regions, int colour) {
        svg.append("<path fill=\"").append(colour(colour)).append("\" d=\"");
        for (Region region : regions) {
            for (Ring ring : region.rings()) {
                path(Paths.straightened(ring.points()));
                svg.append("Z\n");
            }
        }
        svg.append("\"/>\n");
    }

    @Override
    public void stroke(List<List<Point>> paths, Pen pen) {
        List<List<Point>> all = pen.equals(Pen.HATCH) ? paths : Paths.joined(paths);
        for (int start = 0; start < all.size(); start += MOST_PATHS) {
            svg.append("<path fill=\"none\" stroke=\"")
                    .append(colour(pen.colour()))
                    .append("\" stroke-width=\"")
                    .append(number(pen.width()));
            svg.append(pen.dashed() ? "\" stroke-dasharray=\"" + number(Pen.DASH) : "")
                    .append("\" d=\"");
            all.subList(start, Math.min(all.size(), start + MOST_PATHS)).forEach(this::path);
            svg.append("\"/>\n");
        }
    }

    @Override
    public void text(Lettering lettering) {
        if (!lettering.text().isEmpty()) {
            Point at = lettering.baseline(1);
            String place = number(at.x()) + " " + number(height - at.y());
            svg.append("<text x=\"").append(number(at.x())).append("\" y=\"").append(number(height - at.y()));
            svg.append(
                    Math.abs(lettering.direction().y()) < 1e-6
                            ? ""
                            : "\" transform=\"rotate("
                                    + number(-Math.toDegrees(
                                            lettering.direction().angle())) + " " + place + ")");
            svg.append("\" font-size=\"")
                    .append(number(lettering.height()))
                    .append("\" fill=\"")
                    .append(colour(lettering.colour()));
            svg.append(lettering.centred() ? "\" text-anchor=\"middle\">" : "\">")
                    .append(escaped(lettering.text()))
                    .append("</text>\n");
        }
    }

    /** To a thousandth of a millimetre. */
    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 1000), 3)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Text that stays text. A character that XML cannot hold becomes a replacement mark. */
    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]", "\uFFFD");
    }

    private void path(List<Point> points) {
        for (int i = 0; i < points.size(); i++) {
            svg.append(i == 0 ? 'M' : 'L')
                    .append(number(points.get(i).x()))
                    .append(' ')
                    .append(number(height - points.get(i).y()));
        }
    }

    private static String colour(int colour) {
        return String.format("#%06x", colour);
    }
}
