package poche.model.topology;

/** A point of a product or a join. */
public record Pair<A, B>(A left, B right) {}
