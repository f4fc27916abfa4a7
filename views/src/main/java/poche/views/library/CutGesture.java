package poche.views.library;

import java.util.List;
import java.util.stream.Stream;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;
import poche.model.sketch.EditException;
import poche.views.viewport.Easel;
import poche.views.viewport.Look;

/** Cuts a region in two. */
final class CutGesture extends SpanGesture {
    CutGesture(Board board) {
        super(board);
    }

    @Override
    public String prompt() {
        return "Drag a line across a region to cut it in two. Then paint one part.";
    }

    @Override
    void finish(Point from, Point to) {
        Segment line = line(from, to);
        board.commit(
                "Cut region",
                board.drafting()
                        .cut(line.from(), line.to())
                        .orElseThrow(() -> new EditException("The middle of the line must lie inside a region.")));
    }

    @Override
    void show(Easel easel, Point from, Point to) {
        Segment line = line(from, to);
        easel.lines(List.of(List.of(line.from(), line.to())), easel.colour(Look.Role.SELECTED), 2, true);
    }

    /** A line that is nearly along or across an arm is made exactly so. */
    private Segment line(Point from, Point to) {
        Point start = board.place(board.snap(from));
        Point end = board.place(board.snap(to));
        return new Segment(
                start,
                board.stencil().spokes().stream()
                        .flatMap(spoke ->
                                Stream.of(spoke.direction(), spoke.direction().left()))
                        .map(unit -> start.plus(unit, unit.dot(end.minus(start))))
                        .filter(foot -> board.isNear(foot, end))
                        .findFirst()
                        .orElse(end));
    }
}
