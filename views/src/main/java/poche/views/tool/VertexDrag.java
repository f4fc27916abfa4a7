package poche.views.tool;

import java.util.Set;
import poche.model.geometry.Motion;
import poche.model.geometry.Point;
import poche.model.sketch.Edit;
import poche.views.snap.Snap;
import poche.views.viewport.Easel;
import poche.views.viewport.Gauge;
import poche.views.viewport.Pointer;

/** Moves vertices together by one point, with their walls following. */
final class VertexDrag implements Drag {
    private final Bench bench;
    private final Set<String> vertices;
    private final Point handle;
    private final Point grip;
    private final Luggage luggage;
    private Snap snap;

    VertexDrag(Bench bench, Set<String> vertices, Point handle, Point grabbed) {
        this.grip = grabbed.minus(handle);
        this.bench = bench;
        this.vertices = vertices;
        this.luggage = Luggage.moving(bench, vertices);
        this.handle = handle;
        this.snap = Snap.free(handle);
    }

    @Override
    public String prompt() {
        return "Let go to put it down, or type the distance and press Enter. Alt turns snapping off; Esc gives up.";
    }

    @Override
    public void move(Pointer pointer) {
        snap = bench.snap(pointer.over(pointer.at().minus(grip)), handle, vertices);
        bench.document().preview(this::steps);
    }

    @Override
    public void drop() {
        bench.document().edit("Move", this::steps, marks -> luggage.moved(marks, Motion.shift(handle, snap.at())));
    }

    @Override
    public void paint(Easel easel) {
        if (vertices.size() == 1) {
            bench.sketch().star(vertices.iterator().next()).stream()
                    .map(bench.sketch()::curve)
                    .forEach(wall -> Gauge.along(easel, wall, 0, wall.length(), false));
        } else {
            Gauge.between(easel, handle, snap.at());
        }
        luggage.after(Motion.shift(handle, snap.at())).forEach(easel::item);
        snap.paint(easel);
    }

    private void steps(Edit edit) {
        edit.move(vertices, Motion.shift(handle, snap.at()));
    }
}
