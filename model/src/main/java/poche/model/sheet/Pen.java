package poche.model.sheet;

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
    public static final Pen NOTIONAL = new Pen(0.18, 0x606060, true);

    /** The length of a dash and of the gap after it, on paper. */
    public static final double DASH = 1.5;
}
