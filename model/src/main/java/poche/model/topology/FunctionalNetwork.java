package poche.model.topology;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Units with ends, which interfaces mate in pairs. An end that is in no interface is free. */
public final class FunctionalNetwork<E> {
    private final Set<E> ends = new LinkedHashSet<>();
    private final Map<E, E> mates = new HashMap<>();

    /** Adds an end, which is free unless it has been mated. */
    public FunctionalNetwork<E> end(E end) {
        ends.add(end);
        return this;
    }

    /**
     * Adds two ends and their interface.
     *
     * @throws IllegalArgumentException if they are the same, or one has another mate
     */
    public FunctionalNetwork<E> mate(E one, E other) {
        if (one.equals(other)
                || !mates.getOrDefault(one, other).equals(other)
                || !mates.getOrDefault(other, one).equals(one)) {
            throw new IllegalArgumentException(one + " cannot be mated with " + other);
        }
        mates.put(one, other);
        mates.put(other, one);
        return end(one).end(other);
    }

    public Optional<E> mateOf(E end) {
        return Optional.ofNullable(mates.get(end));
    }

    /** The ends of a group: those of its members that are free within it. The test says which ends its members have. */
    public List<E> endsOf(Predicate<E> member) {
        return ends.stream()
                .filter(member)
                .filter(end -> mateOf(end).filter(member).isEmpty())
                .toList();
    }
}
