package poche.views.snap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.sketch.Ids;
import poche.model.sketch.Sketch;
import poche.model.sketch.WallLabel;
import poche.views.viewport.Pointer;
import poche.views.viewport.Showing;

class SnapperTest {
    /** One wall from (0, 0) to (4000, 0), a tee on it at 1000, and a last point at (3250, 2000). */
    @ParameterizedTest
    @CsvSource({
        "4040,   30, END,           4000,    0",
        "2530,  -40, MIDPOINT,      2500,    0",
        "1030,   20, CROSSING,      1000,    0",
        "3270,   30, PERPENDICULAR, 3250,    0",
        "1620,   30, WALL,          1600,    0",
        "4030, -1520, ALIGNMENT, 4000, -1500",
        "6230, 2040, ANGLE,         6250, 2000",
        "6620, 3230, GRID,          6600, 3200"
    })
    void eachKindOfSnapGivesItsExactPoint(double x, double y, Snap.Kind kind, double snappedX, double snappedY) {
        Sketch sketch = new Sketch(new Ids());
        sketch.edit(edit -> {
            edit.wall(Point.ORIGIN, new Point(4000, 0), 0, WallLabel.AUTOMATIC);
            edit.wall(new Point(1000, 0), new Point(1000, -3000), 0, WallLabel.AUTOMATIC);
        });
        Pointer pointer = new Pointer(
                new Point(x, y), 10, Box.around(Point.ORIGIN, 9000), Showing.BOTH, false, false, false, 0, "");
        assertThat(new Snapper(sketch, pointer, 100, new Point(3250, 2000), Set.of()).snap())
                .extracting(Snap::kind, Snap::at)
                .containsExactly(kind, new Point(snappedX, snappedY));
    }
}
