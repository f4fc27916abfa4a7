package poche.model.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import poche.model.building.Building;
import poche.model.building.Mark;
import poche.model.building.Project;
import poche.model.building.SheetSetup;
import poche.model.building.Storey;
import poche.model.format.gltf.GlbWriter;
import poche.model.format.ifc.IfcWriter;
import poche.model.format.project.Libraries;
import poche.model.format.sqlite.Database;
import poche.model.geometry.Box;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;
import poche.model.library.Detail;
import poche.model.library.Joinery;
import poche.model.library.Slot;
import poche.model.sheet.SheetSet;
import poche.model.sketch.Edge;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;
import poche.model.sketch.WallLabel;
import poche.model.usage.Finding;

/** Everything that can be asked of a building, asked of careless ones: crowded, askew, with openings and items anywhere. */
class AnyBuildingTest {
    @Property(tries = 8, seed = "9")
    void anyBuildingCanBeCheckedCutRefinedAndExported(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Project project = Project.empty(
                Libraries.bundled(Libraries.BUNDLED.get(random.nextInt(3))).orElseThrow());
        Point shift = random.nextInt(4) == 0 ? new Point(456_789_000, 5_431_234_000.0) : Point.ORIGIN;
        Supplier<Point> anywhere = () -> (random.nextBoolean()
                        ? new Point(random.nextInt(7) * 1000, random.nextInt(7) * 1000)
                        : new Point(random.nextInt(6000), random.nextInt(6000)))
                .plus(shift);
        Building building = new Building(project.with(IntStream.range(0, 1 + random.nextInt(2))
                        .mapToObj(i -> storey(project, random, anywhere))
                        .toList())
                .plans());
        Analysis analysis = new Analysis(building);
        List<Integer> storeys =
                IntStream.range(0, building.plans().size()).boxed().toList();
        for (int storey : storeys) {
            assertThat(analysis.findings(storey))
                    .noneMatch(Finding::isError)
                    .noneMatch(finding -> finding.message().matches(".*\\((NET|WS.1|WSF.1)\\)"));
            assertThat(Constraints.check(Refinement.of(analysis.layout(storey)).layout()))
                    .isEmpty();
        }
        assertThat(new SheetSet(building, storeys, SheetSetup.USUAL).unframed()).hasSize(2 * storeys.size());
        IfcWriter.write(building, storeys, project, Writer.nullWriter());
        GlbWriter.write(building, storeys, OutputStream.nullOutputStream());
        List<Object> overlapping = new ArrayList<>();
        Database.query(
                building,
                "select count(*) from rooms a, rooms b where a.id < b.id and overlap(a.id, b.id)",
                overlapping::addAll);
        assertThat(overlapping).endsWith(0);
    }

    private static Storey storey(Project project, Random random, Supplier<Point> anywhere) {
        Sketch sketch = new Sketch(project.ids());
        Point corner = anywhere.get();
        sketch.edit(edit -> Segment.along(Box.around(corner, 2500).ring().closed())
                .forEach(side -> edit.wall(side.from(), side.to(), 0, WallLabel.AUTOMATIC)));
        List<Mark> marks = new ArrayList<>(List.of(new Mark.Cut(
                project.ids().fresh("m"),
                anywhere.get(),
                anywhere.get().plus(new Point(random.nextInt(2) * 0.5, 7000)))));
        for (int i = 0; i < 6; i++) {
            Point from = anywhere.get();
            Point to = anywhere.get();
            if (from.distance(to) > 1) {
                sketch.edit(edit -> edit.wall(
                        from,
                        to,
                        random.nextInt(5) == 0 ? 0.2 : 0,
                        new WallLabel(random.nextInt(8) == 0 ? "divider" : null, null)));
            }
            List<Detail> items = project.library().suiting(Slot.ITEM);
            marks.add(new Mark.Placed(
                    project.ids().fresh("m"),
                    items.get(random.nextInt(items.size())).id(),
                    anywhere.get(),
                    45 * random.nextInt(8)));
        }
        for (Edge edge : sketch.all(Edge.class)) {
            Curve curve = sketch.curve(edge.id());
            boolean door = random.nextBoolean();
            if (curve.length() > 1500 && random.nextBoolean()) {
                sketch.edit(edit -> edit.opening(
                        new Opening(
                                "",
                                door ? Slot.DOOR : Slot.WINDOW,
                                null,
                                "",
                                0,
                                new Joinery.Size(800, 600 + random.nextInt(2600), door ? 0 : random.nextInt(1500)),
                                true,
                                true),
                        curve.middle(),
                        curve.tangent(0)));
            }
        }
        return new Storey("", sketch)
                .built("Storey", random.nextInt(6) == 0 ? 100 + random.nextInt(900) : 2800)
                .marked(marks);
    }
}
