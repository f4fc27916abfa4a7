package poche.model.sheet;

import java.util.List;

/** A schedule. A column whose name has its unit in brackets holds numbers. */
public record Schedule(String title, List<String> columns, List<List<String>> rows) {
    public boolean isNumeric(int column) {
        return columns.get(column).endsWith(")");
    }
}
