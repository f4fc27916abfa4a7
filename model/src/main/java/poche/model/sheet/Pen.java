package poche.model.sheet;

import java.util.Comparator;
import java.util.List;
import poche.model.library.Hatch;
import poche.model.library.Library;
import poche.model.library.Material;

/**
 * How a line is drawn.
 *
 * @param width on paper, in millimetres
 * @param colour 0xRRGGBB
 */
public record Pen(double width, int colour, boolean dashed) {
    public static final int INK = 0x1b1b1b;
    public static final Pen OUTLINE = new Pen(0.35, INK, false);
    public static final Pen FINE = new Pen(0.13, INK, false);
    public static final Pen SEEN = new Pen(0.18, INK, false);
    public static final Pen HATCH = new Pen(0.09, 0x3c3c3c, false);
    public static final Pen DIMENSION = new Pen(0.1, INK, false);
    public static final Pen TICK = new Pen(0.3, INK, false);
    public static final Pen CALLOUT = new Pen(0.13, INK, true);
    public static final Pen NOTIONAL = new Pen(0.18, 0x606060, true);

    /** The order of plotting: dashed lines, then thin ones, and coloured ones last. */
    public static final Comparator<Pen> ORDER = Comparator.comparing((Pen pen) -> !pen.dashed())
            .thenComparing(pen -> pen.colour() != INK)
            .thenComparingDouble(Pen::width)
            .thenComparingInt(Pen::colour);

    /** The length of a dash and of the gap after it, on paper. */
    public static final double DASH = 1.5;

    /** The pen of the heavier of the materials that a line parts. A membrane's line has its colour. */
    public static Pen between(List<String> materials, Library library) {
        Pen pen = null;
        for (String id : materials) {
            Material material = library.material(id).orElse(null);
            Pen own = material == null
                    ? FINE
                    : new Pen(material.weight(), material.hatch() == Hatch.MEMBRANE ? material.colour() : INK, false);
            pen = pen == null || ORDER.compare(own, pen) > 0 ? own : pen;
        }
        return pen == null ? FINE : pen;
    }
}
