package poche.model.format.sqlite;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;
import poche.model.analysis.Analysis;
import poche.model.building.Building;
import poche.model.sketch.Cancellation;
import poche.model.sketch.EditException;

/** Makes the database in memory, to save it or to run one statement that only reads. An interrupt stops either. */
public final class Database {
    /** The cells are many, so they are only put in for a statement that may name their tables. */
    private static final Pattern CELLS =
            Pattern.compile("(?i)\\b(cells|bd|coord|belongsTo|links|pairs)\\b|(from|join|,)\\W*(main\\W+)?uses\\b");

    private static final String START = "(?is)(select|with|values|explain)\\b";

    /** Strings, quoted names and comments, in which a semicolon ends nothing. */
    private static final Pattern QUOTED =
            Pattern.compile("'[^']*+'|\"[^\"]*+\"|`[^`]*+`|\\[[^]]*+]|--[^\\n]*+|(?s:/\\*.*?(\\*/|$))");

    private static final int LONGEST_VALUE = 10_000_000;

    /** Takes the header and then each row, and says whether it wants more. A value is text, a number or null. */
    public interface Sink {
        boolean take(List<@Nullable Object> row) throws IOException;
    }

    private Database() {}

    public static void write(Building building, List<Integer> storeys, OutputStream out) throws IOException {
        try (SQLiteConnection connection = open(new Analysis(building), storeys, true)) {
            out.write(connection.serialize("main"));
        } catch (SQLException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    /**
     * Runs one statement.
     *
     * @throws EditException with the cause, if it is wrong or would write
     */
    public static void query(Building building, String sql, Sink sink) throws IOException {
        String bare = QUOTED.matcher(sql).replaceAll(" ").strip();
        if (!bare.matches(START + "[^;]*+[;\\s]*+")) {
            throw new EditException(
                    bare.isEmpty()
                            ? "The query is empty."
                            : "A query is one SELECT statement, and changes nothing. This "
                                    + (bare.matches(START + ".*")
                                            ? "has a second."
                                            : "starts with \"" + bare.split("\\s", 2)[0] + "\"."));
        }
        try (SQLiteConnection connection = open(
                        new Analysis(building),
                        IntStream.range(0, building.plans().size()).boxed().toList(),
                        CELLS.matcher(sql).find());
                Statement statement = connection.createStatement()) {
            Predicates.define(connection, building);
            statement.execute("pragma query_only = on");
            connection.setLimit(SQLiteLimits.SQLITE_LIMIT_ATTACHED, 0);
            connection.setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, LONGEST_VALUE);
            ProgressHandler.setHandler(connection, 1000, new ProgressHandler() {
                @Override
                protected int progress() {
                    return Thread.currentThread().isInterrupted() ? 1 : 0;
                }
            });
            try (PreparedStatement query = connection.prepareStatement(sql)) {
                if (query.execute()) {
                    read(query.getResultSet(), sink);
                }
            }
        } catch (SQLException failure) {
            Cancellation.check();
            throw new EditException("The query failed: "
                    + String.valueOf(failure.getMessage()).replaceFirst("(?s)^\\[\\w+] [^(]*\\((.*)\\)$", "$1") + ".");
        }
    }

    /** A value as it is printed. */
    public static String text(@Nullable Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            return BigDecimal.valueOf(number)
                    .round(new MathContext(15))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : Objects.toString(value, "");
    }

    private static void read(ResultSet rows, Sink sink) throws SQLException, IOException {
        int count = rows.getMetaData().getColumnCount();
        List<@Nullable Object> row = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            row.add(rows.getMetaData().getColumnLabel(i));
        }
        while (sink.take(row) && rows.next()) {
            row = new ArrayList<>();
            for (int i = 1; i <= count; i++) {
                row.add(rows.getObject(i));
            }
        }
    }

    private static SQLiteConnection open(Analysis analysis, List<Integer> storeys, boolean withCells)
            throws SQLException {
        SQLiteConnection connection = (SQLiteConnection) new SQLiteConfig().createConnection("jdbc:sqlite::memory:");
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate("begin; " + CellTables.SCHEMA + PartTables.SCHEMA);
            PartTables.fill(connection, analysis, storeys);
            if (withCells) {
                CellTables.fill(connection, analysis.building(), storeys);
            }
            statement.executeUpdate("create index bd_a on BD(a); create index bd_b on BD(b); commit");
            return connection;
        } catch (SQLException | RuntimeException failure) {
            connection.close();
            throw failure;
        }
    }
}
