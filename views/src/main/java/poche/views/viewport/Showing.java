package poche.views.viewport;

/** What a viewport shows. */
public enum Showing {
    SKETCH,
    DRAWING,
    BOTH;

    public boolean hasSketch() {
        return this != DRAWING;
    }

    public boolean hasDrawing() {
        return this != SKETCH;
    }
}
