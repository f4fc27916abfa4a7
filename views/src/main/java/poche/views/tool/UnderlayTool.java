package poche.views.tool;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import poche.model.building.Underlay;
import poche.model.geometry.Point;
import poche.model.sketch.EditException;
import poche.views.snap.Snap;
import poche.views.viewport.Easel;
import poche.views.viewport.Gauge;
import poche.views.viewport.Pointer;

/** Scales the underlay by two points and their true distance, or moves it from one point to another. */
final class UnderlayTool implements Tool {
    private final Bench bench;
    private final boolean scaling;
    private @Nullable Point first;
    private @Nullable Snap snap;
    private boolean done;

    UnderlayTool(Bench bench, boolean scaling) {
        this.bench = bench;
        this.scaling = scaling;
        underlay();
    }

    @Override
    public String prompt() {
        if (scaling) {
            return first == null
                    ? "To scale the underlay, click one end of a length that you know."
                    : "Click its other end, then type its true length.";
        }
        return first == null ? "Click a point of the underlay." : "Click where that point is to be.";
    }

    /** A point of a picture is where the mouse is, and not on the grid. */
    @Override
    public void move(Pointer pointer) {
        Snap near = bench.snap(pointer, null, Set.of());
        snap = (scaling || first == null) && (near.kind() == Snap.Kind.GRID || near.kind() == Snap.Kind.ALIGNMENT)
                ? Snap.free(pointer.at())
                : near;
    }

    @Override
    public void press(Pointer pointer) {
        Point at = requireNonNull(snap).at();
        Point from = first;
        if (from == null) {
            first = at;
        } else if (from.distance(at) > 0) {
            done = true;
            if (scaling) {
                bench.asker().ask(from.towards(at, 0.5), bench.units().length(from.distance(at)), typed -> {
                    Underlay scaled = underlay().scaled(from, bench.length(typed) / from.distance(at));
                    bench.document().setUnderlay("Scale underlay", scaled);
                    bench.camera()
                            .show(
                                    scaled.box(),
                                    pointer.window().width() / pointer.pixel(),
                                    pointer.window().height() / pointer.pixel());
                });
            } else {
                bench.document().setUnderlay("Move underlay", underlay().moved(at.minus(from)));
            }
        }
    }

    @Override
    public boolean isDone() {
        return done;
    }

    @Override
    public void paint(Easel easel) {
        if (snap != null) {
            if (first != null) {
                Gauge.between(easel, first, snap.at());
            }
            snap.paint(easel);
        }
    }

    private Underlay underlay() {
        return bench.document()
                .underlay()
                .orElseThrow(() -> new EditException("This storey has no underlay. Place one from the File menu."));
    }
}
