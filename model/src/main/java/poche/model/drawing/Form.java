package poche.model.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Ring;
import poche.model.library.Column;
import poche.model.library.joint.Arrangement;
import poche.model.library.joint.Hub;
import poche.model.library.joint.Patch;
import poche.model.library.joint.Post;
import poche.model.library.joint.Stencil;

/**
 * What all vertices with equal arms, column and drawn joint have in common, in the hub's coordinates. Forms compare by
 * identity. Safe for several threads.
 */
final class Form {
    /** Arms are taken to be this long until one is found to be too short for the result. */
    private static final double LONG = 100_000;

    private record Cuts(List<Double> distances, boolean blank) {}

    private final Hub hub;
    private final @Nullable Post post;
    private final @Nullable Stencil stencil;
    private final List<Ring> footprint;
    private final double[] reach;
    private final boolean concurrent;
    private final Map<Cuts, Patch> patches = new ConcurrentHashMap<>(2);

    /** The stencil is the drawn joint that stands for the hub, unless it becomes part of a compound joint. */
    Form(Hub hub, @Nullable Post post, @Nullable Stencil stencil) {
        this.hub = hub;
        this.post = post;
        this.stencil = stencil;
        Stream<Ring> column =
                post == null ? Stream.empty() : post.coats().stream().map(Column.Coat::outline);
        Stream<Ring> drawn = stencil == null
                ? Stream.empty()
                : stencil.joint().areas().stream().flatMap(area -> stencil.ring(area).stream());
        footprint = post == null && stencil == null
                ? hub.footprint()
                : Stream.of(hub.footprint().stream(), column, drawn)
                        .flatMap(rings -> rings)
                        .toList();
        double[] lengths = new double[hub.arms().size()];
        Arrays.fill(lengths, LONG);
        reach = Reach.of(hub.arms(), lengths, footprint);
        concurrent = hub.arms().stream().noneMatch(arm -> arm.profile().isShifted());
    }

    Hub hub() {
        return hub;
    }

    @Nullable
    Post post() {
        return post;
    }

    @Nullable
    Stencil stencil() {
        return stencil;
    }

    List<Ring> footprint() {
        return footprint;
    }

    /** Whether the middle of every arm's core passes through the hub's origin. */
    boolean isConcurrent() {
        return concurrent;
    }

    /** See {@link Reach}. The result may be shared. */
    double[] reach(double[] lengths) {
        for (int i = 0; i < lengths.length; i++) {
            if (reach[i] >= Math.min(LONG, lengths[i])) {
                return Reach.of(hub.arms(), lengths, footprint);
            }
        }
        return reach;
    }

    /** The derived joint with each arm cut straight at its distance. */
    Patch patch(List<Double> cuts, boolean blank) {
        if (patches.size() > 8) {
            patches.clear();
        }
        return patches.computeIfAbsent(
                new Cuts(cuts, blank),
                key -> Arrangement.plain(
                                hub, post, cuts.stream().mapToDouble(cut -> cut).toArray(), blank)
                        .derive());
    }
}
