package poche.model.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import poche.model.building.Building;
import poche.model.building.Solid;
import poche.model.format.project.Libraries;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;

class RelationTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0, 0, 100, EQUAL",
        "10, 10, 10, 50, CONTAIN",
        "0, 0, 0, 50, CONTAIN",
        "-10, -10, 0, 200, WITHIN",
        "50, 50, 50, 100, OVERLAP",
        "100, 0, 0, 100, TOUCH",
        "20, 20, 100, 30, TOUCH",
        "100, 100, 100, 100, TOUCH",
        "110, 0, 0, 100, DISJOINT",
        "0, 0, 110, 100, DISJOINT"
    })
    void bothMethodsNameEachOfTheSixPredicates(double x, double y, double z, double size, Relation expected) {
        Volume cube = new Volume(List.of(
                prism(new Box(0, 0, 100, 100).ring(), 0, 40),
                prism(new Box(0, 0, 30, 100).ring(), 40, 100),
                prism(new Box(30, 0, 100, 100).ring(), 40, 100)));
        Volume other = new Volume(List.of(prism(new Box(x, y, x + size, y + size).ring(), z, z + size)));
        assertThat(Facets.of(cube, other)).isEqualTo(expected);
        assertThat(Octree.of(cube, other, 1)).isEqualTo(expected);
    }

    @Test
    void aSmallGapTouchesWithinAToleranceOnly() {
        Volume wall = new Volume(List.of(prism(new Box(0, 0, 5000, 200).ring(), 0, 3000)));
        Volume cupboard = new Volume(List.of(prism(new Box(1000, 208, 2000, 800).ring(), 0, 2000)));
        assertThat(List.of(Facets.of(wall, cupboard), Octree.of(wall, cupboard, 2), Octree.of(wall, cupboard, 10)))
                .containsExactly(Relation.DISJOINT, Relation.DISJOINT, Relation.TOUCH);
    }

    @Property(tries = 100, seed = "9")
    void aGapOrAnOverlapWithinTheToleranceTouchesAtAnyAngle(@ForAll long seed) {
        Random random = new Random(seed);
        Point turn = Point.unit(random.nextDouble());
        double near = random.nextDouble(-9.9, 9.9);
        Volume wall =
                new Volume(List.of(prism(new Box(0, -200, 1500, 0).ring().map(point -> point.turned(turn)), 0, 900)));
        assertThat(Stream.of(near, 41.0, -41.0)
                        .map(gap -> Octree.of(
                                wall,
                                new Volume(List.of(prism(
                                        new Box(300, gap, 1200, 600).ring().map(point -> point.turned(turn)), 0, 700))),
                                10)))
                .containsExactly(Relation.TOUCH, Relation.DISJOINT, Relation.OVERLAP);
    }

    @Property(tries = 150, seed = "9")
    void theMethodsAgreeOnAnyTwoPilesOfBlocks(@ForAll long seed) {
        Random random = new Random(seed);
        Point turn = Point.unit(random.nextBoolean() ? 0 : random.nextDouble());
        List<Volume> two = Stream.generate(() -> new Volume(Stream.generate(() -> {
                            Point corner = new Point(100 * random.nextInt(3), 100 * random.nextInt(3));
                            double bottom = 100 * random.nextInt(2);
                            return prism(
                                    Box.of(List.of(
                                                    corner,
                                                    corner.plus(new Point(
                                                            100 + 200 * random.nextInt(2),
                                                            100 + 200 * random.nextInt(2)))))
                                            .ring()
                                            .map(point -> point.turned(turn)),
                                    bottom,
                                    bottom + 100 + 100 * random.nextInt(2));
                        })
                        .limit(1 + random.nextInt(3))
                        .toList()))
                .limit(2)
                .toList();
        assertThat(Octree.of(two.get(0), two.get(1), 8)).isEqualTo(Facets.of(two.get(0), two.get(1)));
    }

    private static Solid prism(Ring ring, double bottom, double top) {
        return new Solid(0, Solid.Kind.WALL, "", "", "", new Region(List.of(ring)), bottom, top);
    }

    @Test
    void inTheExampleNoWallOrWindowOverlapsARoomByEitherMethod() {
        Building house = new Building(Libraries.example("masonry").plans());
        Volumes volumes = new Volumes(house);
        Sketch ground = house.plans().get(0).drawing().sketch();
        Map<String, Edge> hosts = new TreeMap<>();
        ground.all(Opening.class).forEach(opening -> hosts.put(opening.id(), ground.edge(opening.edge())));
        ground.all(Edge.class).stream()
                .filter(edge -> edge.left().equals(Face.OUTSIDE) || edge.right().equals(Face.OUTSIDE))
                .forEach(edge -> hosts.put(edge.id(), edge));
        assertThat(hosts).hasSizeGreaterThan(20).allSatisfy((id, edge) -> {
            Volume part = volumes.of(id).orElseThrow();
            Volume room = volumes.of(edge.left().equals(Face.OUTSIDE) ? edge.right() : edge.left())
                    .orElseThrow();
            assertThat(List.of(Facets.of(part, room), Octree.of(part, room, 10)))
                    .containsOnly(Relation.TOUCH);
        });
    }
}
