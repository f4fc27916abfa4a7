package poche.model.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ComplexTest {
    @Test
    void theCubeHasItsCellsAndMeasures() {
        var cube = Shapes.tower(1);
        assertThat(counts(cube)).containsExactly(8, 12, 6, 1);
        assertThat(cube.unclosedCells()).isEmpty();
        assertThat(cube.bettiNumbers()).containsExactly(1, 0, 0, 0);
        assertThat(cube.cells())
                .allSatisfy(
                        cell -> assertThat(cube.measure(cell, Shapes::corner)).isCloseTo(1, within(1e-12)));
    }

    @Test
    void theTwoStoreyHouseHas12Vertices20Edges11FacesAnd2Solids() {
        var house = Shapes.tower(2);
        assertThat(counts(house)).containsExactly(12, 20, 11, 2);
        assertThat(house.unclosedCells()).isEmpty();
        assertThat(house.space().dimension()).isEqualTo(3);
        var slab = new Pair<>(new Pair<>(1, 1), 2);
        assertThat(house.space().star(List.of(slab))).hasSize(3).containsAll(house.cells(3));
    }

    @Test
    void aTetrahedronIsItsDeterminantOverSix() {
        Map<String, double[]> at = Map.of(
                "a",
                new double[] {1, 1, 1},
                "b",
                new double[] {3, 1, 1},
                "c",
                new double[] {1, 4, 1},
                "d",
                new double[] {7, -2, 6});
        Complex<String> tetrahedron = Shapes.simplices("abcd");
        assertThat(tetrahedron.measure("abcd", at::get)).isCloseTo(2 * 3 * 5 / 6.0, within(1e-12));
        assertThat(tetrahedron.measure("abc", at::get)).isCloseTo(3, within(1e-12));
        assertThat(tetrahedron.measure("bc", at::get)).isCloseTo(Math.sqrt(13), within(1e-12));
    }

    @Test
    void aBoxInFourDimensionsIsTheProductOfItsSides() {
        var box = Shapes.tower(1).times(Shapes.path(1));
        double content = box.measure(box.cells(4).get(0), vertex -> {
            double[] base = Shapes.corner(vertex.left());
            return new double[] {2 * base[0] + base[1], 3 * base[1], 5 * base[2], 3.5 * vertex.right()};
        });
        assertThat(content).isCloseTo(2 * 3 * 5 * 7, within(1e-9));
    }

    @Test
    void bettiNumbersCountPiecesTunnelsAndVoids() {
        assertThat(Shapes.circle(3).times(Shapes.circle(1)).bettiNumbers()).containsExactly(1, 2, 1);
        assertThat(Shapes.simplices("abc", "abd", "acd", "bcd", "x").bettiNumbers())
                .containsExactly(2, 0, 1);
        var projectivePlane = Complex.<String>builder()
                .cell("v", 0)
                .cell("e", 1)
                .cell("f", 2)
                .row("e", "v", -1)
                .row("e", "v", 1)
                .row("f", "e", 1)
                .row("f", "e", 1)
                .build();
        assertThat(projectivePlane.bettiNumbers()).containsExactly(1, 0, 0);
    }

    @Test
    void aFaceThatIsNotClosedIsNamed() {
        var open = Complex.<String>builder()
                .cell("a", 0)
                .cell("b", 0)
                .cell("e", 1)
                .cell("f", 2)
                .row("e", "a", -1)
                .row("e", "b", 1)
                .row("f", "e", 1)
                .build();
        assertThat(open.unclosedCells()).containsExactly("f");
        assertThatThrownBy(open::bettiNumbers).hasMessageContaining("f");
    }

    @Test
    void aRowThatSkipsADimensionMustHaveNoSign() {
        assertThat(Complex.<String>builder()
                        .cell("column", 0)
                        .cell("room", 2)
                        .row("room", "column", 0)
                        .build()
                        .space()
                        .relates("room", "column"))
                .isTrue();
        assertThatThrownBy(() -> Complex.<String>builder()
                        .cell("column", 0)
                        .cell("room", 2)
                        .row("room", "column", 1)
                        .build())
                .hasMessageContaining("cannot bound");
    }

    private static List<Integer> counts(Complex<?> complex) {
        return IntStream.rangeClosed(0, complex.dimension())
                .mapToObj(n -> complex.cells(n).size())
                .toList();
    }
}
