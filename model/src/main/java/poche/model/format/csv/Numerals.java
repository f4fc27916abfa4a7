package poche.model.format.csv;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a file's numbers, whose decimal mark may be a point or a comma. The numbers themselves say which, unless all
 * that have a mark look like 1,250. Then a point is decimal; and so is a comma, unless commas part the cells too.
 */
final class Numerals {
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d*)?");

    private final Set<Character> proven = new TreeSet<>();
    private final char separator;

    Numerals(Stream<String> cells, char separator) {
        this.separator = separator;
        cells.map(Numerals::bare)
                .filter(cell -> !EITHER.matcher(cell).matches())
                .forEach(cell -> decimalMark(cell).ifPresent(proven::add));
    }

    /**
     * The value of a cell.
     *
     * @throws NumberFormatException with a cause that can be shown
     */
    double parse(String cell) {
        String bare = bare(cell);
        char mark = EITHER.matcher(bare).matches()
                ? markFor(bare)
                : decimalMark(bare).orElse('.');
        String plain =
                (GROUPED.matcher(bare).matches() ? bare.replace(mark == '.' ? "," : ".", "") : bare).replace(mark, '.');
        if (!PLAIN.matcher(plain).matches()) {
            throw new NumberFormatException("\"" + cell + "\" is not a number");
        }
        return Double.parseDouble(plain);
    }

    private char markFor(String bare) {
        char own = bare.charAt(bare.length() - 4);
        if (proven.size() == 1) {
            return proven.iterator().next();
        }
        if (proven.isEmpty() && own != separator && !(own == '.' && separator == ';')) {
            return own;
        }
        throw new NumberFormatException("\"" + bare + "\" could be "
                + new BigDecimal(bare.replace(own, '.')).stripTrailingZeros().toPlainString() + " or "
                + bare.replace(String.valueOf(own), "")
                + "; save the numbers without thousands separators, or with another number of decimals");
    }

    /** The decimal mark that a number shows or, by the way it groups thousands, implies. */
    private static Optional<Character> decimalMark(String bare) {
        Matcher grouped = GROUPED.matcher(bare);
        if (grouped.matches()) {
            return Optional.of(grouped.group(1).equals(".") ? ',' : '.');
        }
        return Stream.of('.', ',')
                .filter(mark -> bare.indexOf(mark) >= 0
                        && PLAIN.matcher(bare.replace(mark, '.')).matches())
                .findFirst();
    }

    /** Without spaces or apostrophes between thousands, and with a plain minus. */
    private static String bare(String cell) {
        return cell.replaceAll("(?<=\\d)[\\h'’](?=\\d{3}(\\D|$))", "")
                .replace('−', '-')
                .replaceFirst("^\\((.*)\\)$", "-$1");
    }
}
