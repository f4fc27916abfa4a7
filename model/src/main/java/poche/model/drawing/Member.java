package poche.model.drawing;

/** What a joint is made of: vertices and stretches of edges. */
sealed interface Member permits Member.Node, Stretch {
    String cell();

    /** A vertex. */
    record Node(String cell) implements Member {}
}
