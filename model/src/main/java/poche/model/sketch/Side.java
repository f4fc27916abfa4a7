package poche.model.sketch;

/** An edge taken in one direction. It leaves one vertex, and has one face on its left: an end of both. */
public record Side(String edge, boolean forward) {
    public Side twin() {
        return new Side(edge, !forward);
    }
}
