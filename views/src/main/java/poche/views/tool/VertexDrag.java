package poche.views.tool;

import java.util.Map;
import java.util.Set;
import poche.model.sketch.Edit;
import poche.model.sketch.Vertex;
import poche.views.snap.Snap;
import poche.views.viewport.Easel;
import poche.views.viewport.Pointer;

/** Moves one vertex, with its walls following. */
final class VertexDrag implements Tool {
    private final Bench bench;
    private final Vertex vertex;
    private Snap snap;

    VertexDrag(Bench bench, Vertex vertex) {
        this.bench = bench;
        this.vertex = vertex;
        this.snap = Snap.free(vertex.at());
    }

    @Override
    public String prompt() {
        return "Let go to put the vertex down. Alt turns snapping off; Esc gives up.";
    }

    @Override
    public void move(Pointer pointer) {
        snap = bench.snap(pointer, vertex.at(), Set.of(vertex.id()));
        bench.document().preview(this::steps);
    }

    @Override
    public void release(Pointer pointer) {
        bench.document().edit("Move vertex", this::steps);
    }

    @Override
    public void paint(Easel easel) {
        snap.paint(easel);
    }

    private void steps(Edit edit) {
        edit.move(Map.of(vertex.id(), snap.at()));
    }
}
