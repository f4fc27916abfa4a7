package poche.model.sheet;

import java.util.ArrayList;
import java.util.List;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.geometry.Ring;

/**
 * One line of text, with the middle of its height at a point.
 *
 * @param height the font's size on paper
 * @param direction a unit vector along the line
 * @param centred whether the point is the line's middle, or else its start
 */
public record Lettering(Point at, String text, double height, Point direction, boolean centred, int colour) {
    public static final Point LEVEL = new Point(1, 0);

    /** From one line to the next, and from the middle of a line down to its baseline, over the height. */
    public static final double LEADING = 1.35;

    public static final double BASELINE = 0.35;

    public static Lettering centred(Point at, String text, double height) {
        return new Lettering(at, text, height, LEVEL, true, Pen.INK);
    }

    public static Lettering from(Point at, String text, double height) {
        return new Lettering(at, text, height, LEVEL, false, Pen.INK);
    }

    /** A little more than the width of a text in Liberation Sans or Arial, on paper. */
    public static double width(String text, double height) {
        return height
                * text.codePoints()
                        .mapToDouble(letter -> " .,:;!|'ijlftI".indexOf(letter) >= 0
                                ? 0.29
                                : letter > 0x2e7f || "mwMW@%—ЖШЩЮжшщю".indexOf(letter) >= 0
                                        ? 0.98
                                        : Character.isUpperCase(letter) ? 0.73 : 0.57)
                        .sum();
    }

    /** The text's own lines, each broken to a width; between words where it can be. */
    public static List<String> wrapped(String text, double height, double width) {
        List<String> lines = new ArrayList<>();
        for (String line : text.replace('\t', ' ').split("\\R", -1)) {
            int start = 0;
            int space = -1;
            double used = 0;
            for (int i = 0; i < line.length(); i += Character.charCount(line.codePointAt(i))) {
                space = line.charAt(i) == ' ' ? i : space;
                used += width(Character.toString(line.codePointAt(i)), height);
                if (used > width && i > start) {
                    lines.add(line.substring(start, space > start ? space : i));
                    start = space > start ? space + 1 : i;
                    used = width(line.substring(start, Math.max(start, i + 1)), height);
                }
            }
            lines.add(line.substring(start));
        }
        return lines;
    }

    /** A direction or its reverse, whichever is read from below or from the right. */
    public static Point readable(Point along) {
        return along.x() < -1e-6 || (along.x() < 1e-6 && along.y() < 0) ? along.times(-1) : along;
    }

    public Lettering coloured(int newColour) {
        return new Lettering(at, text, height, direction, centred, newColour);
    }

    /** Where its baseline starts, or has its middle. */
    public Point baseline(double scale) {
        return at.plus(direction.left(), -BASELINE * height * scale);
    }

    /** The rectangle that it covers on a plan of this scale. */
    public Ring ring(double scale) {
        double width = width(text, height) * scale;
        return new Box(centred ? -width / 2 : 0, -height * scale / 2, centred ? width / 2 : width, height * scale / 2)
                .ring()
                .map(corner -> corner.turned(direction).plus(at));
    }
}
