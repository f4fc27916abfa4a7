package poche.model.topology;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A generalised map of dimension n: darts, and n + 1 involutions on them, of which any two that are not neighbours
 * commute. An i-cell is an orbit of all involutions but the i-th.
 */
public final class GMap<D> {
    /** A cell, as its dimension and its darts. */
    public record Orbit<D>(int dimension, Set<D> darts) {}

    private final Set<D> darts;
    private final List<Map<D, D>> involutions;

    private GMap(Set<D> darts, List<Map<D, D>> involutions) {
        this.darts = Collections.unmodifiableSet(darts);
        this.involutions = involutions;
    }

    /**
     * The map of some darts and involutions. A dart that an involution does not name is fixed by it.
     *
     * @throws IllegalArgumentException if one is no involution on the darts, or two that must commute do not
     */
    public static <D> GMap<D> of(Collection<D> darts, List<Map<D, D>> involutions) {
        GMap<D> map = new GMap<>(
                new LinkedHashSet<>(darts),
                involutions.stream().map(Map::copyOf).toList());
        for (int i = 0; i < involutions.size(); i++) {
            for (D dart : darts) {
                if (!map.darts.contains(map.alpha(i, dart))
                        || !map.alpha(i, map.alpha(i, dart)).equals(dart)) {
                    throw new IllegalArgumentException("α" + i + " is no involution at " + dart);
                }
                for (int k = 0; k < i - 1; k++) {
                    if (!map.alpha(i, map.alpha(k, dart)).equals(map.alpha(k, map.alpha(i, dart)))) {
                        throw new IllegalArgumentException("α" + k + " and α" + i + " do not commute at " + dart);
                    }
                }
            }
        }
        return map;
    }

    /**
     * The map whose darts are a space's cell tuples, each from a vertex up. An n-simplex has (n + 1)! of them.
     *
     * @throws IllegalArgumentException with the reason, if no generalised map gives the space back
     */
    public static <T> GMap<List<T>> of(FiniteSpace<T> space) {
        int top = space.dimension();
        List<List<T>> tuples = tuples(space, top);
        List<Map<List<T>, List<T>>> involutions = new ArrayList<>();
        for (int i = 0; i <= top; i++) {
            int place = i;
            Map<List<T>, List<T>> swap = new HashMap<>();
            tuples.stream()
                    .collect(Collectors.groupingBy(
                            tuple -> without(tuple, place), LinkedHashMap::new, Collectors.toList()))
                    .forEach((rest, alike) -> {
                        if (alike.size() > 2) {
                            throw new IllegalArgumentException("not a manifold: " + alike.size()
                                    + " cells of dimension " + place + " meet at " + rest + ": "
                                    + alike.stream()
                                            .map(tuple -> tuple.get(place))
                                            .toList());
                        }
                        swap.put(alike.get(0), alike.get(alike.size() - 1));
                        swap.put(alike.get(alike.size() - 1), alike.get(0));
                    });
            involutions.add(swap);
        }
        GMap<List<T>> map = of(tuples, involutions);
        Set<T> seen = new HashSet<>();
        for (Orbit<List<T>> orbit : map.space().points()) {
            T cell = orbit.darts().iterator().next().get(orbit.dimension());
            if (!seen.add(cell)) {
                throw new IllegalArgumentException("not a manifold: " + cell
                        + " is pinched or has a hole, so that its cell tuples fall into separate parts");
            }
        }
        return map;
    }

    public int dimension() {
        return involutions.size() - 1;
    }

    public Set<D> darts() {
        return darts;
    }

    /** The image of a dart under the i-th involution. */
    public D alpha(int i, D dart) {
        return involutions.get(i).getOrDefault(dart, dart);
    }

    /** The cells. Two are incident if their dimensions differ by one and they share a dart. */
    public FiniteSpace<Orbit<D>> space() {
        List<Orbit<D>> cells = new ArrayList<>();
        List<Incidence<Orbit<D>>> incidences = new ArrayList<>();
        Map<D, Orbit<D>> below = Map.of();
        for (int i = 0; i <= dimension(); i++) {
            int skipped = i;
            Map<D, Orbit<D>> own = new HashMap<>();
            for (D dart : darts) {
                if (!own.containsKey(dart)) {
                    Orbit<D> cell = new Orbit<>(
                            i,
                            FiniteSpace.reach(
                                    List.of(dart),
                                    next -> IntStream.rangeClosed(0, dimension())
                                            .filter(k -> k != skipped)
                                            .mapToObj(k -> alpha(k, next))
                                            .toList()));
                    cells.add(cell);
                    cell.darts().forEach(each -> own.put(each, cell));
                    cell.darts().stream()
                            .map(below::get)
                            .filter(Objects::nonNull)
                            .distinct()
                            .forEach(lower -> incidences.add(new Incidence<>(cell, lower)));
                }
            }
            below = own;
        }
        return FiniteSpace.of(cells, incidences);
    }

    /** The longest chains. Each must have a cell of every dimension. */
    private static <T> List<List<T>> tuples(FiniteSpace<T> space, int top) {
        Map<T, Set<T>> under = new HashMap<>();
        for (T cell : space.points()) {
            Set<T> lower = space.closure(space.boundary(cell));
            if (lower.contains(cell)) {
                throw new IllegalArgumentException("not a manifold: " + cell + " lies in its own boundary");
            }
            Set<T> next = new LinkedHashSet<>(space.boundary(cell));
            next.removeAll(space.closure(space.boundary(cell).stream()
                    .flatMap(side -> space.boundary(side).stream())
                    .toList()));
            under.put(cell, next);
        }
        List<List<T>> tuples = new ArrayList<>();
        Deque<List<T>> open = space.points().stream()
                .filter(cell -> space.star(List.of(cell)).size() == 1)
                .map(List::of)
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!open.isEmpty()) {
            List<T> chain = open.remove();
            Set<T> next = requireNonNull(under.get(chain.get(0)));
            next.forEach(cell ->
                    open.add(Stream.concat(Stream.of(cell), chain.stream()).toList()));
            if (next.isEmpty() && chain.size() <= top) {
                throw new IllegalArgumentException(
                        "not a manifold: the chain " + chain + " lacks a dimension of a space that has " + top);
            }
            if (next.isEmpty()) {
                tuples.add(chain);
            }
        }
        return tuples;
    }

    private static <T> List<T> without(List<T> tuple, int place) {
        return Stream.concat(tuple.subList(0, place).stream(), tuple.subList(place + 1, tuple.size()).stream())
                .toList();
    }
}
