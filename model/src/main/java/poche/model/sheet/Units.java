package poche.model.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How lengths and areas are shown, and what a bare number means when one is typed. */
public enum Units {
    /** Millimetres and square metres. */
    METRIC,
    /** Feet and inches to a sixteenth, and square feet. A bare number is inches. */
    IMPERIAL;

    private static final double INCH = 25.4;
    private static final String NUMBER = "(\\d+(?:\\.\\d*)?|\\.\\d+)";
    private static final Pattern METRES = Pattern.compile(NUMBER + " ?(mm|cm|m)?");
    private static final Pattern FEET = Pattern.compile(
            "(?:" + NUMBER + " ?(?:'|ft)[ -]*)?(?:" + NUMBER + "(?![\\d/.]))?[ -]?(?:(\\d+)/([1-9]\\d*))? ?(\"|in)?");

    public String length(double millimetres) {
        if (this == METRIC) {
            return plain(millimetres, 1);
        }
        long sixteenths = Math.round(Math.abs(millimetres) / INCH * 16);
        long part = sixteenths % 16;
        long common = Long.lowestOneBit(part);
        String inches = sixteenths / 16 % 12 + (part == 0 ? "" : " " + part / common + "/" + 16 / common) + '"';
        return (millimetres < 0 && sixteenths > 0 ? "-" : "")
                + (sixteenths < 192 ? "" : sixteenths / 192 + "'-")
                + inches;
    }

    /** A length as a dimension gives it: to half a millimetre, or a sixteenth of an inch. */
    public String figure(double millimetres) {
        return length(this == METRIC ? Math.rint(2 * millimetres) / 2 : millimetres);
    }

    /** A thickness, with its unit if it is too thin for sixteenths. */
    public String fine(double millimetres) {
        return this == IMPERIAL && millimetres < 1.5 ? plain(millimetres, 2) + " mm" : length(millimetres);
    }

    public String area(double squareMillimetres) {
        return this == METRIC
                ? String.format(Locale.ROOT, "%.2f m²", squareMillimetres / 1e6)
                : String.format(Locale.ROOT, "%.0f ft²", squareMillimetres / (144 * INCH * INCH));
    }

    /** The millimetres that a text says: 3600, 3.6m, 3,6 m, 11'10" or 5 1/2". Empty if it is no length. */
    public OptionalDouble parse(String typed) {
        String text = typed.strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[′’]", "'")
                .replaceAll("[″”]|''", "\"")
                .replaceAll("\\h+", " ");
        double sign = text.startsWith("-") || text.startsWith("−") ? -1 : 1;
        // A comma before three digits and no larger unit groups thousands; nobody means thousandths of a millimetre.
        text = text.replaceFirst("^[-−+] ?", "")
                .replaceFirst("^([1-9]\\d{0,2})[, ](\\d{3})( ?mm)?$", "$1$2$3")
                .replace(',', '.');
        Matcher metres = METRES.matcher(text);
        if (text.length() < 40 && metres.matches()) {
            String unit = Objects.requireNonNullElse(metres.group(2), this == METRIC ? "mm" : "in");
            return OptionalDouble.of(sign
                    * Double.parseDouble(metres.group(1))
                    * Map.of("mm", 1.0, "cm", 10.0, "m", 1000.0).getOrDefault(unit, INCH));
        }
        Matcher feet = FEET.matcher(text);
        if (text.length() >= 40 || !feet.matches() || !text.matches(".*\\d.*")) {
            return OptionalDouble.empty();
        }
        double inches = 12 * value(feet.group(1), 0)
                + value(feet.group(2), 0)
                + value(feet.group(3), 0) / value(feet.group(4), 1);
        return OptionalDouble.of(sign * inches * INCH);
    }

    /** A number to at most so many decimals. */
    public static String plain(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A number with either decimal mark, and perhaps a degree sign. Empty if the text is none. */
    public static OptionalDouble number(String typed) {
        String text = typed.strip().replace(',', '.').replace('−', '-').replaceFirst(" ?°$", "");
        return text.length() < 40 && text.matches("[-+]?" + NUMBER)
                ? OptionalDouble.of(Double.parseDouble(text))
                : OptionalDouble.empty();
    }

    private static double value(@Nullable String digits, double absent) {
        return digits == null ? absent : Double.parseDouble(digits);
    }
}
