package poche.views.library;

import org.jspecify.annotations.Nullable;
import poche.model.geometry.Point;
import poche.views.viewport.Easel;

/** A tool that takes two points, by two clicks or by a drag. */
abstract class SpanGesture implements Gesture {
    final Board board;
    private @Nullable Point first;

    SpanGesture(Board board) {
        this.board = board;
    }

    abstract void finish(Point from, Point to);

    abstract void show(Easel easel, Point from, Point to);

    @Override
    public final void press(Point at, boolean alone) {
        first = first == null ? at : first;
    }

    @Override
    public final void release(Point at) {
        Point from = first;
        if (from != null && !board.isNear(from, at)) {
            first = null;
            finish(from, at);
        }
    }

    @Override
    public final void paint(Easel easel, Point mouse) {
        if (first != null) {
            show(easel, first, mouse);
        }
        Gesture.mark(easel, board, board.snap(mouse));
    }
}
