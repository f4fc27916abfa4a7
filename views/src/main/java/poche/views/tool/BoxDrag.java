package poche.views.tool;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.paint.Color;
import poche.model.geometry.Box;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.geometry.Segment;
import poche.model.geometry.Tolerance;
import poche.model.sketch.Edge;
import poche.model.sketch.Sketch;
import poche.model.sketch.Vertex;
import poche.views.viewport.Easel;
import poche.views.viewport.Look;
import poche.views.viewport.Pointer;

/** Selects with a box. Dragged to the right it takes what lies wholly inside; to the left, all that it touches. */
final class BoxDrag implements Drag {
    private final Bench bench;
    private final Pointer start;
    private Point end;

    BoxDrag(Bench bench, Pointer start) {
        this.bench = bench;
        this.start = start;
        this.end = start.at();
    }

    @Override
    public String prompt() {
        return isCrossing() ? "Selects all that the box touches." : "Selects what lies wholly inside the box.";
    }

    @Override
    public void move(Pointer pointer) {
        end = pointer.at();
    }

    @Override
    public void drop() {
        Sketch sketch = bench.sketch();
        List<String> cells = new ArrayList<>(start.shift() ? bench.document().selectedIds() : List.of());
        for (Edge edge : sketch.near(box(), Edge.class)) {
            if (takes(sketch.curve(edge.id()))) {
                cells.add(edge.id());
            }
            sketch.openings(edge.id()).stream()
                    .filter(opening -> takes(sketch.curve(opening)))
                    .forEach(opening -> cells.add(opening.id()));
        }
        List<Vertex> vertices = sketch.near(box(), Vertex.class);
        boolean bare = cells.isEmpty();
        vertices.stream().filter(vertex -> bare || vertex.column() != null).forEach(vertex -> cells.add(vertex.id()));
        bench.document().select(cells);
    }

    @Override
    public void paint(Easel easel) {
        Color colour = easel.colour(isCrossing() ? Look.Role.GUIDE : Look.Role.AUTOMATIC);
        easel.areas(List.of(new Region(List.of(box().ring()))), colour.deriveColor(0, 1, 1, 0.1));
        easel.lines(List.of(box().ring().closed()), colour, 1, isCrossing());
    }

    private boolean isCrossing() {
        return end.x() < start.at().x();
    }

    private Box box() {
        return Box.of(List.of(start.at(), end));
    }

    private boolean takes(Curve curve) {
        Box box = box().grown(Tolerance.COINCIDENT);
        if (!isCrossing()) {
            return box.union(curve.box()).equals(box);
        }
        return box.contains(curve.from())
                || Segment.along(box.ring().closed()).stream()
                        .anyMatch(side -> !curve.crossings(Curve.line(side.from(), side.to()))
                                .isEmpty());
    }
}
