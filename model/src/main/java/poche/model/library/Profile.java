package poche.model.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Curve;
import poche.model.geometry.Tolerance;

/**
 * A wall as it lies across a directed line: flipped or not, with each layer at its offset from the axis and its level.
 * A library has two for each wall, so they compare by identity.
 *
 * <p>Levels fall from the core outwards even where priorities do not. The core acts with the highest priority in it.
 * An outer layer acts with the highest priority from itself outwards, so that an air gap goes round a corner with the
 * brick that covers it, but never before the core.
 */
public final class Profile {
    private final Wall wall;
    private final boolean flipped;
    private final double[] offsets;
    private final Flank left;
    private final Flank right;
    private final Profile reversed;

    private Profile(Wall wall, double[] offsets, Flank left, Flank right, @Nullable Profile unflipped) {
        this.wall = wall;
        this.flipped = unflipped != null;
        this.offsets = offsets;
        this.left = left;
        this.right = right;
        this.reversed = unflipped != null
                ? unflipped
                : new Profile(wall, Arrays.stream(offsets).map(x -> -x).toArray(), right, left, this);
    }

    /** The core is the layers from the first to the last that is marked; if none is, those of highest priority. */
    public static Profile of(Wall wall) {
        List<Layer> layers = wall.layers();
        if (layers.isEmpty()) {
            return new Profile(wall, new double[1], new Flank(List.of()), new Flank(List.of()), null);
        }
        boolean marked = layers.stream().anyMatch(Layer::core);
        int priority = layers.stream()
                .filter(layer -> layer.core() || !marked)
                .mapToInt(Layer::priority)
                .max()
                .orElseThrow();
        int[] core = IntStream.range(0, layers.size())
                .filter(i -> marked ? layers.get(i).core() : layers.get(i).priority() == priority)
                .toArray();
        double[] depths = new double[layers.size() + 1];
        for (int i = 0; i < layers.size(); i++) {
            depths[i + 1] = depths[i] + layers.get(i).thickness();
        }
        int first = core[0];
        int last = core[core.length - 1];
        double axis = (depths[first] + depths[last + 1]) / 2;
        double[] offsets = Arrays.stream(depths)
                .map(depth -> Math.abs(axis - depth) < Tolerance.COINCIDENT ? 0 : axis - depth)
                .toArray();
        List<Slice> left = new ArrayList<>();
        List<Slice> right = new ArrayList<>();
        for (int i = 0; i < layers.size(); i++) {
            boolean inCore = first <= i && i <= last;
            if (offsets[i] > 0) {
                left.add(0, new Slice(layers.get(i), offsets[i], inCore));
            }
            if (offsets[i + 1] < 0) {
                right.add(new Slice(layers.get(i), -offsets[i + 1], inCore));
            }
        }
        int coreDepth = (int) Math.max(
                        left.stream().filter(Slice::core).count(),
                        right.stream().filter(Slice::core).count())
                - 1;
        Level top = new Level(priority, coreDepth);
        return new Profile(wall, offsets, flank(left, top), flank(right, top), null);
    }

    private record Slice(Layer layer, double outer, boolean core) {}

    private static Flank flank(List<Slice> slices, Level top) {
        Flank.Band[] bands = new Flank.Band[slices.size()];
        int cores = (int) slices.stream().filter(Slice::core).count();
        Level level = Level.OUTERMOST;
        for (int i = slices.size() - 1; i >= 0; i--) {
            Slice slice = slices.get(i);
            int priority = Math.max(slice.layer().priority(), level.priority());
            if (i == 0) {
                level = top;
            } else if (slice.core() || priority >= top.priority()) {
                level = new Level(top.priority(), cores - 1 - i);
            } else {
                level = new Level(priority, priority == level.priority() ? level.depth() + 1 : 0);
            }
            bands[i] = new Flank.Band(
                    slice.layer().material(),
                    i == 0 ? 0 : slices.get(i - 1).outer(),
                    slice.outer(),
                    level,
                    slice.core());
        }
        return new Flank(List.of(bands));
    }

    public Wall wall() {
        return wall;
    }

    public boolean flipped() {
        return flipped;
    }

    /** The same wall seen from the line's other end. */
    public Profile reversed() {
        return reversed;
    }

    /** This, or its reverse if that looks the same and is unflipped: the one by which joints are told apart. */
    public Profile canonical() {
        return flipped && left.equals(right) ? reversed : this;
    }

    public Flank left() {
        return left;
    }

    public Flank right() {
        return right;
    }

    public int layerCount() {
        return offsets.length - 1;
    }

    /** How far the wall's point of this index lies to the left of the line. */
    public double offset(int point) {
        return offsets[point];
    }

    /** The index of the wall's point that is so many places from the line's right-hand side, and the reverse. */
    public int fromRight(int places) {
        return flipped ? places : layerCount() - places;
    }

    /** The larger of the two sides' reaches. */
    public double halfWidth() {
        return Math.max(left.reach(), right.reach());
    }

    /** The level at which the wall enters a joint. */
    public Level top() {
        return left.bands().isEmpty() ? Level.OUTERMOST : left.bands().get(0).level();
    }

    public Stream<Level> levels() {
        return Stream.concat(left.bands().stream(), right.bands().stream()).map(Flank.Band::level);
    }

    /** Whether an arc is wide enough for this wall's layers to follow it without folding. */
    public boolean follows(Curve curve) {
        return Math.abs(curve.curvature()) * ((curve.curvature() > 0 ? left : right).reach() + Tolerance.PAST_MEETING)
                < 1;
    }

    @Override
    public String toString() {
        return wall.id() + (flipped ? "'" : "");
    }
}
