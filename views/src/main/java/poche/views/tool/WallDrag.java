package poche.views.tool;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;
import poche.model.sketch.Edge;
import poche.model.sketch.Edit;
import poche.model.sketch.Sketch;
import poche.model.sketch.Sliding;
import poche.model.sketch.Vertex;
import poche.views.snap.Snap;
import poche.views.viewport.Easel;
import poche.views.viewport.Gauge;
import poche.views.viewport.Pointer;

/** Moves a wall parallel to itself, by a round distance or into line with a vertex. */
final class WallDrag implements Drag {
    private static final double REACH = 6;

    private final Bench bench;
    private final Curve curve;
    private final Point grabbed;
    private final Sliding sliding;
    private double distance;
    private Optional<Point> inLineWith = Optional.empty();

    WallDrag(Bench bench, Edge edge, Point grabbed) {
        this.bench = bench;
        this.curve = bench.sketch().curve(edge.id());
        this.grabbed = grabbed;
        this.sliding = new Sliding(bench.sketch(), edge.id());
    }

    @Override
    public String prompt() {
        return "Let go to put the wall down, or type how far it moves and press Enter. Esc gives up.";
    }

    @Override
    public void move(Pointer pointer) {
        double aim = curve.offset(pointer.at()) - curve.offset(grabbed);
        OptionalDouble typed = bench.entry(pointer).length();
        inLineWith = typed.isPresent() || pointer.free()
                ? Optional.empty()
                : bench.sketch().near(pointer.window(), Vertex.class).stream()
                        .filter(vertex -> !sliding.vertices().contains(vertex.id()))
                        .map(Vertex::at)
                        .filter(point -> Math.abs(curve.offset(point) - aim) < REACH * pointer.pixel())
                        .min(Comparator.comparingDouble(pointer.at()::distance));
        distance = typed.isPresent()
                ? typed.getAsDouble() * (aim < 0 ? -1 : 1)
                : inLineWith.map(curve::offset).orElse(pointer.free() ? aim : bench.rounded(aim));
        bench.document().preview(this::steps);
    }

    @Override
    public void drop() {
        bench.document().edit("Move wall", this::steps);
    }

    @Override
    public void paint(Easel easel) {
        Sketch sketch = bench.sketch();
        sliding.vertices().stream()
                .limit(2)
                .flatMap(vertex -> sketch.star(vertex).stream())
                .filter(side -> !sliding.vertices().contains(sketch.origin(side.twin())))
                .map(side -> sketch.curve(side.edge()))
                .forEach(wall -> Gauge.along(easel, wall, 0, wall.length(), false));
        Point at = curve.at(curve.along(grabbed), distance);
        Gauge.note(easel, at, easel.units().length(Math.abs(distance)));
        inLineWith.ifPresent(
                point -> new Snap(point, Snap.Kind.ALIGNMENT, List.of(new Segment(point, at))).paint(easel));
    }

    private void steps(Edit edit) {
        edit.move(sliding.targets(distance));
    }
}
