package poche.model.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import poche.model.format.project.Libraries;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.WallLabel;
import poche.model.usage.Usage;

class GroupingTest {
    @Test
    void roomsMakeFlatsAndFlatsZonesByContinuousMaps() {
        Flat flat =
                new Flat().edit(edit -> edit.wall(new Point(6000, 0), new Point(6000, 4000), 0, WallLabel.AUTOMATIC));
        flat.edit(edit -> Map.of(1000, "West", 4000, "West", 7000, "East")
                .forEach((x, name) ->
                        edit.replace(flat.sketch().face(flat.room(x)).grouped(name, x == 4000 ? null : "Let"))));
        Grouping grouping = new Grouping(flat.analysis().building());
        assertThat(grouping.groups(Grouping.Level.FLAT))
                .filteredOn(group -> group.part().name().equals("West"))
                .singleElement()
                .satisfies(west -> {
                    assertThat(west.area()).isCloseTo(3795.0 * (6000 - 102.5 - 130 - 65), within(1.0));
                    assertThat(west.neighbours())
                            .extracting(Grouping.Part::name)
                            .containsExactly("East");
                });
        assertThat(grouping.groups(Grouping.Level.ZONE))
                .singleElement()
                .satisfies(zone -> assertThat(zone.rooms()).hasSize(3));
        assertThat(Grouping.Level.values())
                .allMatch(level -> grouping.partOf(level).isContinuous());
    }

    @Test
    void aGroupHasItsMembersFreeEnds() {
        Flat flat = new Flat();
        Usage usage = Usage.resolve(flat.sketch(), Libraries.standard());
        assertThat(Ends.of(usage, List.of(flat.room(1000))))
                .extracting(Ends.End::port)
                .hasSize(4)
                .anyMatch(port -> port.endsWith("side of Partition 130"));
        assertThat(Ends.of(usage, List.of(flat.room(1000), flat.room(6000))))
                .extracting(Ends.End::port)
                .filteredOn(port -> port.contains("side"))
                .hasSize(6)
                .containsOnly("left side of Cavity wall 425");
    }

    @Test
    void anEndThatNoPortTakesIsFree() {
        Flat flat = new Flat();
        String wall = flat.sketch()
                .near(Box.around(new Point(8000, 2000), 1), Edge.class)
                .get(0)
                .id();
        flat.edit(edit -> edit.use(wall, "partition"));
        assertThat(Ends.of(Usage.resolve(flat.sketch(), Libraries.standard()), List.of(wall)))
                .hasSize(4)
                .filteredOn(end -> end.port() == null)
                .extracting(Ends.End::other)
                .containsExactly(Face.OUTSIDE);
    }
}
