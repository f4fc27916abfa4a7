package poche.model.drawing;

/** What a joint is made of: vertices and stretches of edges. */
sealed interface Member permits Member.Node, Stretch {
    Body body();

    /** Its place among its body's members. */
    int index();

    default String cell() {
        return body().id;
    }

    /** A vertex. */
    record Node(Body body) implements Member {
        @Override
        public int index() {
            return 0;
        }
    }
}
