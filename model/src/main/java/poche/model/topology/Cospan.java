package poche.model.topology;

/** A space with the two continuous maps into it from the spaces that it was made from. */
public record Cospan<A, B, S>(SpaceMap<A, S> left, SpaceMap<B, S> right) {
    public FiniteSpace<S> space() {
        return left.range();
    }
}
