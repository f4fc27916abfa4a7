package poche.views.tool;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Point;
import poche.model.sketch.WallLabel;
import poche.views.snap.Snap;
import poche.views.viewport.Easel;
import poche.views.viewport.Pointer;

/** Draws a chain of walls, a click at each corner. */
public final class WallTool implements Tool {
    private final Bench bench;
    private final List<Point> corners = new ArrayList<>();
    private @Nullable Snap snap;

    public WallTool(Bench bench) {
        this.bench = bench;
    }

    @Override
    public String prompt() {
        return corners.isEmpty()
                ? "Click where the wall starts."
                : "Click the next corner. Esc or a double click ends the chain.";
    }

    @Override
    public void move(Pointer pointer) {
        Snap next = bench.snap(pointer, corners.isEmpty() ? null : last(), Set.of());
        snap = next;
        if (!corners.isEmpty()) {
            bench.document().preview(edit -> edit.wall(last(), next.at(), 0, WallLabel.AUTOMATIC));
        }
    }

    @Override
    public void press(Pointer pointer) {
        Point at = requireNonNull(snap).at();
        boolean ends = !corners.isEmpty() && (at.equals(last()) || at.equals(corners.get(0)));
        if (!corners.isEmpty()) {
            bench.document().edit("Draw wall", edit -> edit.wall(last(), at, 0, WallLabel.AUTOMATIC));
        }
        corners.add(at);
        if (ends) {
            cancel();
        }
    }

    @Override
    public void leave() {
        snap = null;
    }

    @Override
    public boolean cancel() {
        boolean drawing = !corners.isEmpty();
        corners.clear();
        return drawing;
    }

    @Override
    public void paint(Easel easel) {
        if (snap != null) {
            snap.paint(easel);
        }
    }

    private Point last() {
        return corners.get(corners.size() - 1);
    }
}
