package poche.views.tool;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import poche.model.building.Mark;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.sketch.Cell;
import poche.model.sketch.Edge;
import poche.model.sketch.EditException;
import poche.model.sketch.Face;
import poche.model.sketch.Fragment;
import poche.model.sketch.Opening;
import poche.model.sketch.Vertex;
import poche.views.snap.Entry;
import poche.views.snap.MarkPicker;
import poche.views.snap.Picker;
import poche.views.viewport.Easel;
import poche.views.viewport.Gauge;
import poche.views.viewport.Pointer;

/** Picks cells, and starts the drag that suits what was pressed. */
final class SelectTool implements Tool {
    /** A press becomes a drag after this many pixels. */
    private static final double SLACK = 4;

    private final Bench bench;
    private final Operations operations;
    private @Nullable Cell under;
    private @Nullable Mark mark;
    private @Nullable Pointer pressed;
    private @Nullable Drag drag;

    SelectTool(Bench bench, Operations operations) {
        this.bench = bench;
        this.operations = operations;
    }

    @Override
    public String prompt() {
        if (drag != null) {
            return drag.prompt();
        }
        Cell only = only();
        if (only instanceof Edge) {
            return "Drag the wall, or type its length and press Enter: the end nearer the mouse moves. F flips it.";
        }
        if (only instanceof Opening) {
            return "Drag it along the wall, or type its width and press Enter. F flips its swing, H its hand.";
        }
        return "Click or drag a box to select; Shift adds. Drag a corner, a wall or an opening to move it. W draws walls.";
    }

    @Override
    public void move(Pointer pointer) {
        if (pressed == null) {
            under = Picker.cellAt(pointer, bench.document());
            mark = under instanceof Face
                    ? MarkPicker.markAt(pointer, bench.document()).orElse(null)
                    : null;
        } else if (drag == null && under != null && pointer.at().distance(pressed.at()) > SLACK * pointer.pixel()) {
            drag = mark == null ? dragOf(under, pressed) : new MarkDrag(bench, mark, pressed.at());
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
        Drag finished = drag;
        Pointer clicked = pressed;
        cancel();
        if (finished != null) {
            finished.drop();
        } else if (clicked != null && mark != null) {
            click(mark.id(), pointer.shift() || pointer.command());
            if (clicked.clicks() == 2 && mark instanceof Mark.Note note) {
                NoteTool.edit(bench, note);
            }
        } else if (clicked != null && under != null) {
            click(under.id(), pointer.shift() || pointer.command());
            if (clicked.clicks() == 2 && !pointer.shift()) {
                operations.editInPlace(under, pointer.at());
            }
        }
    }

    /** A length with a direction moves the selection, and a length alone resizes it. */
    @Override
    public void enter(Pointer pointer) {
        Entry entry = bench.entry(pointer);
        Cell only = only();
        if (drag != null) {
            release(pointer);
        } else if (entry.length().isPresent() && entry.degrees().isPresent()) {
            operations.nudge(Point.unit(Math.toRadians(entry.degrees().getAsDouble()))
                    .times(entry.length().getAsDouble()));
        } else if (entry.length().isPresent() && (only instanceof Edge || only instanceof Opening)) {
            operations.resize(only, entry.length().getAsDouble(), pointer.at());
        } else {
            throw new EditException("Select one wall, door or window to give it a size, or press W to draw.");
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
        Cell only = only();
        if (drag != null) {
            drag.paint(easel);
        } else if (only instanceof Edge edge) {
            Curve curve = bench.sketch().curve(edge.id());
            Gauge.along(easel, curve, 0, curve.length(), edge.left().equals(Face.OUTSIDE));
        } else if (only instanceof Opening opening) {
            Gauge.opening(easel, bench.sketch().curve(opening.edge()), opening);
        }
    }

    @Override
    public List<String> hovered() {
        return under == null || drag != null || under instanceof Face ? List.of() : List.of(under.id());
    }

    private @Nullable Cell only() {
        return bench.document().onlySelected().orElse(null);
    }

    /** Several cells move together, held by the vertex nearest to the mouse. */
    private Drag dragOf(Cell cell, Pointer from) {
        List<String> selected = bench.document().selectedIds();
        Set<String> together = Fragment.verticesOf(bench.sketch(), selected);
        if (selected.size() > 1
                && !together.isEmpty()
                && !(cell instanceof Face)
                && (selected.contains(cell.id()) || together.contains(cell.id()))) {
            return new VertexDrag(
                    bench,
                    together,
                    together.stream()
                            .map(id -> bench.sketch().vertex(id).at())
                            .min(Comparator.comparingDouble(from.at()::distance))
                            .orElseThrow(),
                    from.at());
        }
        if (cell instanceof Vertex vertex) {
            return new VertexDrag(bench, Set.of(vertex.id()), vertex.at(), vertex.at());
        }
        if (cell instanceof Edge edge) {
            return new WallDrag(bench, edge, from.at());
        }
        return cell instanceof Opening opening ? new OpeningDrag(bench, opening, from.at()) : new BoxDrag(bench, from);
    }

    private void click(String cell, boolean toggling) {
        List<String> cells = new ArrayList<>();
        if (toggling) {
            cells.addAll(bench.document().selectedIds());
            bench.document().selectedMarks().forEach(each -> cells.add(each.id()));
        }
        if (!cells.remove(cell) && !cell.equals(Face.OUTSIDE)) {
            cells.add(cell);
        }
        bench.document().select(cells);
    }
}
