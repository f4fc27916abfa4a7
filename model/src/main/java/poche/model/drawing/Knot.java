package poche.model.drawing;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Box;
import poche.model.geometry.Placement;
import poche.model.geometry.Ring;
import poche.model.geometry.Tolerance;
import poche.model.library.Column;
import poche.model.library.joint.Hub;
import poche.model.library.joint.Post;
import poche.model.library.joint.Stencil;
import poche.model.sketch.Side;

/**
 * A vertex's hub in its place.
 *
 * @param arms the side of each of the hub's arms
 * @param stencil the drawn joint that stands for the hub, unless it becomes part of a compound joint
 */
record Knot(
        String id,
        Hub hub,
        Placement placement,
        List<Side> arms,
        @Nullable Post post,
        @Nullable Stencil stencil) {
    Knot with(Post column) {
        return new Knot(id, hub, placement, arms, column, stencil);
    }

    Knot with(Stencil drawn) {
        return new Knot(id, hub, placement, arms, post, drawn);
    }

    /** Whether the middle of every arm's core passes through the hub's origin. */
    boolean isConcurrent() {
        return hub.arms().stream().noneMatch(arm -> arm.profile().isShifted());
    }

    List<Ring> footprint() {
        Stream<Ring> column =
                post == null ? Stream.empty() : post.coats().stream().map(Column.Coat::outline);
        Stream<Ring> drawn = stencil == null
                ? Stream.empty()
                : stencil.joint().areas().stream().flatMap(area -> stencil.ring(area).stream());
        return Stream.of(hub.footprint().stream(), column, drawn)
                .flatMap(rings -> rings)
                .map(ring -> ring.map(placement::apply))
                .toList();
    }

    Box box() {
        return footprint().stream().map(Ring::box).reduce(Box.EMPTY, Box::union).grown(Tolerance.CLEARANCE);
    }
}
