package poche.model.topology;

/** A space with its two continuous maps onto the spaces that it was made from. */
public record Span<P, A, B>(SpaceMap<P, A> left, SpaceMap<P, B> right) {
    public FiniteSpace<P> space() {
        return left.domain();
    }
}
