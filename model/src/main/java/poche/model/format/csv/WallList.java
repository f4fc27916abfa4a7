package poche.model.format.csv;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import poche.model.building.Project;
import poche.model.format.FileException;
import poche.model.format.TextFile;
import poche.model.format.Unit;
import poche.model.geometry.Point;
import poche.model.geometry.Tolerance;

/** Reads a table with a centre line in each row. */
public final class WallList {
    private static final List<String> ENDS = List.of("x1", "y1", "x2", "y2");
    private static final String THICKNESS = "thickness";
    private static final List<String> LENGTHS = List.of("x1", "y1", "x2", "y2", THICKNESS);
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub-?)?(totals?|sum|summe|gesamt):?");

    private final Table table;
    private final Numerals numerals;
    private final Map<String, Unit> units = new HashMap<>();

    private WallList(Table table, Unit unit) {
        this.table = table;
        LENGTHS.forEach(column -> units.put(
                column, Unit.named(table.remarks().getOrDefault(column, "")).orElse(unit)));
        numerals = new Numerals(
                table.rows().stream().flatMap(row -> LENGTHS.stream().map(column -> table.cell(row, column))),
                table.separator());
    }

    /**
     * The walls, in order. A blank storey is that of the row above, as merged cells are saved.
     *
     * @param unit the unit of the columns that state none, in their header or in a row under it
     * @param report takes a sentence for each guess and each row passed over
     */
    public static List<WallRow> read(TextFile file, Unit unit, List<String> report) {
        Table table = Table.read(file, ENDS, List.of("storey", "uses", THICKNESS));
        if (file.guessed()) {
            report.add("The file is not UTF-8, so it was read as Windows-1252. Check the names.");
        }
        WallList list = new WallList(table, unit);
        List<WallRow> walls = new ArrayList<>();
        Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        String storey = Project.FIRST_STOREY;
        for (Table.Row row : table.rows()) {
            if (walls.isEmpty() && list.takeUnits(row)) {
                continue;
            }
            if (isTitle(row, table) || row.cells().stream().anyMatch(TOTAL.asMatchPredicate())) {
                report.add("Line " + row.line() + " is a heading or a total, and was passed over.");
                continue;
            }
            storey = table.cell(row, "storey").isEmpty()
                    ? storey
                    : spellings.computeIfAbsent(table.cell(row, "storey"), name -> name);
            walls.add(list.wall(row, storey));
        }
        if (walls.isEmpty()) {
            throw new FileException(file.name(), "there are no walls under the header");
        }
        return walls;
    }

    /** Reads a row that gives units in place of coordinates. Returns whether it is one. */
    private boolean takeUnits(Table.Row row) {
        if (ENDS.stream().anyMatch(column -> table.cell(row, column).matches("(?s).*\\d.*"))
                || row.cells().stream()
                        .noneMatch(cell -> cell.equals("-") || unitIn(cell).isPresent())) {
            return false;
        }
        LENGTHS.forEach(column -> unitIn(table.cell(row, column)).ifPresent(unit -> units.put(column, unit)));
        return true;
    }

    private static Optional<Unit> unitIn(String cell) {
        return Unit.named(cell.replaceAll("[()\\[\\]]", ""));
    }

    /** A heading or a note: it has no coordinates, but for words in the first cell. */
    private static boolean isTitle(Table.Row row, Table table) {
        return ENDS.stream()
                .allMatch(column -> table.cell(row, column).isEmpty()
                        || (table.columns().getOrDefault(column, -1) == 0
                                && table.cell(row, column).matches("(?s).*\\p{L}{2}.*")));
    }

    private WallRow wall(Table.Row row, String storey) {
        Point from = new Point(length(row, "x1"), length(row, "y1"));
        Point to = new Point(length(row, "x2"), length(row, "y2"));
        if (from.distance(to) > Tolerance.LONGEST) {
            throw table.error(row, "x1", "the wall is longer than the limit of 10 km; check the units");
        }
        double thickness = table.cell(row, THICKNESS).isEmpty() ? 0 : length(row, THICKNESS);
        if (thickness != 0 && (thickness < 1 || thickness > Tolerance.THICKEST_LAYER)) {
            throw table.error(
                    row,
                    THICKNESS,
                    "a thickness must be from 1 mm to 10 m, and this one is read in "
                            + requireNonNull(units.get(THICKNESS)).plural()
                            + "; give its unit in the header, as in \"thickness (m)\"");
        }
        return new WallRow(
                storey, from, to, table.cell(row, "uses").isEmpty() ? null : table.cell(row, "uses"), thickness);
    }

    private double length(Table.Row row, String column) {
        if (table.cell(row, column).isEmpty()) {
            throw table.error(row, column, column + " is empty");
        }
        try {
            double length = numerals.parse(table.cell(row, column))
                    * requireNonNull(units.get(column)).millimetres();
            if (Math.abs(length) > Tolerance.FARTHEST) {
                throw table.error(row, column, column + " is beyond the limit of 100,000 km");
            }
            // So that 1.001 m is 1001 mm, not a hair less.
            return Math.rint(length * Tolerance.GRID) / Tolerance.GRID;
        } catch (NumberFormatException wrong) {
            throw table.error(row, column, column + ": " + wrong.getMessage());
        }
    }
}
