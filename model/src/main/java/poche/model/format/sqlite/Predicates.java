package poche.model.format.sqlite;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sqlite.Function;
import poche.model.analysis.Facets;
import poche.model.analysis.Octree;
import poche.model.analysis.Relation;
import poche.model.analysis.Volume;
import poche.model.analysis.Volumes;
import poche.model.building.Building;

/** The nine-intersection predicates as SQL functions of two ids. With a third argument, a tolerance, they use the octree. */
final class Predicates {
    private final Building building;
    private final Map<List<Object>, Relation> known = new HashMap<>();
    private @Nullable Volumes volumes;

    /** One function. With no relation it gives the name of the one that holds. */
    private final class Test extends Function {
        private final @Nullable Relation asked;

        Test(@Nullable Relation asked) {
            this.asked = asked;
        }

        @Override
        protected void xFunc() throws SQLException {
            double tolerance = args() > 2 ? value_double(2) : 0;
            if (value_text(0) == null || value_text(1) == null) {
                result();
            } else if (args() > 2 && !(tolerance >= Octree.FINEST && tolerance <= 10_000)) {
                error("a tolerance is from 0.5 to 10000 mm, not " + value_text(2));
            } else if (volumes().of(value_text(0)).isEmpty()
                    || volumes().of(value_text(1)).isEmpty()) {
                error("no room, wall, slab, opening or element has the id '"
                        + value_text(volumes().of(value_text(0)).isEmpty() ? 0 : 1) + "'");
            } else if (asked == null) {
                result(relate(value_text(0), value_text(1), tolerance).key());
            } else {
                result(relate(value_text(0), value_text(1), tolerance) == asked ? 1 : 0);
            }
        }
    }

    private Predicates(Building building) {
        this.building = building;
    }

    static void define(Connection connection, Building building) throws SQLException {
        Predicates all = new Predicates(building);
        for (int arguments = 2; arguments <= 3; arguments++) {
            Function.create(connection, "relation", all.new Test(null), arguments, Function.FLAG_DETERMINISTIC);
            for (Relation relation : Relation.values()) {
                Function.create(
                        connection, relation.key(), all.new Test(relation), arguments, Function.FLAG_DETERMINISTIC);
            }
        }
    }

    private Volumes volumes() {
        if (volumes == null) {
            volumes = new Volumes(building);
        }
        return volumes;
    }

    /** Most pairs are far apart, and those are quick, so only the others are remembered. */
    private Relation relate(String first, String second, double tolerance) {
        Volume one = volumes().of(first).orElseThrow();
        Volume other = volumes().of(second).orElseThrow();
        return Objects.requireNonNullElse(
                known.computeIfAbsent(List.of(first, second, tolerance), key -> {
                    Relation found = tolerance == 0 ? Facets.of(one, other) : Octree.of(one, other, tolerance);
                    return found == Relation.DISJOINT ? null : found;
                }),
                Relation.DISJOINT);
    }
}
