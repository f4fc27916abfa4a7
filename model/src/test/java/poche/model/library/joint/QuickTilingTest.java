package poche.model.library.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import poche.model.Walls;
import poche.model.geometry.Curve;
import poche.model.geometry.Tolerance;
import poche.model.library.Wall;

class QuickTilingTest {
    @Property(seed = "7", tries = 150, shrinking = ShrinkingMode.OFF)
    void theFastPathGivesTheCellsOfTheGeneralOne(@ForAll long seed) {
        Arrangement arrangement = arrangement(seed);
        Patch quick = arrangement.derive(true);
        Patch general = arrangement.derive(false);
        assertThat(quick.materials()).containsExactlyInAnyOrderElementsOf(general.materials());
        assertThat(stray(quick, general)).isLessThan(Tolerance.COINCIDENT);
        assertThat(stray(general, quick)).isLessThan(Tolerance.COINCIDENT);
        for (String material : general.materials()) {
            assertThat(area(quick, material)).isCloseTo(area(general, material), within(0.5));
        }
    }

    @Test
    void theFastPathTakesMostJoints() {
        assertThat(IntStream.range(0, 100)
                        .mapToObj(seed -> new Painter(arrangement(seed)))
                        .filter(painter -> QuickTiling.of(painter.lines(), List.of(), painter::materialAt)
                                .isPresent()))
                .hasSizeGreaterThan(75);
    }

    /** Arms at round angles, a hair off them, or anywhere. */
    private static Arrangement arrangement(long seed) {
        Random random = new Random(seed);
        List<Wall> walls = Walls.LIBRARY.walls().stream()
                .filter(wall -> !wall.layers().isEmpty())
                .toList();
        List<Arm> arms = new ArrayList<>();
        for (double degrees = 0; degrees < 330 && arms.size() <= Math.floorMod(seed, 5); ) {
            arms.add(new Arm(
                    Walls.LIBRARY.profile(
                            walls.get(random.nextInt(random.nextBoolean() ? 2 : walls.size())), random.nextBoolean()),
                    Math.toRadians(degrees),
                    Double.POSITIVE_INFINITY));
            degrees += 45 * (1 + random.nextInt(4))
                    + List.of(0.0, 0.0, 1e-3, 0.3, 10.0, 10.0).get(random.nextInt(6)) * (2 * random.nextDouble() - 1);
        }
        double[] cuts = new double[arms.size()];
        Arrays.fill(cuts, 3000);
        return Arrangement.plain(new Hub(arms), null, cuts, false);
    }

    private static double area(Patch patch, String material) {
        return IntStream.range(0, patch.materials().size())
                .filter(cell -> patch.materials().get(cell).equals(material))
                .mapToDouble(cell -> patch.regions().get(cell).area())
                .sum();
    }

    /** How far the ends and middles of one patch's edges lie from the other's edges. */
    private static double stray(Patch patch, Patch other) {
        return lines(patch)
                .flatMap(line -> Stream.of(line.from(), line.middle(), line.to()))
                .mapToDouble(point -> lines(other)
                        .mapToDouble(line -> line.distance(point))
                        .min()
                        .orElseThrow())
                .max()
                .orElseThrow();
    }

    private static Stream<Curve> lines(Patch patch) {
        return patch.edges().stream()
                .map(edge -> Curve.line(
                        patch.vertices().get(edge.from()), patch.vertices().get(edge.to())));
    }
}
