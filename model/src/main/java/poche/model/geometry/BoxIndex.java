package poche.model.geometry;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds items by their boxes while they come and go: a stack of hashed grids, each item filed once, in the grid whose
 * squares are just larger than it is.
 *
 * <p>JTS's packed trees cannot be edited, and its quadtree keeps everything that straddles an axis near the root, so
 * that a query on a plan of n walls reads √n of them.
 */
public final class BoxIndex<T> {
    private static final int FINEST = 9;

    private record Square(long x, long y) {
        @Override
        public int hashCode() {
            return Long.hashCode(x * 0x9E3779B97F4A7C15L + y);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Square square && square.x == x && square.y == y;
        }
    }

    private record Entry<T>(T item, Box box) {}

    private final Map<Integer, Map<Square, List<Entry<T>>>> grids = new TreeMap<>();
    private final Map<T, Entry<T>> entries = new HashMap<>();

    /** Files an item, or moves it if it is filed already. */
    public void put(T item, Box box) {
        remove(item);
        if (!box.isEmpty()) {
            Entry<T> entry = new Entry<>(item, box);
            entries.put(item, entry);
            grids.computeIfAbsent(level(box), key -> new HashMap<>())
                    .computeIfAbsent(square(box), key -> new ArrayList<>(2))
                    .add(entry);
        }
    }

    public void remove(T item) {
        Entry<T> entry = entries.remove(item);
        if (entry != null) {
            Map<Square, List<Entry<T>>> grid = requireNonNull(grids.get(level(entry.box())));
            List<Entry<T>> bucket = requireNonNull(grid.get(square(entry.box())));
            bucket.remove(entry);
            if (bucket.isEmpty()) {
                grid.remove(square(entry.box()));
            }
        }
    }

    /** The items whose boxes meet this one, in no particular order. */
    public List<T> near(Box box) {
        List<T> found = new ArrayList<>();
        grids.forEach((level, grid) -> {
            long left = step(box.minX(), level) - 1;
            long right = step(box.maxX(), level);
            long bottom = step(box.minY(), level) - 1;
            long top = step(box.maxY(), level);
            if ((right - left + 1.0) * (top - bottom + 1.0) > grid.size()) {
                grid.values().forEach(bucket -> collect(bucket, box, found));
                return;
            }
            for (long x = left; x <= right; x++) {
                for (long y = bottom; y <= top; y++) {
                    collect(grid.getOrDefault(new Square(x, y), List.of()), box, found);
                }
            }
        });
        return found;
    }

    /** The box of all items. This reads them all. */
    public Box bounds() {
        return entries.values().stream().map(Entry::box).reduce(Box.EMPTY, Box::union);
    }

    private static <T> void collect(List<Entry<T>> bucket, Box box, List<T> found) {
        for (Entry<T> entry : bucket) {
            if (entry.box().meets(box)) {
                found.add(entry.item());
            }
        }
    }

    private static int level(Box box) {
        return Math.max(FINEST, Math.getExponent(Math.max(box.width(), box.height())) + 1);
    }

    private static Square square(Box box) {
        return new Square(step(box.minX(), level(box)), step(box.minY(), level(box)));
    }

    private static long step(double coordinate, int level) {
        return (long) Math.floor(Math.scalb(Math.max(-1e15, Math.min(1e15, coordinate)), -level));
    }
}
