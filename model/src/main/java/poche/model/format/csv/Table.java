package poche.model.format.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import poche.model.format.FileException;
import poche.model.format.TextFile;

/**
 * The rows under a header, which is the first line that names all the wanted columns under some separator. Lines above
 * it, blank rows, comment rows and repeats of the header are passed over. A remark is what a column's name has
 * in brackets.
 */
record Table(String file, char separator, Map<String, Integer> columns, Map<String, String> remarks, List<Row> rows) {
    private static final int MOST_TITLE_LINES = 100;
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    private static final Pattern REMARK = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");

    /** What a spreadsheet saves for a formula that failed, in any language. */
    private static final Pattern FORMULA_ERROR = Pattern.compile("#(\\p{Lu}[\\p{Lu}/0]*[!?]|N/?[ADV])");

    /** A row's cells, trimmed, and the line on which it ends. */
    record Row(long line, List<String> cells) {}

    static Table read(TextFile file, List<String> wanted, List<String> optional) {
        List<String> lines = file.text().lines().toList();
        FileException nearest = new FileException(
                file.name(),
                1,
                1,
                lines.stream().allMatch(String::isBlank)
                        ? "the file is empty"
                        : "no header names the columns " + String.join(", ", wanted));
        long most = 0;
        for (int i = 0; i < Math.min(lines.size(), MOST_TITLE_LINES); i++) {
            for (char separator : SEPARATORS) {
                List<String> titles = titles(lines.get(i), separator);
                List<String> names = titles.stream().map(Table::name).toList();
                List<String> missing =
                        wanted.stream().filter(name -> !names.contains(name)).toList();
                if (missing.isEmpty()) {
                    Map<String, Integer> columns = new HashMap<>();
                    Map<String, String> remarks = new HashMap<>();
                    for (String name : Stream.concat(wanted.stream(), optional.stream())
                            .filter(names::contains)
                            .toList()) {
                        if (names.indexOf(name) != names.lastIndexOf(name)) {
                            throw new FileException(
                                    file.name(),
                                    i + 1L,
                                    names.lastIndexOf(name) + 1L,
                                    "two columns are called " + name);
                        }
                        columns.put(name, names.indexOf(name));
                        Matcher remark = REMARK.matcher(titles.get(names.indexOf(name)));
                        remarks.put(name, remark.find() ? remark.group(1) : "");
                    }
                    return new Table(
                            file.name(), separator, columns, remarks, rows(file.name(), lines, i, separator, names));
                }
                if (wanted.size() - missing.size() > most) {
                    most = (long) wanted.size() - missing.size();
                    nearest = new FileException(
                            file.name(), i + 1L, 1, "the header has no column " + String.join(" or ", missing));
                }
            }
        }
        throw nearest;
    }

    /** The cell's text; empty if the row is short or the column absent. */
    String cell(Row row, String column) {
        int index = columns.getOrDefault(column, -1);
        return index >= 0 && index < row.cells().size() ? row.cells().get(index) : "";
    }

    FileException error(Row row, String column, String cause) {
        return new FileException(file, row.line(), columns.getOrDefault(column, 0) + 1L, cause);
    }

    private static List<String> titles(String line, char separator) {
        try (CSVParser parser = CSVParser.parse(line, format(separator))) {
            return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
        } catch (IOException | UncheckedIOException notThisSeparator) {
            return List.of();
        }
    }

    private static String name(String cell) {
        return REMARK.matcher(cell).replaceFirst("").toLowerCase(Locale.ROOT).replaceAll("[\\h_#\\uFEFF-]", "");
    }

    private static List<Row> rows(String file, List<String> lines, int header, char separator, List<String> names) {
        List<Row> rows = new ArrayList<>();
        long line = header + 1L;
        try (CSVParser parser =
                CSVParser.parse(String.join("\n", lines.subList(header + 1, lines.size())), format(separator))) {
            for (CSVRecord record : parser) {
                line = header + parser.getCurrentLineNumber() + 1;
                List<String> cells = record.stream()
                        .map(cell -> cell.replaceAll("^[\\h\\x1A]+|\\h+$", ""))
                        .toList();
                if (cells.stream().allMatch(String::isEmpty)
                        || cells.stream().map(Table::name).toList().equals(names)
                        || isComment(cells)) {
                    continue;
                }
                if (cells.stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty())) {
                    throw new FileException(
                            file,
                            line,
                            names.size() + 1L,
                            "the row has more cells than the header"
                                    + (separator == ',' ? "; a decimal comma needs quotes round its number" : ""));
                }
                rows.add(new Row(line, cells));
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw new FileException(
                    file, line + 1, 1, "a quotation mark is not closed, or stands in the middle of a cell");
        }
        return rows;
    }

    private static boolean isComment(List<String> cells) {
        return cells.get(0).startsWith("#")
                && !FORMULA_ERROR.matcher(cells.get(0)).matches()
                && cells.stream().skip(1).noneMatch(cell -> cell.matches("-?[0-9.,]+"));
    }

    private static CSVFormat format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setIgnoreEmptyLines(false)
                .get();
    }
}
