package poche.views.library;

import java.util.List;
import poche.model.geometry.Point;
import poche.views.viewport.Easel;
import poche.views.viewport.Look;

/** Paints or removes the region that is clicked. */
final class RegionGesture implements Gesture {
    private final Board board;
    private final boolean removing;

    RegionGesture(Board board, boolean removing) {
        this.board = board;
        this.removing = removing;
    }

    @Override
    public String prompt() {
        return removing
                ? "Click a region to remove it. What lies under it shows again."
                : "Click a region to paint it with the material above.";
    }

    @Override
    public void press(Point at, boolean alone) {
        board.stencil()
                .areaAt(at)
                .ifPresent(area -> board.commit(
                        removing ? "Remove region" : "Paint region",
                        removing
                                ? board.drafting().remove(area)
                                : board.drafting().paint(area, board.brush())));
    }

    @Override
    public void paint(Easel easel, Point mouse) {
        board.stencil()
                .areaAt(mouse)
                .ifPresent(area -> board.stencil()
                        .ring(board.joint().areas().get(area))
                        .ifPresent(ring ->
                                easel.lines(List.of(ring.closed()), easel.colour(Look.Role.SELECTED), 2.5, false)));
    }
}
