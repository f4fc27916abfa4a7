package poche.model.sketch;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import poche.model.geometry.Box;

/**
 * Tells when an edit has left the unbounded face as it was, so that its boundary, which grows with the plan, need not be
 * traced again. Edges that were moved or split still carry their old faces, and these are checked where they were touched.
 */
final class OutsideKeeping {
    private final Sketch sketch;

    OutsideKeeping(Sketch sketch) {
        this.sketch = sketch;
    }

    /** Whether the sides that are labelled outside still follow each other, pinch nowhere, and hang on unchanged ones. */
    boolean holds(Set<String> edges, Set<String> loosened) {
        Set<String> vertices = new HashSet<>(loosened);
        for (String id : edges) {
            Edge edge = sketch.edge(id);
            vertices.add(edge.from());
            vertices.add(edge.to());
            if (edge.left().equals(Face.OUTSIDE) && edge.right().equals(Face.OUTSIDE)) {
                return false;
            }
        }
        return vertices.stream().allMatch(this::hasOneOuterCornerAtMost) && areAnchored(edges);
    }

    /** Whether a shell now lies round something that stood in the open. */
    boolean swallows(List<Side> shell) {
        Set<String> own = shell.stream().map(sketch::origin).collect(Collectors.toSet());
        Box box = shell.stream().map(side -> sketch.curve(side.edge()).box()).reduce(Box.EMPTY, Box::union);
        return sketch.near(box, Vertex.class).stream()
                .filter(vertex -> !own.contains(vertex.id())
                        && sketch.star(vertex.id()).stream().anyMatch(this::isOutside))
                .anyMatch(vertex -> shell.stream()
                                        .flatMap(side -> sketch
                                                .curve(side.edge())
                                                .passes(vertex.at().y())
                                                .stream())
                                        .filter(pass -> pass.x() < vertex.at().x())
                                        .count()
                                % 2
                        == 1);
    }

    private boolean hasOneOuterCornerAtMost(String vertex) {
        int outer = 0;
        for (Side leaving : sketch.star(vertex)) {
            if (isOutside(leaving.twin()) != isOutside(sketch.next(leaving.twin()))) {
                return false;
            }
            outer += isOutside(leaving) ? 1 : 0;
        }
        return outer <= 1;
    }

    private boolean areAnchored(Set<String> edges) {
        Set<Side> anchored = new HashSet<>();
        for (String id : edges) {
            Side start = new Side(id, sketch.edge(id).left().equals(Face.OUTSIDE));
            for (Side side = start; isOutside(side) && edges.contains(side.edge()) && anchored.add(side); ) {
                side = sketch.next(side);
                if (side.equals(start)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isOutside(Side side) {
        return sketch.faceOf(side).equals(Face.OUTSIDE);
    }
}
