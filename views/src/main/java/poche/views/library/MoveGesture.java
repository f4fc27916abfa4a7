package poche.views.library;

import java.util.Comparator;
import java.util.Optional;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;
import poche.model.library.Anchor;
import poche.model.library.joint.Anchoring;
import poche.model.library.joint.Drafting;
import poche.views.viewport.Easel;
import poche.views.viewport.Look;

/** Chooses and drags a point. Dragging the middle of a side makes a new one. */
final class MoveGesture implements Gesture {
    private final Board board;
    private @Nullable Point grabbed;
    private @Nullable Drafting source;
    private boolean alone;
    private boolean moved;

    MoveGesture(Board board) {
        this.board = board;
    }

    @Override
    public String prompt() {
        return "Drag a point, or a side to give it one. With Alt only the uppermost region follows. Click a point to type its distances.";
    }

    @Override
    public void press(Point at, boolean onlyUppermost) {
        alone = onlyUppermost;
        moved = false;
        Optional<Anchor> corner = board.cornerAt(at);
        board.choose(corner.orElse(null));
        grabbed = corner.map(board::place).or(() -> onSide(at)).orElse(null);
        source = grabbed == null || corner.isPresent()
                ? board.drafting()
                : board.drafting()
                        .following(board.drafting()
                                .insert(Anchoring.exact(board.stencil()).anchor(grabbed)));
    }

    @Override
    public void drag(Point at) {
        if (grabbed != null && source != null && (moved || !board.isNear(grabbed, at))) {
            moved = true;
            board.tryOut(source.move(grabbed, board.anchoring().anchor(at), alone));
        }
    }

    @Override
    public void release(Point at) {
        if (moved && grabbed != null && source != null) {
            Anchor to = board.anchoring().anchor(at);
            board.choose(to);
            board.commit("Move point", source.move(grabbed, to, alone));
        }
        moved = false;
    }

    @Override
    public void paintGrips(Easel easel) {
        Color rim = easel.colour(Look.Role.AUTOMATIC);
        if (!moved) {
            board.corners().forEach(corner -> easel.dot(board.place(corner), 2.5, easel.colour(Look.Role.PAPER), rim));
            board.chosen()
                    .ifPresent(corner -> easel.dot(board.place(corner), 5, easel.colour(Look.Role.SELECTED), rim));
        }
    }

    @Override
    public void paint(Easel easel, Point mouse) {
        (moved ? Optional.of(board.anchoring().anchor(mouse)) : board.cornerAt(mouse))
                .ifPresent(anchor -> Gesture.mark(easel, board, anchor));
    }

    private Optional<Point> onSide(Point at) {
        return board.joint().areas().stream()
                .flatMap(area -> board.stencil().ring(area).stream())
                .flatMap(ring -> Segment.along(ring.closed()).stream())
                .filter(side -> side.length() > 1)
                .map(side -> Curve.line(side.from(), side.to()).nearest(at))
                .filter(point -> board.isNear(point, at))
                .min(Comparator.comparingDouble(at::distance));
    }
}
