package poche.model.topology;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A finite set with an incidence relation. Its topology is that of the relation's reflexive, transitive closure: a set
 * is closed if it holds the boundary of each of its points. The relation may have cycles, as a quotient's can.
 *
 * <p>Every method throws {@link IllegalArgumentException} when given a point that is not in the space.
 */
public final class FiniteSpace<T> {
    private final Map<T, Set<T>> below = new LinkedHashMap<>();
    private final Map<T, Set<T>> above = new LinkedHashMap<>();

    private FiniteSpace() {}

    /** The space of the given points. Repeated and reflexive incidences are dropped. */
    public static <T> FiniteSpace<T> of(Collection<T> points, Collection<Incidence<T>> incidences) {
        FiniteSpace<T> space = new FiniteSpace<>();
        for (T point : points) {
            space.below.put(point, new LinkedHashSet<>());
            space.above.put(point, new LinkedHashSet<>());
        }
        for (Incidence<T> pair : incidences) {
            Set<T> down = row(space.below, pair.cell());
            Set<T> up = row(space.above, pair.boundary());
            if (!pair.cell().equals(pair.boundary())) {
                down.add(pair.boundary());
                up.add(pair.cell());
            }
        }
        return space;
    }

    public Set<T> points() {
        return Collections.unmodifiableSet(below.keySet());
    }

    public List<Incidence<T>> incidences() {
        List<Incidence<T>> pairs = new ArrayList<>();
        below.forEach((cell, boundary) -> boundary.forEach(point -> pairs.add(new Incidence<>(cell, point))));
        return Collections.unmodifiableList(pairs);
    }

    /** The points that the relation itself, not its closure, puts under this one. */
    public Set<T> boundary(T point) {
        return Collections.unmodifiableSet(row(below, point));
    }

    /** The smallest closed set that holds the points. */
    public Set<T> closure(Collection<T> points) {
        return reach(points, point -> row(below, point));
    }

    /** The smallest open set that holds the points. */
    public Set<T> star(Collection<T> points) {
        return reach(points, point -> row(above, point));
    }

    /** Whether the pair is in the reflexive, transitive closure of the relation. */
    public boolean relates(T cell, T boundary) {
        return row(above, boundary).contains(cell) || closure(List.of(cell)).contains(boundary);
    }

    /** The length of the longest strictly falling chain in the space; -1 if it is empty. */
    public int dimension() {
        return heights(points()).values().stream().max(Integer::compare).orElse(-1);
    }

    /** The length of the longest strictly falling chain from this point. */
    public int dimension(T point) {
        return requireNonNull(heights(closure(List.of(point))).get(point));
    }

    /** The connected components. */
    public List<Set<T>> components() {
        List<Set<T>> components = new ArrayList<>();
        Set<T> seen = new HashSet<>();
        for (T point : points()) {
            if (!seen.contains(point)) {
                Set<T> component = reach(
                        List.of(point),
                        next -> Stream.concat(row(below, next).stream(), row(above, next).stream())
                                .toList());
                seen.addAll(component);
                components.add(component);
            }
        }
        return Collections.unmodifiableList(components);
    }

    /** The same points with the relation reversed, so that open and closed sets change places. */
    public FiniteSpace<T> dual() {
        return of(
                points(),
                incidences().stream()
                        .map(pair -> new Incidence<>(pair.boundary(), pair.cell()))
                        .toList());
    }

    /** A point lies strictly under another exactly if its closure is a smaller part of the other's. */
    private Map<T, Integer> heights(Set<T> closed) {
        Map<T, Set<T>> closures = new LinkedHashMap<>();
        closed.forEach(point -> closures.put(point, closure(List.of(point))));
        List<T> rising = new ArrayList<>(closed);
        rising.sort(Comparator.comparingInt(point -> row(closures, point).size()));
        Map<T, Integer> heights = new HashMap<>();
        for (T point : rising) {
            Set<T> closure = row(closures, point);
            int height = 0;
            for (T lower : closure) {
                if (row(closures, lower).size() < closure.size()) {
                    height = Math.max(height, requireNonNull(heights.get(lower)) + 1);
                }
            }
            heights.put(point, height);
        }
        return heights;
    }

    static <T> Set<T> reach(Collection<T> start, Function<T, Collection<T>> step) {
        Set<T> found = new LinkedHashSet<>(start);
        Deque<T> open = new ArrayDeque<>(found);
        while (!open.isEmpty()) {
            for (T next : step.apply(open.remove())) {
                if (found.add(next)) {
                    open.add(next);
                }
            }
        }
        return Collections.unmodifiableSet(found);
    }

    private static <T> Set<T> row(Map<T, Set<T>> relation, T point) {
        Set<T> row = relation.get(point);
        if (row == null) {
            throw new IllegalArgumentException(point + " is not a point of the space");
        }
        return row;
    }
}
