package poche.model.topology;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** A function from one finite space to another. It need not be continuous: it can say where it is not. */
public final class SpaceMap<A, B> {
    private final FiniteSpace<A> domain;
    private final FiniteSpace<B> range;
    private final Map<A, B> images = new HashMap<>();
    private final Map<B, Set<A>> fibres = new HashMap<>();

    private SpaceMap(FiniteSpace<A> domain, FiniteSpace<B> range) {
        this.domain = domain;
        this.range = range;
    }

    /**
     * Tabulates a function.
     *
     * @throws IllegalArgumentException if it sends a point out of the range
     */
    public static <A, B> SpaceMap<A, B> of(FiniteSpace<A> domain, FiniteSpace<B> range, Function<A, B> function) {
        SpaceMap<A, B> map = new SpaceMap<>(domain, range);
        for (A point : domain.points()) {
            B image = function.apply(point);
            if (!range.points().contains(image)) {
                throw new IllegalArgumentException(point + " maps to " + image + ", which is not in the range");
            }
            map.images.put(point, image);
            map.fibres.computeIfAbsent(image, key -> new LinkedHashSet<>()).add(point);
        }
        return map;
    }

    public FiniteSpace<A> domain() {
        return domain;
    }

    public FiniteSpace<B> range() {
        return range;
    }

    public B apply(A point) {
        B image = images.get(point);
        if (image == null) {
            throw new IllegalArgumentException(point + " is not a point of the domain");
        }
        return image;
    }

    /** The points that map to this one. */
    public Set<A> fibre(B point) {
        return Collections.unmodifiableSet(fibres.getOrDefault(point, Set.of()));
    }

    public <C> SpaceMap<A, C> andThen(SpaceMap<B, C> next) {
        return of(domain, next.range, point -> next.apply(apply(point)));
    }

    /** The incidences of the domain whose images the range does not relate. */
    public List<Incidence<A>> discontinuities() {
        return domain.incidences().stream()
                .filter(pair -> !range.relates(apply(pair.cell()), apply(pair.boundary())))
                .toList();
    }

    public boolean isContinuous() {
        return discontinuities().isEmpty();
    }

    /**
     * Whether every connected subset of the range has a connected pre-image; the empty set counts as connected.
     *
     * <p>A connected set is a chain of related points, so it is enough to try each fibre, and each two fibres whose
     * points are related or are joined through points that have none.
     */
    public boolean isMonotone() {
        for (B point : fibres.keySet()) {
            Set<B> joined = FiniteSpace.reach(
                    List.of(point),
                    next -> next.equals(point) || !fibres.containsKey(next) ? related(next) : List.of());
            for (B other : joined) {
                Set<A> preImage = new HashSet<>(fibre(point));
                preImage.addAll(fibre(other));
                if (Constructions.subspace(domain, preImage::contains)
                                .domain()
                                .components()
                                .size()
                        > 1) {
                    return false;
                }
            }
        }
        return true;
    }

    private Collection<B> related(B point) {
        Set<B> related = new HashSet<>(range.closure(List.of(point)));
        related.addAll(range.star(List.of(point)));
        return related;
    }
}
