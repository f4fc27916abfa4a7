package poche.views.tool;

import java.util.List;
import poche.model.building.Mark;
import poche.model.geometry.Point;
import poche.views.viewport.Pointer;

/** Writes a note where it is clicked. */
final class NoteTool implements Tool {
    private final Bench bench;

    NoteTool(Bench bench) {
        this.bench = bench;
    }

    /** Asks for a note's text. One that is cleared goes. */
    static void edit(Bench bench, Mark.Note note) {
        bench.asker().ask(note.at(), note.text(), text -> {
            if (text.isBlank()) {
                bench.document().removeMarks(List.of(note.id()));
            } else {
                bench.document().putMark("Write note", new Mark.Note(note.id(), note.at(), text.strip()));
            }
        });
    }

    @Override
    public String prompt() {
        return "Click where the note starts, type it and press Enter.";
    }

    @Override
    public void press(Pointer pointer) {
        edit(
                bench,
                new Mark.Note(
                        bench.document().project().ids().fresh("m"),
                        new Point(
                                Math.rint(pointer.at().x()),
                                Math.rint(pointer.at().y())),
                        ""));
    }
}
