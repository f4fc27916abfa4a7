package poche.views.library;

import java.util.List;
import poche.model.geometry.Point;
import poche.model.geometry.Ring;
import poche.model.sketch.EditException;
import poche.views.viewport.Easel;
import poche.views.viewport.Gauge;
import poche.views.viewport.Look;

/** Draws a stud, a batten or a closer: a rectangle that stays square to its arm. */
final class RectangleGesture extends SpanGesture {
    RectangleGesture(Board board) {
        super(board);
    }

    @Override
    public String prompt() {
        return "Drag a rectangle. It stays square to the arm that it lies in.";
    }

    @Override
    void finish(Point from, Point to) {
        board.commit(
                "Draw rectangle",
                board.drafting()
                        .draw(board.anchoring().rectangle(from, to), board.brush())
                        .orElseThrow(
                                () -> new EditException("That rectangle has no area. Zoom in to draw a thin one.")));
    }

    @Override
    void show(Easel easel, Point from, Point to) {
        List<Point> corners =
                board.anchoring().rectangle(from, to).stream().map(board::place).toList();
        easel.lines(List.of(new Ring(corners).closed()), easel.colour(Look.Role.SELECTED), 2, false);
        Gauge.note(
                easel,
                to,
                easel.units().length(corners.get(0).distance(corners.get(1))) + " × "
                        + easel.units().length(corners.get(1).distance(corners.get(2))));
    }
}
