package poche.model.usage;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Point;
import poche.model.sketch.Ids;

/**
 * One cause of trouble.
 *
 * @param cells the ids of the cells at fault; the first is the one to mark
 * @param message what is wrong and what to do, for a drafter
 * @param place where to mark it, if not on its first cell
 */
public record Finding(
        Rule rule,
        boolean isError,
        List<String> cells,
        String message,
        @Nullable Point place) {
    /** Errors first, then by cell. */
    public static final Comparator<Finding> ORDER = Comparator.comparing((Finding finding) -> !finding.isError())
            .thenComparing(Finding::cell, Ids.ORDER)
            .thenComparing(Finding::message);

    public Finding {
        cells = List.copyOf(cells);
    }

    public static Finding error(Rule rule, List<String> cells, String message) {
        return new Finding(rule, true, cells, message, null);
    }

    public static Finding warning(Rule rule, List<String> cells, String message) {
        return new Finding(rule, false, cells, message, null);
    }

    /** How many there are of each severity, in words. */
    public static String tally(Collection<Finding> findings) {
        long errors = findings.stream().filter(Finding::isError).count();
        long warnings = findings.size() - errors;
        return findings.isEmpty()
                ? "No findings"
                : errors
                        + (errors == 1 ? " error, " : " errors, ")
                        + warnings
                        + (warnings == 1 ? " warning" : " warnings");
    }

    public Finding at(Point point) {
        return new Finding(rule, isError, cells, message, point);
    }

    public String cell() {
        return cells.get(0);
    }

    public String severity() {
        return isError ? "error" : "warning";
    }
}
