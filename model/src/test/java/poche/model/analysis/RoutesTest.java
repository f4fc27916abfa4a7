package poche.model.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import poche.model.building.Building;
import poche.model.drawing.WorkingDrawing;
import poche.model.format.project.Libraries;
import poche.model.library.Slot;
import poche.model.usage.Rule;

class RoutesTest {
    @Test
    void inTheDualADoorIsBoundedByItsRooms() {
        Flat flat = new Flat().opening(Slot.DOOR, 3500, 2000).opening(Slot.WINDOW, 6000, 4000);
        WorkingDrawing drawing = flat.analysis().building().plans().get(0).drawing();
        assertThat(Connectivity.of(drawing).boundary("o1")).containsOnly(flat.room(1000), flat.room(6000));
        assertThat(Connectivity.of(drawing).components()).hasSize(2);
        assertThat(Connectivity.daylit(drawing)).contains(flat.room(6000)).doesNotContain(flat.room(1000));
    }

    @Test
    void theWayOutRunsFromTheFarthestCornerThroughBothDoors() {
        Flat flat = new Flat().opening(Slot.DOOR, 3500, 2000).opening(Slot.DOOR, 1000, 0);
        // A walker's middle keeps 200 from each face, and is out at the wall's outer face.
        double expected = Math.hypot(7697.5 - 3765, 1697.5) + 530 + Math.hypot(3235 - 1000, 1697.5) + 625;
        assertThat(flat.analysis()
                        .routes()
                        .toExit(flat.room(6000))
                        .orElseThrow()
                        .length())
                .isCloseTo(expected, within(1.0));
        assertThat(flat.warnings(Rule.UNREACHABLE)).isEmpty();
    }

    @Test
    void aRouteGoesRoundAnItemAndARoomWithNoDoorHasNone() {
        Flat flat = new Flat().opening(Slot.DOOR, 1000, 0);
        double free =
                flat.analysis().routes().toExit(flat.room(1000)).orElseThrow().length();
        assertThat(flat.item("sofa", 1200, 1500, 0)
                        .analysis()
                        .routes()
                        .toExit(flat.room(1000))
                        .orElseThrow()
                        .length())
                .isGreaterThan(free + 500);
        assertThat(flat.warnings(Rule.UNREACHABLE))
                .containsExactly("No way leads out of the room. Give it a door, or clear the one that it has.");
    }

    @Test
    void theExamplesUpperRoomsAreLeftByItsStair() {
        Routes routes = new Analysis(new Building(Libraries.example("masonry").plans())).routes();
        assertThat(routes.rooms(1))
                .hasSize(7)
                .allSatisfy(room -> assertThat(
                                routes.toExit(room.id()).orElseThrow().steps())
                        .extracting(Routes.Step::storey)
                        .startsWith(1)
                        .endsWith(0));
        assertThat(routes.between(
                        routes.rooms(1).get(0).id(), routes.rooms(0).get(0).id()))
                .isPresent();
    }
}
