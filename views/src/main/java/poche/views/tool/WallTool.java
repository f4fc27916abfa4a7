package poche.views.tool;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.geometry.Tolerance;
import poche.model.library.Wall;
import poche.model.sketch.Change;
import poche.model.sketch.Edit;
import poche.model.sketch.EditException;
import poche.model.sketch.Vertex;
import poche.model.sketch.WallLabel;
import poche.views.viewport.Pointer;

/** Draws a chain of walls, a click at each corner. The chain ends where it meets a wall. */
final class WallTool extends PointTool {
    private final String name;
    private final Supplier<WallLabel> label;

    WallTool(Bench bench, String name, Supplier<WallLabel> label) {
        super(bench);
        this.name = name;
        this.label = label;
    }

    static WallTool forDividers(Bench bench) {
        Wall divider = bench.document().library().walls().stream()
                .filter(wall -> wall.layers().isEmpty())
                .findFirst()
                .orElseThrow(() -> new EditException("The library has no room divider: a wall with no layers."));
        return new WallTool(bench, "Draw divider", () -> new WallLabel(divider.id(), null));
    }

    @Override
    public String prompt() {
        return points.isEmpty()
                ? "Click where it starts. Over a wall, type the distance from that wall's nearer end."
                : "Click the next corner, or type a length and press Enter or an arrow key. F changes the alignment; Esc ends.";
    }

    @Override
    String name() {
        return name;
    }

    @Override
    Optional<Consumer<Edit>> steps(Point next, Pointer pointer) {
        return points.isEmpty() ? Optional.empty() : Optional.of(edit -> edit.wall(last(), next, 0, label.get()));
    }

    @Override
    void finished(Change change) {
        boolean met = bench.sketch().near(Box.around(last(), Tolerance.COINCIDENT), Vertex.class).stream()
                .anyMatch(vertex -> bench.sketch().star(vertex.id()).size() > 1);
        if (met || change.isEmpty()) {
            points.clear();
        }
    }

    /** The chain goes on from the corner before. */
    @Override
    public void undone() {
        if (!points.isEmpty()) {
            points.remove(points.size() - 1);
        }
    }

    @Override
    public boolean flip() {
        bench.fresh().nextAlign();
        return true;
    }
}
