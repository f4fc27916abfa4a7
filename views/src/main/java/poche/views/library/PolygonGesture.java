package poche.views.library;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import poche.model.geometry.Point;
import poche.model.library.Anchor;
import poche.model.sketch.EditException;
import poche.views.viewport.Easel;
import poche.views.viewport.Look;

/** Draws a region corner by corner. */
final class PolygonGesture implements Gesture {
    private final Board board;
    private final List<Anchor> corners = new ArrayList<>();

    PolygonGesture(Board board) {
        this.board = board;
    }

    @Override
    public String prompt() {
        return corners.size() < 3
                ? "Click the region's corners. They snap to the layer lines, and stay tied to them."
                : "Click the next corner, or the first to close the region.";
    }

    @Override
    public void press(Point at, boolean alone) {
        Anchor next = board.snap(at);
        if (corners.stream().noneMatch(corner -> board.isNear(board.place(corner), board.place(next)))) {
            corners.add(next);
        } else if (corners.size() > 2) {
            List<Anchor> closed = List.copyOf(corners);
            corners.clear();
            board.commit(
                    "Draw region",
                    board.drafting()
                            .draw(closed, board.brush())
                            .orElseThrow(() ->
                                    new EditException("A region must enclose something, and its sides cannot cross.")));
        }
    }

    @Override
    public void paint(Easel easel, Point mouse) {
        Anchor next = board.snap(mouse);
        easel.lines(
                List.of(Stream.concat(corners.stream(), Stream.of(next))
                        .map(board::place)
                        .toList()),
                easel.colour(Look.Role.SELECTED),
                2,
                false);
        Gesture.mark(easel, board, next);
    }
}
