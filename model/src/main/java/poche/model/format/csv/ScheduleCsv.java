package poche.model.format.csv;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import poche.model.sheet.Schedule;

/** Writes schedules as one table, whose first column says which each row is of, so that a spreadsheet can filter it. */
public final class ScheduleCsv {
    private ScheduleCsv() {}

    /** The byte-order mark tells a spreadsheet that it is UTF-8. */
    public static void write(List<Schedule> tables, Writer out) throws IOException {
        List<String> columns = tables.stream()
                .flatMap(table -> table.columns().stream())
                .distinct()
                .toList();
        out.write('\uFEFF');
        CSVPrinter printer = new CSVPrinter(out, CSVFormat.EXCEL);
        printer.printRecord(
                Stream.concat(Stream.of("Schedule"), columns.stream()).toList());
        for (Schedule table : tables) {
            for (List<String> row : table.rows()) {
                printer.printRecord(Stream.concat(
                                Stream.of(table.title()),
                                columns.stream()
                                        .map(table.columns()::indexOf)
                                        .map(i -> i < 0 ? "" : table.isNumeric(i) ? row.get(i) : text(row.get(i))))
                        .toList());
            }
        }
        printer.flush();
    }

    /** A spreadsheet takes a cell that starts like a formula for one, unless an apostrophe goes before it. */
    public static String text(String cell) {
        return cell.stripLeading().matches("(?s)[=+\\-@].*") ? "'" + cell : cell;
    }
}
