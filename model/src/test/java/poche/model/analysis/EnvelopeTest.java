package poche.model.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import poche.model.building.Mark;
import poche.model.format.project.Libraries;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.library.Barrier;
import poche.model.library.Layer;
import poche.model.library.Library;
import poche.model.library.Slot;
import poche.model.library.Wall;
import poche.model.sketch.Edge;
import poche.model.sketch.WallLabel;
import poche.model.usage.Rule;

class EnvelopeTest {
    private static final Library MASONRY = Libraries.standard();

    @Test
    void aPartitionBetweenHeatedRoomsBreaksNothing() {
        assertThat(new Flat()
                        .opening(Slot.DOOR, 1000, 0)
                        .opening(Slot.WINDOW, 6000, 4000)
                        .warnings(Rule.ENVELOPE))
                .isEmpty();
    }

    @Test
    void aWallWithNoInsulationIsOneFindingAndItsJointsAreNot() {
        Wall bearing = (Wall) MASONRY.detail("bearing").orElseThrow();
        Flat flat = new Flat().in(MASONRY.with(bearing.between(List.of("room"), List.of("room", "open-air"))));
        flat.edit(edit -> edit.use(
                flat.sketch()
                        .near(Box.around(new Point(8000, 2000), 1), Edge.class)
                        .get(0)
                        .id(),
                "bearing"));
        assertThat(flat.warnings(Rule.ENVELOPE))
                .containsExactly(
                        "\"Bearing wall 205\" has no insulation, and stands between a heated room and the cold.");
    }

    @Test
    void aConcreteGardenWallThatRunsIntoTheInnerLeafIsABridgeAtItsJoint() {
        Wall garden = (Wall) MASONRY.detail("garden-wall").orElseThrow();
        Flat flat = new Flat()
                .in(MASONRY.with(garden.layered(List.of(new Layer("concrete", 200, 95, true)))))
                .edit(edit -> edit.wall(new Point(8000, 2000), new Point(11_000, 2000), 0, WallLabel.AUTOMATIC));
        assertThat(flat.analysis().leaks()).singleElement().satisfies(leak -> {
            assertThat(leak.barrier()).isEqualTo(Barrier.INSULATION);
            assertThat(flat.sketch().vertex(leak.finding().cell()).at()).isEqualTo(new Point(8000, 2000));
        });
    }

    @Test
    void aBareRoofShowsInSectionOnly() {
        Wall roof = (Wall) MASONRY.detail("roof").orElseThrow();
        Library bare = MASONRY.with(roof.layered(roof.layers().stream()
                .map(layer -> layer.material().equals("foam") ? layer.of("screed", null) : layer)
                .toList()));
        Flat flat = new Flat().in(bare);
        assertThat(flat.warnings(Rule.ENVELOPE)).isEmpty();
        assertThat(flat.mark(new Mark.Cut("s", new Point(1000, -1000), new Point(1000, 5000)))
                        .warnings(Rule.ENVELOPE))
                .singleElement()
                .asString()
                .contains("\"Warm roof 425\" has no insulation", "in section A–A");
    }
}
