package poche.model.topology;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The relational operators on finite spaces. Each returns its result together with the maps that define it. */
public final class Constructions {
    private Constructions() {}

    /** Selection. The result is the inclusion; its domain is the subspace. Order through dropped points is kept. */
    public static <T> SpaceMap<T, T> subspace(FiniteSpace<T> space, Predicate<T> selected) {
        Set<T> kept = space.points().stream().filter(selected).collect(Collectors.toCollection(LinkedHashSet::new));
        List<Incidence<T>> incidences = new ArrayList<>();
        for (T point : kept) {
            FiniteSpace.reach(space.boundary(point), next -> kept.contains(next) ? List.of() : space.boundary(next))
                    .stream()
                    .filter(kept::contains)
                    .forEach(lower -> incidences.add(new Incidence<>(point, lower)));
        }
        return inclusion(FiniteSpace.of(kept, incidences), space);
    }

    /** The finest topology on a set that makes the function continuous. The result's range is that space. */
    public static <A, B> SpaceMap<A, B> finalTopology(
            FiniteSpace<A> space, Collection<B> set, Function<A, B> function) {
        return SpaceMap.of(space, FiniteSpace.of(set, images(space, function)), function);
    }

    /** Identifies the points of equal class. The result is the projection; its range is the quotient space. */
    public static <A, B> SpaceMap<A, B> quotient(FiniteSpace<A> space, Function<A, B> classOf) {
        return finalTopology(space, space.points().stream().map(classOf).toList(), classOf);
    }

    /** The disjoint union, with its two injections. */
    public static <A, B> Cospan<A, B, Either<A, B>> sum(FiniteSpace<A> left, FiniteSpace<B> right) {
        return paste(left, Either.Left::new, right, Either.Right::new);
    }

    /** Pastes two spaces along their equal points, with the two inclusions. */
    public static <T> Cospan<T, T, T> union(FiniteSpace<T> left, FiniteSpace<T> right) {
        return paste(left, Function.identity(), right, Function.identity());
    }

    /** The common points, related where both spaces relate them, with the two inclusions. */
    public static <T> Span<T, T, T> intersection(FiniteSpace<T> left, FiniteSpace<T> right) {
        Span<Pair<T, T>, T, T> diagonal =
                join(left, right, point -> right.points().contains(point) ? List.of(point) : List.of());
        FiniteSpace<T> common = quotient(diagonal.space(), Pair::left).range();
        return new Span<>(inclusion(common, left), inclusion(common, right));
    }

    /** The product space, with its two projections. */
    public static <A, B> Span<Pair<A, B>, A, B> product(FiniteSpace<A> left, FiniteSpace<B> right) {
        List<Pair<A, B>> points = new ArrayList<>();
        List<Incidence<Pair<A, B>>> incidences = new ArrayList<>();
        for (A a : left.points()) {
            for (B b : right.points()) {
                Pair<A, B> point = new Pair<>(a, b);
                points.add(point);
                left.boundary(a).forEach(c -> incidences.add(new Incidence<>(point, new Pair<>(c, b))));
                right.boundary(b).forEach(d -> incidences.add(new Incidence<>(point, new Pair<>(a, d))));
            }
        }
        return projections(FiniteSpace.of(points, incidences), left, right);
    }

    /**
     * The subspace of the product where theta holds. Every pair is tested, but only those that pass are stored; where
     * an index can name a point's partners, {@link #join} saves the tests too.
     */
    public static <A, B> Span<Pair<A, B>, A, B> thetaJoin(
            FiniteSpace<A> left, FiniteSpace<B> right, BiPredicate<A, B> theta) {
        return join(
                left,
                right,
                a -> right.points().stream().filter(b -> theta.test(a, b)).toList());
    }

    /**
     * The pairs on which two maps into one space agree, found through the fibres of the second.
     *
     * @throws IllegalArgumentException if either map is not continuous
     */
    public static <A, B, I> Span<Pair<A, B>, A, B> fibreProduct(SpaceMap<A, I> left, SpaceMap<B, I> right) {
        for (SpaceMap<?, I> map : List.of(left, right)) {
            if (!map.isContinuous()) {
                throw new IllegalArgumentException(
                        "a map is discontinuous at " + map.discontinuities().get(0));
            }
        }
        return join(left.domain(), right.domain(), a -> right.fibre(left.apply(a)));
    }

    /** The theta-join that pairs each left point with its given partners. Its relation comes out transitive. */
    public static <A, B> Span<Pair<A, B>, A, B> join(
            FiniteSpace<A> left, FiniteSpace<B> right, Function<A, Collection<B>> partnersOf) {
        Map<A, Set<B>> partners = new HashMap<>();
        List<Pair<A, B>> points = new ArrayList<>();
        for (A a : left.points()) {
            Set<B> found = new LinkedHashSet<>(partnersOf.apply(a));
            partners.put(a, found);
            found.forEach(b -> points.add(new Pair<>(a, b)));
        }
        Map<A, Set<A>> leftClosures = new HashMap<>();
        Map<B, Set<B>> rightClosures = new HashMap<>();
        List<Incidence<Pair<A, B>>> incidences = new ArrayList<>();
        for (Pair<A, B> point : points) {
            Set<B> lower = rightClosures.computeIfAbsent(point.right(), b -> right.closure(List.of(b)));
            for (A c : leftClosures.computeIfAbsent(point.left(), a -> left.closure(List.of(a)))) {
                Set<B> paired = requireNonNull(partners.get(c));
                for (B d : paired.size() < lower.size() ? paired : lower) {
                    if (paired.contains(d) && lower.contains(d)) {
                        incidences.add(new Incidence<>(point, new Pair<>(c, d)));
                    }
                }
            }
        }
        return projections(FiniteSpace.of(points, incidences), left, right);
    }

    private static <A, B, S> Cospan<A, B, S> paste(
            FiniteSpace<A> left, Function<A, S> fromLeft, FiniteSpace<B> right, Function<B, S> fromRight) {
        List<S> points = Stream.concat(
                        left.points().stream().map(fromLeft),
                        right.points().stream().map(fromRight))
                .toList();
        List<Incidence<S>> incidences = new ArrayList<>(images(left, fromLeft));
        incidences.addAll(images(right, fromRight));
        FiniteSpace<S> space = FiniteSpace.of(points, incidences);
        return new Cospan<>(SpaceMap.of(left, space, fromLeft), SpaceMap.of(right, space, fromRight));
    }

    private static <A, B> List<Incidence<B>> images(FiniteSpace<A> space, Function<A, B> function) {
        return space.incidences().stream()
                .map(pair -> new Incidence<>(function.apply(pair.cell()), function.apply(pair.boundary())))
                .toList();
    }

    private static <T> SpaceMap<T, T> inclusion(FiniteSpace<T> part, FiniteSpace<T> whole) {
        return SpaceMap.of(part, whole, Function.identity());
    }

    private static <A, B> Span<Pair<A, B>, A, B> projections(
            FiniteSpace<Pair<A, B>> pairs, FiniteSpace<A> left, FiniteSpace<B> right) {
        return new Span<>(SpaceMap.of(pairs, left, Pair::left), SpaceMap.of(pairs, right, Pair::right));
    }
}
