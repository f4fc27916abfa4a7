package poche.model.topology;

/** A point of a sum: a point of one summand, tagged so that equal points of the two stay apart. */
public sealed interface Either<A, B> {
    /** A point of the first summand. */
    record Left<A, B>(A value) implements Either<A, B> {}

    /** A point of the second summand. */
    record Right<A, B>(B value) implements Either<A, B> {}
}
