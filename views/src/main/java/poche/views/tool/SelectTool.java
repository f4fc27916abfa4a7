package poche.views.tool;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import poche.model.sketch.Cell;
import poche.model.sketch.Face;
import poche.model.sketch.Vertex;
import poche.views.snap.Picker;
import poche.views.viewport.Easel;
import poche.views.viewport.Pointer;

/** Picks cells, and starts the drag that suits what was pressed. */
public final class SelectTool implements Tool {
    /** A press becomes a drag after this many pixels. */
    private static final double SLACK = 4;

    private final Bench bench;
    private @Nullable Cell under;
    private @Nullable Pointer pressed;
    private @Nullable Tool drag;

    public SelectTool(Bench bench) {
        this.bench = bench;
    }

    @Override
    public String prompt() {
        return drag != null ? drag.prompt() : "Click to select, Shift-click to add. Drag a vertex to move it.";
    }

    @Override
    public void move(Pointer pointer) {
        if (pressed == null) {
            under = Picker.cellAt(pointer, bench.document());
        } else if (drag == null
                && under instanceof Vertex vertex
                && pointer.at().distance(pressed.at()) > SLACK * pointer.pixel()) {
            drag = new VertexDrag(bench, vertex);
        }
        if (drag != null) {
            drag.move(pointer);
        }
    }

    @Override
    public void press(Pointer pointer) {
        pressed = pointer;
    }

    @Override
    public void release(Pointer pointer) {
        Tool finished = drag;
        boolean clicked = pressed != null;
        cancel();
        if (finished != null) {
            finished.release(pointer);
        } else if (clicked && under != null) {
            click(under.id(), pointer.shift());
        }
    }

    @Override
    public void leave() {
        under = pressed == null ? null : under;
    }

    @Override
    public boolean cancel() {
        boolean dragging = drag != null;
        drag = null;
        pressed = null;
        return dragging;
    }

    @Override
    public void paint(Easel easel) {
        if (drag != null) {
            drag.paint(easel);
        }
    }

    @Override
    public List<String> hovered() {
        return under == null || drag != null || under instanceof Face ? List.of() : List.of(under.id());
    }

    private void click(String cell, boolean toggling) {
        List<String> cells = new ArrayList<>(toggling ? bench.document().selectedIds() : List.of());
        if (!cells.remove(cell) && !cell.equals(Face.OUTSIDE)) {
            cells.add(cell);
        }
        bench.document().select(cells);
    }
}
