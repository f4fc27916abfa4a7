package poche.model.drawing;

/** The positions from one to another along an edge. */
record Interval(double start, double end) {
    /** What a contact spans of a vertex, which has no length. */
    static final Interval POINT = new Interval(0, 0);

    double middle() {
        return (start + end) / 2;
    }
}
