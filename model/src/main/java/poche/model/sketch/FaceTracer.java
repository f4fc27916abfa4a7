package poche.model.sketch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Point;
import poche.model.geometry.Tolerance;

/**
 * Finds the faces round the edges that changed. A counter-clockwise loop of sides is a face's shell; any other loop is
 * a hole in whatever lies to its west.
 */
final class FaceTracer {
    /** A closed walk with one face on its left. */
    private static final class Loop {
        final List<Side> sides = new ArrayList<>();
        boolean shell;

        @Nullable
        Side west;

        @Nullable
        List<Side> face;
    }

    private final Journal journal;
    private final Sketch sketch;
    private final Ids ids;
    private final Map<Side, Loop> loopOf = new HashMap<>();
    private final List<Loop> loops = new ArrayList<>();
    private final Set<String> oldFaces = new LinkedHashSet<>();
    private final Deque<Side> open = new ArrayDeque<>();

    FaceTracer(Journal journal, Ids ids) {
        this.journal = journal;
        this.sketch = journal.sketch();
        this.ids = ids;
    }

    void retrace(Set<String> edges, Set<String> faces, Set<String> loosened) {
        OutsideKeeping keeping = new OutsideKeeping(sketch);
        boolean kept = keeping.holds(edges, loosened);
        edges.forEach(edge -> Stream.of(new Side(edge, true), new Side(edge, false))
                .filter(side -> !kept || !sketch.faceOf(side).equals(Face.OUTSIDE))
                .forEach(open::add));
        faces.stream().filter(face -> !kept || !face.equals(Face.OUTSIDE)).forEach(this::reopen);
        traceAll();
        if (kept
                && !oldFaces.contains(Face.OUTSIDE)
                && loops.stream().anyMatch(loop -> loop.shell && keeping.swallows(loop.sides))) {
            reopen(Face.OUTSIDE);
            traceAll();
        }
        List<Side> outside = new ArrayList<>();
        List<Succession.Traced> traced = new ArrayList<>();
        for (Loop loop : loops) {
            if (loop.shell) {
                loop.face = new ArrayList<>();
                traced.add(new Succession.Traced(loop.sides, loop.face));
            }
        }
        loops.forEach(loop -> faceOf(loop, outside).addAll(loop.sides));
        new Succession(journal, ids).replace(oldFaces, traced, outside);
    }

    private void traceAll() {
        while (!open.isEmpty()) {
            Side side = open.remove();
            if (!loopOf.containsKey(side)) {
                trace(side);
            }
        }
    }

    private void reopen(String face) {
        if (!face.equals(Edge.UNTRACED) && oldFaces.add(face)) {
            open.addAll(sketch.boundary(face));
        }
    }

    private void trace(Side start) {
        Loop loop = new Loop();
        for (Side side = start; loopOf.putIfAbsent(side, loop) == null; side = sketch.next(side)) {
            loop.sides.add(side);
            reopen(sketch.faceOf(side));
        }
        loops.add(loop);
        Point origin = sketch.curve(start).from();
        // An edge that the loop runs both ways adds nothing, and is left out so that a tree's area is exactly zero.
        loop.shell = loop.sides.stream()
                        .filter(side -> !loop.equals(loopOf.get(side.twin())))
                        .mapToDouble(side -> sketch.curve(side).sweep(origin))
                        .sum()
                > 0;
        if (!loop.shell) {
            Point westmost = loop.sides.stream()
                    .map(side -> sketch.curve(side.edge()).westmost())
                    .min(Point::compareTo)
                    .orElseThrow();
            loop.west = sketch.sideWestOf(westmost.plus(new Point(-Tolerance.COINCIDENT / 10, 0)))
                    .orElse(null);
            if (loop.west == null) {
                reopen(Face.OUTSIDE);
            } else {
                open.add(loop.west);
            }
        }
    }

    /** Each step leads further west, so the walk ends at a shell or in the open. */
    private List<Side> faceOf(Loop start, List<Side> outside) {
        List<Loop> path = new ArrayList<>();
        Loop loop = start;
        while (loop.face == null && loop.west != null) {
            path.add(loop);
            loop = requireNonNull(loopOf.get(loop.west));
        }
        List<Side> face = loop.face == null ? outside : loop.face;
        path.forEach(each -> each.face = face);
        return face;
    }
}
