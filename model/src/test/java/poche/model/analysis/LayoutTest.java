package poche.model.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import poche.model.building.Building;
import poche.model.building.Mark;
import poche.model.building.Project;
import poche.model.building.Storey;
import poche.model.format.project.Libraries;
import poche.model.geometry.Point;
import poche.model.library.Slot;
import poche.model.sketch.Ids;
import poche.model.sketch.WallLabel;
import poche.model.usage.Finding;
import poche.model.usage.Rule;

class LayoutTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "wardrobe|2835|2000|-90|The wardrobe blocks the door. (SE.1)",
                "wardrobe|4400|2000|90|The wardrobe blocks the door. (SS.3)",
                "wardrobe|6000|3897|180|The wardrobe blocks the window. (SS.3)",
                "side-table|1000|0|0|The side table runs into a wall. (CSE.1)",
                "side-table|1000|-2000|0|The side table is in no room. (CSE.1)",
                "wardrobe|1000|1000|180|There is no room to use the wardrobe: the place for that is in a wall, or outside. (SS.1)",
                "basin|2960|700|-90|The basin could only be used from the next room. (SS.4)"
            })
    void anItemInTheWrongPlaceIsNamedInPlainWords(String item, double x, double y, double degrees, String message) {
        assertThat(new Flat()
                        .opening(Slot.DOOR, 3500, 2000)
                        .opening(Slot.WINDOW, 6000, 4000)
                        .item(item, x, y, degrees)
                        .warnings(Rule.LAYOUT))
                .contains(message);
    }

    @Test
    void aLowThingStandsUnderAWindowAndTwoThingsTouch() {
        assertThat(new Flat()
                        .opening(Slot.WINDOW, 6000, 4000)
                        .item("counter", 6000, 3897.5, 180)
                        .item("cooker", 6600, 3897.5, 180)
                        .warnings(Rule.LAYOUT))
                .isEmpty();
    }

    @Test
    void aRefinementRemovesMergesAndDropsUntilNothingIsWrong() {
        Flat flat = new Flat()
                .item("sofa", 1500, 102.5, 0)
                .item("armchair", 1800, 102.5, 0)
                .item("counter", 6000, 102.5, 0)
                .item("cooker", 6000, 2202.5, 180)
                .item("wardrobe", 1000, 3000, 0);
        Analysis before = flat.analysis();
        Refinement refinement = Refinement.of(before.layout(0));
        assertThat(refinement.removed()).extracting(Violation::constraint).containsExactly("SE.1", "SS.1", "SS.2");
        assertThat(Constraints.check(refinement.layout())).isEmpty();
        List<Mark> marks = refinement.marks(before.building().plans().get(0), reserved());
        assertThat(flat.marks(marks).warnings(Rule.LAYOUT)).isEmpty();
        assertThat(Refinement.of(flat.analysis().layout(0))
                        .marks(flat.analysis().building().plans().get(0), reserved()))
                .isEqualTo(marks);
    }

    @Test
    void theVoronoiCellsOfARoomFillIt() {
        Analysis house = new Analysis(new Building(Libraries.example("masonry").plans()));
        SpaceLayout layout = Refinement.of(house.layout(0)).layout();
        assertThat(layout.subspaces().stream()
                        .mapToDouble(zone -> zone.shape().area())
                        .sum())
                .isCloseTo(
                        layout.spaces().stream()
                                .mapToDouble(space -> space.region().area())
                                .sum(),
                        within(1000.0));
        assertThat(layout.subspaces()).allMatch(zone -> zone.shape().contains(zone.position()));
    }

    /** As in the paper's figures 3a and 4: spaces that lack their boundaries, and a network that says less than the geometry. */
    @Test
    void aSublayoutBreaksTheConstraintsOnSpacesAndOnTheNetworkAndIsRefined() {
        SpaceLayout whole = new Flat().opening(Slot.DOOR, 3500, 2000).analysis().layout(0);
        SpaceLayout unbounded = new SpaceLayout(
                whole.spaces(), List.of(), whole.elements(), List.of(), whole.adjacent(), whole.attached());
        SpaceLayout unlinked =
                new SpaceLayout(whole.spaces(), whole.boundaries(), whole.elements(), List.of(), Set.of(), Set.of());
        assertThat(Constraints.check(unbounded))
                .extracting(Violation::constraint)
                .containsOnly("WSF.1", "NET", "ESE.2");
        assertThat(Constraints.check(unlinked))
                .extracting(Violation::constraint)
                .containsOnly("NET", "ESE.1");
        assertThat(Constraints.check(Refinement.of(unbounded).layout())).isEmpty();
        assertThat(Refinement.of(unlinked).layout().adjacent()).isEqualTo(whole.adjacent());

        SpaceLayout.WholeSpace twin = new SpaceLayout.WholeSpace(
                "twin", "its twin", whole.spaces().get(0).region());
        SpaceLayout doubled = new SpaceLayout(
                List.of(whole.spaces().get(0), twin), List.of(), List.of(), List.of(), Set.of(), Set.of());
        assertThat(Constraints.check(doubled)).extracting(Violation::constraint).contains("WS.1");
        assertThat(Refinement.of(doubled).layout().spaces()).isEmpty();
    }

    @Property(tries = 12, seed = "9")
    void theNetworkOfAnyPlanAgreesWithItsDrawing(@ForAll long seed) {
        Random random = new Random(seed);
        Flat flat = new Flat()
                .edit(edit -> IntStream.range(0, 4)
                        .forEach(i -> edit.wall(
                                new Point(random.nextInt(8000), random.nextInt(2) * -500),
                                new Point(random.nextInt(8000), 4000 + random.nextInt(300)),
                                random.nextInt(3) * 0.1,
                                WallLabel.AUTOMATIC)));
        assertThat(Constraints.check(flat.analysis().layout(0))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"masonry", "timber-frame", "concrete", "textbook"})
    void anExampleHasNoWarning(String example) {
        Analysis analysis = new Analysis(new Building(Libraries.example(example).plans()));
        assertThat(IntStream.range(0, analysis.building().plans().size())
                        .boxed()
                        .flatMap(storey -> Stream.concat(
                                analysis.building().findings(storey).stream(), analysis.findings(storey).stream())))
                .isEmpty();
    }

    private static Ids reserved() {
        Ids ids = new Ids();
        ids.reserve("m99");
        return ids;
    }

    @Test
    void aWindowAboveItsStoreyAndAStairIntoAClosedFloorAreWarnings() {
        Flat flat = new Flat().opening(Slot.WINDOW, 6000, 0);
        Storey low = new Storey("Ground", flat.sketch())
                .built("Ground", 2000)
                .marked(List.of(new Mark.Placed("m1", "stair", new Point(1500, 300), 0)));
        Storey upper = new Storey("Upper", new Flat().sketch());
        Project project = Project.empty(Libraries.standard()).with(List.of(low, upper));
        assertThat(Headroom.findings(new Building(project.plans()), 0).map(Finding::message))
                .satisfiesExactly(
                        message -> assertThat(message).contains("window reaches 100 mm above its storey"),
                        message -> assertThat(message).contains("runs into the floor above"));
        upper.sketch()
                .edit(edit -> edit.replace(
                        upper.sketch().faceAt(new Point(1500, 2000)).decked("void", null)));
        assertThat(Headroom.findings(new Building(project.plans()), 0)).hasSize(1);
    }
}
