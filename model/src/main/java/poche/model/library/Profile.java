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
 * The axis is the middle of the core, unless the profile has been shifted.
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

    private final double shift;
    private final double halfCore;
    private final Level top;

    private Profile(Wall wall, double[] offsets, Flank left, Flank right, Core core, @Nullable Profile unflipped) {
        this.wall = wall;
        this.flipped = unflipped != null;
        this.offsets = offsets;
        this.left = left;
        this.right = right;
        this.shift = core.shift();
        this.halfCore = core.half();
        this.top = core.level();
        this.reversed = unflipped != null
                ? unflipped
                : new Profile(wall, Arrays.stream(offsets).map(x -> -x).toArray(), right, left, core, this);
    }

    /** The core's half thickness and level, and how far to the wall's left of its middle the axis lies. */
    private record Core(double half, Level level, double shift) {}

    /** The core is the layers from the first to the last that is marked; if none is, those of highest priority. */
    public static Profile of(Wall wall) {
        return about(wall, 0);
    }

    /** The same wall about a line that lies so far to the left of this one, and within the wall. */
    public Profile shifted(double by) {
        if (by == 0) {
            return this;
        }
        return flipped ? about(wall, shift - by).reversed : about(wall, shift + by);
    }

    private static Profile about(Wall wall, double shift) {
        List<Layer> layers = wall.layers();
        if (layers.isEmpty()) {
            return new Profile(
                    wall,
                    new double[1],
                    new Flank(List.of()),
                    new Flank(List.of()),
                    new Core(0, Level.OUTERMOST, 0),
                    null);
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
        double axis = (depths[first] + depths[last + 1]) / 2 - shift;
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
        return new Profile(
                wall,
                offsets,
                flank(left, top),
                flank(right, top),
                new Core((depths[last + 1] - depths[first]) / 2, top, shift),
                null);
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
        return top;
    }

    public boolean isShifted() {
        return shift != 0;
    }

    /** Half the thickness of the core. */
    public double halfCore() {
        return halfCore;
    }

    public Stream<Level> levels() {
        return Stream.concat(left.bands().stream(), right.bands().stream()).map(Flank.Band::level);
    }

    /** Whether an arc is wide enough for this wall's layers to follow it without folding, with the axis so far to its left. */
    public boolean follows(Curve curve, double offset) {
        double inwards = curve.curvature() > 0 ? left.reach() + offset : right.reach() - offset;
        return Math.abs(curve.curvature()) * (inwards + Tolerance.PAST_MEETING) < 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Profile profile
                        && flipped == profile.flipped
                        && shift == profile.shift
                        && wall.equals(profile.wall));
    }

    @Override
    public int hashCode() {
        return 31 * wall.id().hashCode() + Double.hashCode(shift + 0.0) + (flipped ? 1 : 0);
    }

    @Override
    public String toString() {
        return wall.id() + (flipped ? "'" : "");
    }
}
