package poche.model.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import poche.model.Doodle;
import poche.model.Soundness;
import poche.model.Walls;
import poche.model.sketch.Change;
import poche.model.sketch.Ids;
import poche.model.sketch.Sketch;

class CrowdedSketchesTest {
    @Property(seed = "1", tries = 120, shrinking = ShrinkingMode.OFF)
    void noSketchGivesAGapAnOverlapOrASpike(@ForAll long seed) {
        Sketch sketch = new Sketch(new Ids());
        Doodle doodle = new Doodle(seed, sketch);
        for (int i = 0; i < 3 + Math.floorMod(seed, 10); i++) {
            doodle.wall();
        }
        Soundness.check(WorkingDrawing.of(sketch, Walls.LIBRARY));
    }

    @Property(seed = "2", tries = 25, shrinking = ShrinkingMode.OFF)
    void aDrawingThatFollowsEditsAndUndosEqualsARebuild(@ForAll long seed) {
        Sketch sketch = new Sketch(new Ids());
        Doodle doodle = new Doodle(seed, sketch);
        WorkingDrawing live = WorkingDrawing.of(sketch, Walls.LIBRARY);
        Map<String, List<Element.Piece>> shown = new HashMap<>();
        for (int step = 0; step < 14; step++) {
            Change change = doodle.edit();
            show(live.update(change.cells()), shown);
            if (step % 4 == 3) {
                sketch.apply(change.inverse());
                show(live.update(change.cells()), shown);
            }
            WorkingDrawing rebuilt = WorkingDrawing.of(sketch, Walls.LIBRARY);
            assertThat(live.findings()).isEqualTo(rebuilt.findings());
            assertThat(shown)
                    .isEqualTo(rebuilt.elements().stream().collect(Collectors.toMap(Element::id, Element::pieces)));
        }
        Soundness.check(live);
    }

    private static void show(Revision revision, Map<String, List<Element.Piece>> shown) {
        revision.removed().forEach(element -> shown.remove(element.id()));
        revision.added().forEach(element -> shown.put(element.id(), element.pieces()));
    }
}
