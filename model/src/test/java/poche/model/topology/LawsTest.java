package poche.model.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class LawsTest {
    /** Any relation on up to six points, cycles included. */
    @Provide
    Arbitrary<FiniteSpace<Integer>> spaces() {
        return Arbitraries.integers()
                .between(1, 6)
                .flatMap(size -> Arbitraries.integers()
                        .between(0, size * size - 1)
                        .list()
                        .ofMaxSize(7)
                        .map(codes -> FiniteSpace.of(
                                IntStream.range(0, size).boxed().toList(),
                                codes.stream()
                                        .map(code -> new Incidence<>(code / size, code % size))
                                        .toList())));
    }

    @Provide
    Arbitrary<Complex<String>> complexes() {
        return Arbitraries.subsetOf("a", "b", "c", "d", "e")
                .ofMinSize(1)
                .ofMaxSize(3)
                .map(set -> String.join("", new TreeSet<>(set)))
                .list()
                .ofMinSize(1)
                .ofMaxSize(6)
                .map(tops -> Shapes.simplices(tops.toArray(String[]::new)));
    }

    @Property(seed = "11")
    void closureIsIdempotentAndIsTheStarOfTheDual(@ForAll("spaces") FiniteSpace<Integer> space, @ForAll int mask) {
        Set<Integer> set = subset(space, mask);
        Set<Integer> closure = space.closure(set);
        assertThat(closure)
                .containsAll(set)
                .isEqualTo(space.closure(closure))
                .isEqualTo(space.dual().star(set));
        assertThat(space.dual().dimension()).isEqualTo(space.dimension());
        assertThat(space.components())
                .allSatisfy(
                        part -> assertThat(part).isEqualTo(space.closure(part)).isEqualTo(space.star(part)));
    }

    @Property(seed = "12")
    void aMapIsContinuousExactlyIfOpenSetsHaveOpenPreImages(
            @ForAll("spaces") FiniteSpace<Integer> from, @ForAll("spaces") FiniteSpace<Integer> to, @ForAll long seed) {
        var map = any(from, to, seed);
        boolean open = subsets(to)
                .map(to::star)
                .map(set -> preImage(map, set))
                .allMatch(set -> from.star(set).equals(set));
        assertThat(map.isContinuous()).isEqualTo(open);
    }

    @Property(seed = "13")
    void aMapIsMonotoneExactlyIfConnectedSetsHaveConnectedPreImages(
            @ForAll("spaces") FiniteSpace<Integer> from, @ForAll("spaces") FiniteSpace<Integer> to, @ForAll long seed) {
        var map = any(from, to, seed);
        assertThat(map.isMonotone())
                .isEqualTo(subsets(to)
                        .filter(set -> connected(to, set))
                        .allMatch(set -> connected(from, preImage(map, set))));
    }

    @Property(seed = "14")
    void aSetIsOpenInAQuotientExactlyIfItsPreImageIs(@ForAll("spaces") FiniteSpace<Integer> space) {
        var projection = Constructions.quotient(space, point -> point % 3);
        subsets(projection.range())
                .forEach(set -> assertThat(projection.range().star(set).equals(set))
                        .isEqualTo(space.star(preImage(projection, set)).equals(preImage(projection, set))));
    }

    @Property(seed = "15")
    void aSubspaceKeepsTheOrder(@ForAll("spaces") FiniteSpace<Integer> space, @ForAll int mask) {
        FiniteSpace<Integer> part =
                Constructions.subspace(space, subset(space, mask)::contains).domain();
        assertThat(order(part))
                .isEqualTo(order(space).stream()
                        .filter(pair -> part.points().containsAll(List.of(pair.cell(), pair.boundary())))
                        .collect(Collectors.toSet()));
    }

    @Property(seed = "16")
    void eachConstructionsMapsAreContinuous(
            @ForAll("spaces") FiniteSpace<Integer> a, @ForAll("spaces") FiniteSpace<Integer> b) {
        var sum = Constructions.sum(a, b);
        var union = Constructions.union(a, b);
        var meet = Constructions.intersection(a, b);
        var product = Constructions.product(a, b);
        assertThat(List.of(
                        sum.left(),
                        sum.right(),
                        union.left(),
                        union.right(),
                        meet.left(),
                        meet.right(),
                        product.left(),
                        product.right()))
                .allMatch(SpaceMap::isContinuous);
        assertThat(sum.space().components())
                .hasSize(a.components().size() + b.components().size());
        assertThat(product.space().dimension()).isEqualTo(a.dimension() + b.dimension());
        assertThat(order(meet.space()))
                .isEqualTo(order(a).stream().filter(order(b)::contains).collect(Collectors.toSet()));
    }

    @Property(seed = "17")
    void aJoinIsTheSubspaceOfTheProduct(
            @ForAll("spaces") FiniteSpace<Integer> a, @ForAll("spaces") FiniteSpace<Integer> b, @ForAll long bits) {
        BiPredicate<Integer, Integer> theta = (p, q) -> (bits * 0x9E3779B97F4A7C15L >> (6 * p + q + 8) & 1) == 0;
        var join = Constructions.thetaJoin(a, b, theta);
        assertThat(order(join.space()))
                .isEqualTo(order(Constructions.subspace(
                                Constructions.product(a, b).space(), pair -> theta.test(pair.left(), pair.right()))
                        .domain()));
        assertThat(List.of(join.left(), join.right())).allMatch(SpaceMap::isContinuous);
    }

    @Property(seed = "18", tries = 60)
    void aProductOfComplexesIsOneAndObeysKunneth(
            @ForAll("complexes") Complex<String> a, @ForAll("complexes") Complex<String> b) {
        var product = a.times(b);
        assertThat(product.unclosedCells()).isEmpty();
        int[] expected = new int[product.dimension() + 1];
        for (int i = 0; i <= a.dimension(); i++) {
            for (int j = 0; j <= b.dimension(); j++) {
                expected[i + j] += a.bettiNumbers().get(i) * b.bettiNumbers().get(j);
            }
        }
        assertThat(product.bettiNumbers())
                .isEqualTo(Arrays.stream(expected).boxed().toList());
        assertThat(expected[0]).isEqualTo(product.space().components().size());
    }

    private static SpaceMap<Integer, Integer> any(FiniteSpace<Integer> from, FiniteSpace<Integer> to, long seed) {
        Random random = new Random(seed);
        return SpaceMap.of(from, to, point -> random.nextInt(to.points().size()));
    }

    private static <T> Set<Incidence<T>> order(FiniteSpace<T> space) {
        return space.points().stream()
                .flatMap(a -> space.closure(List.of(a)).stream().map(b -> new Incidence<>(a, b)))
                .collect(Collectors.toSet());
    }

    private static boolean connected(FiniteSpace<Integer> space, Set<Integer> set) {
        return Constructions.subspace(space, set::contains)
                        .domain()
                        .components()
                        .size()
                <= 1;
    }

    private static Set<Integer> preImage(SpaceMap<Integer, Integer> map, Set<Integer> set) {
        return set.stream().flatMap(point -> map.fibre(point).stream()).collect(Collectors.toSet());
    }

    private static Stream<Set<Integer>> subsets(FiniteSpace<Integer> space) {
        return IntStream.range(0, 1 << space.points().size()).mapToObj(mask -> subset(space, mask));
    }

    private static Set<Integer> subset(FiniteSpace<Integer> space, int mask) {
        return space.points().stream().filter(point -> (mask >> point & 1) == 1).collect(Collectors.toSet());
    }
}
