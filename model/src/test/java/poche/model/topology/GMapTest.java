package poche.model.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GMapTest {
    /** Each word is a cell and then its boundary, a letter each. */
    static FiniteSpace<String> space(String cells) {
        return FiniteSpace.of(
                cells.replace(" ", "")
                        .chars()
                        .mapToObj(Character::toString)
                        .distinct()
                        .toList(),
                Stream.of(cells.split(" "))
                        .flatMap(word -> word.chars()
                                .skip(1)
                                .mapToObj(letter -> new Incidence<>(word.substring(0, 1), Character.toString(letter))))
                        .toList());
    }

    @Test
    void theCartographersTwoCountriesHaveSixteenDartsAndComeBack() {
        FiniteSpace<String> countries = space("Aacdf Bbdeg a12 b23 c14 d25 e36 f45 g56");
        GMap<List<String>> map = GMap.of(countries);
        assertThat(map.darts()).hasSize(16);
        assertThat(map.alpha(0, List.of("2", "d", "A"))).containsExactly("5", "d", "A");
        assertThat(map.alpha(2, List.of("2", "d", "A"))).containsExactly("2", "d", "B");
        assertThat(map.alpha(2, List.of("1", "a", "A"))).containsExactly("1", "a", "A");
        assertThat(Homeomorphism.between(countries, map.space())).isPresent();
    }

    @Test
    void aTetrahedronHasFourFactorialDarts() {
        List<Integer> faces = IntStream.range(1, 16).boxed().toList();
        FiniteSpace<Integer> simplex = FiniteSpace.of(
                faces,
                faces.stream()
                        .flatMap(a -> faces.stream().filter(b -> (a & b) == b).map(b -> new Incidence<>(a, b)))
                        .toList());
        assertThat(GMap.of(simplex).darts()).hasSize(24);
        assertThat(Homeomorphism.between(GMap.of(simplex).space(), simplex)).isPresent();
    }

    @Test
    void theLoopOfTwoDartsHasOneVertexAndOneEdge() {
        Map<String, String> swap = Map.of("a", "b", "b", "a");
        assertThat(Homeomorphism.between(
                        GMap.of(List.of("a", "b"), List.of(swap, swap)).space(), space("e1")))
                .isPresent();
        assertThatThrownBy(() -> GMap.of(List.of("a", "b"), List.of(Map.of("a", "b"))))
                .hasMessage("α0 is no involution at a");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "xac ybc zdc|3 cells of dimension 1 meet at [c]",
                "Aabc Bdef a12 b23 c31 d14 e45 f51|1 is pinched",
                "Aabc a12 b23 c31 d14|lacks a dimension",
                "ab ba|its own boundary"
            })
    void aSpaceThatIsNoManifoldIsRefusedWithTheReason(String cells, String reason) {
        assertThatThrownBy(() -> GMap.of(space(cells))).hasMessageContaining(reason);
    }

    @Test
    void aHexagonIsNotTwoTrianglesThoughEveryPointLooksAlike() {
        assertThat(Homeomorphism.between(space("a12 b23 c34 d45 e56 f61"), space("a12 b23 c31 d45 e56 f64")))
                .isEmpty();
        assertThat(Homeomorphism.between(space("ab bc"), space("xyz yz"))).isPresent();
    }

    @Property(tries = 60, seed = "9")
    void aSpaceIsHomeomorphicToItselfRenamed(@ForAll long seed) {
        Random random = new Random(seed);
        List<Integer> points = IntStream.range(0, 12).boxed().toList();
        List<Integer> names = new ArrayList<>(points);
        Collections.shuffle(names, random);
        List<Incidence<Integer>> pairs = Stream.generate(() -> new Incidence<>(random.nextInt(12), random.nextInt(12)))
                .limit(10)
                .toList();
        FiniteSpace<Integer> space = FiniteSpace.of(points, pairs);
        FiniteSpace<Integer> renamed = FiniteSpace.of(
                points,
                pairs.stream()
                        .map(pair -> new Incidence<>(names.get(pair.cell()), names.get(pair.boundary())))
                        .toList());
        SpaceMap<Integer, Integer> map = Homeomorphism.between(space, renamed).orElseThrow();
        assertThat(map.isContinuous()).isTrue();
        assertThat(SpaceMap.of(
                                renamed,
                                space,
                                point -> map.fibre(point).iterator().next())
                        .isContinuous())
                .isTrue();
    }

    @Test
    void theGallowsHasSixInterfacesAndTwoFreeEnds() {
        FunctionalNetwork<String> frame =
                new FunctionalNetwork<String>().end("column foot").end("beam hook");
        Stream.of("column 1", "beam 1", "column 2", "strut 2", "beam 3", "strut 3")
                .forEach(end -> frame.mate(end, "joint " + end));
        assertThat(frame.endsOf(end -> true)).containsExactly("column foot", "beam hook");
        assertThat(frame.endsOf(end -> end.startsWith("strut"))).containsExactly("strut 2", "strut 3");
        assertThatThrownBy(() -> frame.mate("beam 1", "beam hook")).isInstanceOf(IllegalArgumentException.class);
    }
}
