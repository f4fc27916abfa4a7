package poche.model.format.sqlite;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import poche.model.sketch.Cancellation;

/** A table that is being filled. */
final class Table implements AutoCloseable {
    private final PreparedStatement insert;

    /** Prepares for rows of so many values. */
    Table(Connection connection, String name, int columns) throws SQLException {
        insert = connection.prepareStatement(
                "insert into " + name + " values (" + String.join(",", Collections.nCopies(columns, "?")) + ")");
    }

    void add(@Nullable Object... values) throws SQLException {
        Cancellation.check();
        for (int i = 0; i < values.length; i++) {
            insert.setObject(i + 1, values[i]);
        }
        insert.executeUpdate();
    }

    @Override
    public void close() throws SQLException {
        insert.close();
    }
}
