package poche.views.library;

import java.util.stream.Stream;
import poche.model.geometry.Point;
import poche.model.library.DrawnJoint;
import poche.views.viewport.Easel;

/** Adds a note where it is clicked. */
final class NoteGesture implements Gesture {
    private final Board board;
    private final Runnable added;

    NoteGesture(Board board, Runnable added) {
        this.board = board;
        this.added = added;
    }

    @Override
    public String prompt() {
        return "Click what the note is about, then type it. A note that is cleared goes.";
    }

    @Override
    public void press(Point at, boolean alone) {
        DrawnJoint joint = board.joint();
        board.commit(
                "Add note",
                joint.withNotes(Stream.concat(
                                joint.notes().stream(),
                                Stream.of(new DrawnJoint.Note(board.anchoring().anchor(at), "Note")))
                        .toList()));
        added.run();
    }

    @Override
    public void paint(Easel easel, Point mouse) {
        Gesture.mark(easel, board, board.anchoring().anchor(mouse));
    }
}
