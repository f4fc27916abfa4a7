package poche.model.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static poche.model.Draft.plan;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import poche.model.Doodle;
import poche.model.Draft;
import poche.model.Walls;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.library.Slot;
import poche.model.sketch.Cell;
import poche.model.sketch.Change;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Ids;
import poche.model.sketch.Sketch;
import poche.model.sketch.WallLabel;

class RepairsTest {
    @Test
    void theFirstRepairChangesTheOneLabelAtFault() {
        Usage usage = usage(plan().wall(0, 0, 4000, 0, "partition").box(4000, 3000));
        assertThat(new Repairs(usage).of("e1").get(0).description())
                .isEqualTo("Use \"Cavity wall\" instead of \"Partition\"");
    }

    @Test
    void aWallFixedTheWrongWayIsFlipped() {
        Sketch sketch = plan().box(4000, 3000).sketch();
        sketch.edit(edit -> edit.label("e1", new WallLabel("cavity", true)));
        assertThat(new Repairs(Usage.resolve(sketch, Walls.LIBRARY))
                        .of("e1")
                        .get(0)
                        .description())
                .isEqualTo("Flip \"Cavity wall\"");
    }

    @Test
    void repairAllChangesOneRoomRatherThanItsFourWalls() {
        Usage usage = usage(plan().box(9000, 9000)
                .loop("partition", 3000, 3000, 6000, 3000, 6000, 6000, 3000, 6000)
                .space(4000, 4000, "garage"));
        assertThat(usage.findings()).hasSize(4);
        assertThat(new Repairs(usage).all().cells()).singleElement().isInstanceOf(Face.class);
    }

    @Test
    void aRepairMendsWhatItsFirstChangeWouldBreak() {
        Usage usage = usage(
                plan().wall(0, 0, 4000, 0, "partition").box(4000, 3000).opening(Slot.DOOR, 2000, 0, 900, "inner"));
        assertThat(new Repairs(usage).all().cells()).extracting(Cell::id).containsExactlyInAnyOrder("e1", "o1");
    }

    @Test
    void whereNoRepairExistsTheMissingConnectionIsNamed() {
        Usage usage = usage(plan().wall(0, 0, 4000, 0).door(2000, 0));
        assertThat(new Repairs(usage).of("o1")).isEmpty();
        assertThat(new Repairs(usage).lack("o1"))
                .isEqualTo("The library has no door for \"garden\" between \"Open air\" and \"Open air\".");
    }

    @Test
    void aDetailIsObjectedToForWhatItWouldDoToItsNeighbours() {
        Usage usage = usage(plan().box(8000, 4000).wall(4000, 0, 4000, 4000));
        List<Cell> partition = List.copyOf(usage.sketch().near(Box.around(new Point(4000, 2000), 1), Edge.class));
        assertThat(new Repairs(usage).objection(partition, "fire")).isEmpty();
        assertThat(new Repairs(usage)
                        .objection(partition, "glazing")
                        .orElseThrow()
                        .message())
                .contains("no joint for");
    }

    @Property(seed = "6", tries = 60, shrinking = ShrinkingMode.OFF)
    void repairsMendTheirFaultsAndMakeNoNewOnes(@ForAll long seed) {
        Sketch sketch = new Sketch(new Ids());
        Doodle doodle = new Doodle(seed, sketch);
        IntStream.range(0, 20).forEach(step -> doodle.edit());
        Set<String> before = faults(sketch);
        Repairs repairs = new Repairs(Usage.resolve(sketch, Walls.LIBRARY));
        Set<String> hopeless = new HashSet<>();
        for (String fault : before) {
            List<Repair> offered = repairs.of(fault);
            assertThat(offered)
                    .isSortedAccordingTo(
                            Comparator.comparingInt(repair -> repair.cells().size()));
            for (Repair repair : offered) {
                Change change = sketch.edit(repair::apply);
                assertThat(faults(sketch)).isSubsetOf(before).doesNotContain(fault);
                sketch.apply(change.inverse());
            }
            if (offered.isEmpty() || offered.get(0).cells().size() > 1) {
                hopeless.add(fault);
            }
        }
        sketch.edit(repairs.all()::apply);
        assertThat(faults(sketch))
                .isSubsetOf(before)
                .hasSizeLessThanOrEqualTo(Math.max(hopeless.size(), before.size() - 1));
    }

    private static Set<String> faults(Sketch sketch) {
        return Usage.resolve(sketch, Walls.LIBRARY).findings().stream()
                .map(Finding::cell)
                .collect(Collectors.toSet());
    }

    private static Usage usage(Draft draft) {
        return Usage.resolve(draft.sketch(), Walls.LIBRARY);
    }
}
