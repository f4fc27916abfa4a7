package poche.model.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import poche.model.Draft;
import poche.model.Drawn;
import poche.model.Walls;
import poche.model.building.Building;
import poche.model.building.Mark;
import poche.model.building.Plan;
import poche.model.building.Project;
import poche.model.building.SheetSetup;
import poche.model.building.Storey;
import poche.model.building.Tie;
import poche.model.drawing.Element;
import poche.model.drawing.Room;
import poche.model.drawing.WorkingDrawing;
import poche.model.format.project.Libraries;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;
import poche.model.library.Slot;
import poche.model.sketch.Alignment;
import poche.model.sketch.Edge;
import poche.model.sketch.Sketch;
import poche.model.sketch.Sliding;

class SheetsTest {
    @Test
    void eachSideHasItsOpeningsItsWallsAndItsWhole() {
        Sketch sketch = Draft.plan()
                .box(8000, 4000)
                .wall(3000, 0, 3000, 4000)
                .door(5000, 0)
                .sketch();
        Map<Double, List<Long>> south = dimensions(sketch, List.of()).stream()
                .filter(each -> each.through().y() < -400 && each.direction().x() > 0.9)
                .sorted(Comparator.comparingDouble(each -> each.from().x()))
                .collect(Collectors.groupingBy(
                        each -> -each.through().y(),
                        TreeMap::new,
                        Collectors.mapping(each -> Math.round(2 * each.length()), Collectors.toList())));
        // In half millimetres.
        assertThat(south.values())
                .containsExactly(
                        List.of(9745L, 1800L, 5745L), List.of(850L, 5665L, 260L, 9665L, 850L), List.of(17_290L));
    }

    @Test
    void theWholeTakesInABowAndIsTheOutermostChain() {
        Sketch sketch = Draft.plan()
                .wall(0, 0, 8000, 0, "c200")
                .arc(8000, 0, 8000, 4000, 1, "c200")
                .wall(8000, 4000, 0, 4000, "c200")
                .wall(0, 4000, 0, 0, "c200")
                .wall(3000, 0, 3000, 4000, "c100")
                .sketch();
        assertThat(dimensions(sketch, List.of()).stream()
                        .filter(each ->
                                each.through().y() < -400 && each.direction().x() > 0.9)
                        .sorted(Comparator.comparingDouble(
                                        (Dimension each) -> -each.through().y())
                                .thenComparingDouble(each -> each.from().x()))
                        .map(each -> Math.round(each.length())))
                .startsWith(8100L, 2100L)
                .endsWith(10_200L);
    }

    @Test
    void aPartitionAtAnInnerCornerIsNotTheDetailOfATee() {
        Sketch sketch = Draft.plan()
                .loop(null, 0, 0, 8000, 0, 8000, 4000, 4000, 4000, 4000, 8000, 0, 8000)
                .wall(0, 4000, 4000, 4000)
                .sketch();
        assertThat(JointKinds.of(List.of(plan(sketch, List.of()))))
                .filteredOn(kind -> kind.get(0).arms().size() == 3)
                .hasSize(2);
    }

    @Test
    void aSkewFacadeIsMeasuredAlongItself() {
        assertThat(dimensions(Draft.plan().loop("c200", 0, 0, 4000, 0, 0, 3000).sketch(), List.of()))
                .anyMatch(each ->
                        Math.abs(each.direction().cross(new Point(0.8, -0.6))) < 1e-9 && each.length() > 5000);
    }

    @Test
    void aChainGoesThroughTheRoomsAndADimensionFollowsItsWalls() {
        Sketch sketch = Draft.plan().box(8000, 4000).wall(3000, 0, 3000, 4000).sketch();
        Edge partition =
                sketch.near(Box.around(new Point(3000, 2000), 1), Edge.class).get(0);
        Edge west = sketch.near(Box.around(new Point(0, 2000), 1), Edge.class).get(0);
        List<Mark> marks = List.of(
                new Mark.Chain("m1", new Point(-1000, 1000), new Point(9000, 1000)),
                new Mark.Distance(
                        "m2",
                        new Tie(west.id(), 0.25, Alignment.LEFT),
                        new Tie(partition.id(), 0.5, Alignment.LEFT),
                        0));
        sketch.edit(edit -> edit.move(new Sliding(sketch, partition.id()).targets(-500)));
        List<Dimension> all = dimensions(sketch, marks);
        assertThat(all.stream()
                        .filter(each -> each.through().y() == 1000)
                        .map(each -> each.figure().text()))
                .containsExactlyInAnyOrder("425", "3332.5", "130", "4332.5", "425");
        assertThat(all.stream()
                        .filter(each -> each.through().y() == 3000)
                        .map(each -> each.figure().text()))
                .containsExactly("3332.5");
    }

    @Test
    void aSectionLineBreaksOffForALabelAndItsEndStepsClearOfAnother() {
        Annotation annotation = new Annotation(10, Units.METRIC);
        annotation.block(new Box(950, -10, 1050, 10).ring());
        SectionMarks.lines(List.of(new Mark.Cut("m1", Point.ORIGIN, new Point(1000, 0))), annotation);
        annotation.add(Layers.NOTES, new Box(400, -10, 500, 10).ring(), plotter -> {});
        List<List<Point>> dashed = new ArrayList<>();
        annotation.plot(new Plotter() {
            @Override
            public double scale() {
                return 10;
            }

            @Override
            public void layer(String name) {}

            @Override
            public void fill(List<Region> regions, int colour) {}

            @Override
            public void text(Lettering lettering) {}

            @Override
            public void stroke(List<List<Point>> paths, Pen pen) {
                dashed.addAll(pen.equals(Pen.CALLOUT) ? paths : List.of());
            }
        });
        assertThat(dashed.stream().flatMap(List::stream).map(Point::x)).containsSubsequence(0.0, 397.5, 502.5, 1120.0);
    }

    @ParameterizedTest
    @CsvSource({"masonry, 50", "masonry, 100", "timber-frame, 50", "concrete, 100"})
    void noTwoLabelsCollide(String example, double scale) {
        Project project = Libraries.example(example);
        List<Ring> labels = new SheetSet(
                        new Building(project.plans()),
                        List.of(0),
                        project.setup().on(null, scale))
                .unframed()
                .get(0)
                .labels();
        assertThat(labels).hasSizeGreaterThan(40);
        for (int i = 0; i < labels.size(); i++) {
            Ring label = labels.get(i);
            assertThat(labels.subList(0, i)).noneMatch(other -> other.isNear(label, 0));
        }
    }

    @Test
    void jointsThatDifferOnlyInAngleOrHandShareADetail() {
        Sketch sketch = Draft.plan()
                .loop(null, 0, 0, 9000, 0, 8000, 3000, 4000, 3000, 4000, 6000, 0, 6000)
                .wall(2000, 0, 2500, 6000)
                .door(6000, 0)
                .sketch();
        assertThat(JointKinds.of(List.of(plan(sketch, List.of()))).stream()
                        .map(kind -> kind.get(0).title()))
                .containsExactly(
                        "Inner corner of Cavity wall",
                        "Jamb of Outside door in Cavity wall",
                        "Outer corner of Cavity wall",
                        "Tee of Cavity wall and Partition");
    }

    @Test
    void quantitiesAreMeasuredFromTheCells() {
        Plan plan = plan(
                Draft.plan()
                        .loop("c200", 0, 0, 4000, 0, 4000, 3000, 0, 3000)
                        .opening(Slot.WINDOW, 2000, 0, 1000, null)
                        .sketch(),
                List.of());
        List<Schedule> tables =
                Schedules.of(new Building(List.of(plan)), List.of(0), new Numbering(List.of(plan)), Units.METRIC);
        // 14 m of wall, 0.2 thick and 2.8 high, less an opening of 1 by 2.1.
        assertThat(tables.get(4).rows().get(0)).containsExactly("concrete", "2.6000", "7.420", "0.000");
        assertThat(tables.get(3).rows().get(0)).endsWith("14.00", "37.10");
    }

    @Test
    void insulationIsDrawnAlongItsLayerRoundCornersAndArcs() {
        Drawn drawn = Draft.plan()
                .wall(0, 0, 4000, 0)
                .arc(4000, 0, 0, 3000, 0.5, null)
                .wall(0, 3000, 0, 0)
                .draw();
        for (Element element : drawn.drawing().elements().stream()
                .filter(each -> !(each instanceof Room))
                .toList()) {
            List<Point> points = Batting.lines(element, "wool", 0).stream()
                    .flatMap(line -> line.subList(1, line.size() - 1).stream())
                    .toList();
            assertThat(points)
                    .isNotEmpty()
                    .allMatch(point -> drawn.at(point.x(), point.y()).equals("wool")
                            || drawn.at(point.x() + 0.3, point.y() + 0.1).equals("wool"));
        }
    }

    private static Plan plan(Sketch sketch, List<Mark> marks) {
        return new Plan(new Storey("Ground", sketch).marked(marks), WorkingDrawing.of(sketch, Walls.LIBRARY));
    }

    private static List<Dimension> dimensions(Sketch sketch, List<Mark> marks) {
        List<Dimension> found = new ArrayList<>();
        List<Plan> plans = List.of(plan(sketch, marks));
        new SheetSet(new Building(plans), List.of(0), SheetSetup.USUAL)
                .unframed()
                .get(0)
                .plot(new Plotter() {
                    @Override
                    public double scale() {
                        return 50;
                    }

                    @Override
                    public void layer(String name) {}

                    @Override
                    public void fill(List<Region> regions, int colour) {}

                    @Override
                    public void stroke(List<List<Point>> paths, Pen pen) {}

                    @Override
                    public void text(Lettering lettering) {}

                    @Override
                    public void dimension(Dimension dimension) {
                        found.add(dimension);
                    }
                });
        return found;
    }
}
