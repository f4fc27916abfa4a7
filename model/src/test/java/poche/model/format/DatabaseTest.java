package poche.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import poche.model.building.Building;
import poche.model.format.project.Libraries;
import poche.model.format.sqlite.Database;
import poche.model.sketch.EditException;

class DatabaseTest {
    private static final Building HOUSE =
            new Building(Libraries.example("masonry").plans());

    @Test
    void aPartitionTouchesItsTwoRoomsByEitherMethod() throws IOException {
        assertThat(
                        rows(
                                "select count(*), sum(r.id in (w.left_room, w.right_room)), sum(touch(w.id, r.id, 5)) from rooms r, walls w where w.id = 'e12' and touch(w.id, r.id)"))
                .containsExactly("2,2,2");
        assertThat(rows("select relation(e.id, e.room), relation(e.room, e.id) from elements e where uses = 'fridge'"))
                .containsExactly("within,contain");
        assertThat(
                        rows(
                                "select distinct count(*) from openings o, rooms r where o.uses = 'inside-door' and touch(o.id, r.id) group by o.id"))
                .containsExactly("2");
    }

    @Test
    void theBoundaryOfABoundaryIsZeroAndTheDrawingIsTheJoinOfUsesAndBelongsTo() throws IOException {
        assertThat(rows("select count(*) > 1000 from BD")).containsExactly("1");
        assertThat(
                        rows(
                                "select p.a from BD p join BD q on p.b = q.a and p.dimB = q.dimA group by p.a, q.b having sum(p.alpha * q.alpha) <> 0"))
                .isEmpty();
        assertThat(
                        rows(
                                "select count(*) - (select count(*) from pairs) from uses u join belongsTo b using (detail) join CELLS s on s.id = u.id join CELLS d on d.id = b.id where s.storey = d.storey"))
                .containsExactly("0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "delete from parts|changes nothing",
                "select 1; drop table BD|one SELECT",
                "attach 'x.db' as x|one SELECT",
                "with x as (select 1) delete from parts|readonly",
                "select nme from rooms|no such column: nme",
                "select touch('e1', 'zz')|has the id 'zz'",
                "select touch('e1', 'e2', 0)|tolerance",
                "-- nothing|empty"
            })
    void aStatementThatIsWrongOrWouldWriteIsRefusedWithItsCause(String sql, String cause) {
        assertThatThrownBy(() -> rows(sql)).isInstanceOf(EditException.class).hasMessageContaining(cause);
    }

    @Test
    void aSemicolonInTextEndsNothing() throws IOException {
        assertThat(rows("/* ; */ select 'a;b', 0.1 + 0.2; -- done;")).containsExactly("a;b,0.3");
    }

    @Test
    void aRunawayQueryStopsAtAnInterrupt() {
        assertThatThrownBy(() -> Database.query(
                        HOUSE,
                        "with recursive n(i) as (select 1 union all select i + 1 from n) select i from n where i < 2",
                        row -> {
                            Thread.currentThread().interrupt();
                            return true;
                        }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private static List<String> rows(String sql) throws IOException {
        List<String> rows = new ArrayList<>();
        Database.query(
                HOUSE, sql, row -> rows.add(row.stream().map(Database::text).collect(Collectors.joining(","))));
        return rows.subList(1, rows.size());
    }
}
