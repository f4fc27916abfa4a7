package poche.model.geometry;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds items by their boxes while they come and go: a stack of hashed grids, each item filed once, in the grid whose
 * squares are just larger than it is. Several threads may read it while none writes.
 *
 * <p>JTS's packed trees cannot be edited, and its quadtree keeps everything that straddles an axis near the root, so that
 * a query on a plan of n walls reads √n of them.
 */
public final class BoxIndex<T> {
    private static final int FINEST = 12;

    private static final class Entry<T> {
        final T item;
        final double minX;
        final double minY;
        final double maxX;
        final double maxY;
        final Grid<T> grid;
        final long column;
        final long row;

        @Nullable
        Entry<T> next;

        Entry(T item, Box box, Grid<T> grid) {
            this.item = item;
            this.minX = box.minX();
            this.minY = box.minY();
            this.maxX = box.maxX();
            this.maxY = box.maxY();
            this.grid = grid;
            column = grid.step(minX);
            row = grid.step(minY);
        }

        boolean meets(Box box) {
            return minX <= box.maxX() && box.minX() <= maxX && minY <= box.maxY() && box.minY() <= maxY;
        }
    }

    /** Entries are chained in the bucket of the square that holds their lower left corner. */
    private static final class Grid<T> {
        final int level;
        final double scale;
        List<@Nullable Entry<T>> buckets = new ArrayList<>(Collections.nCopies(16, null));
        int size;

        Grid(int level) {
            this.level = level;
            scale = Math.scalb(1.0, -level);
        }

        long step(double coordinate) {
            return (long) Math.floor(Math.max(-1e15, Math.min(1e15, coordinate)) * scale);
        }

        /** Squares along a row are neighbours in memory. */
        int bucket(long column, long row) {
            return (int) (((row * 0x9E3779B97F4A7C15L) >>> 32) + column) & (buckets.size() - 1);
        }

        void chain(Entry<T> entry) {
            entry.next = buckets.set(bucket(entry.column, entry.row), entry);
        }

        void add(Entry<T> entry) {
            if (++size > buckets.size()) {
                List<Entry<T>> all = new ArrayList<>(size);
                forAll(all::add);
                buckets = new ArrayList<>(Collections.nCopies(4 * buckets.size(), null));
                all.forEach(this::chain);
            }
            chain(entry);
        }

        void remove(Entry<T> entry) {
            size--;
            int bucket = bucket(entry.column, entry.row);
            Entry<T> before = requireNonNull(buckets.get(bucket));
            if (before.equals(entry)) {
                buckets.set(bucket, entry.next);
                return;
            }
            while (!entry.equals(before.next)) {
                before = requireNonNull(before.next);
            }
            before.next = entry.next;
        }

        void forAll(Consumer<Entry<T>> action) {
            for (Entry<T> first : buckets) {
                for (Entry<T> entry = first; entry != null; entry = entry.next) {
                    action.accept(entry);
                }
            }
        }

        /** Visits the items that meet a box for as long as the visitor agrees. Returns whether it always did. */
        boolean visit(Box box, Predicate<T> visitor) {
            long left = step(box.minX()) - 1;
            long right = step(box.maxX());
            long bottom = step(box.minY()) - 1;
            long top = step(box.maxY());
            if ((right - left + 1.0) * (top - bottom + 1.0) > buckets.size()) {
                for (Entry<T> first : buckets) {
                    for (Entry<T> entry = first; entry != null; entry = entry.next) {
                        if (entry.meets(box) && !visitor.test(entry.item)) {
                            return false;
                        }
                    }
                }
                return true;
            }
            for (long row = bottom; row <= top; row++) {
                for (long column = left; column <= right; column++) {
                    for (Entry<T> entry = buckets.get(bucket(column, row)); entry != null; entry = entry.next) {
                        if (entry.column == column
                                && entry.row == row
                                && entry.meets(box)
                                && !visitor.test(entry.item)) {
                            return false;
                        }
                    }
                }
            }
            return true;
        }
    }

    private final List<Grid<T>> grids = new ArrayList<>();
    private final Map<T, Entry<T>> entries = new HashMap<>();

    /** Files an item, or moves it if it is filed already. */
    public void put(T item, Box box) {
        if (box.isEmpty()) {
            remove(item);
            return;
        }
        Entry<T> entry = new Entry<>(
                item, box, grid(Math.max(FINEST, Math.getExponent(Math.max(box.width(), box.height())) + 1)));
        Entry<T> old = entries.put(item, entry);
        if (old != null) {
            old.grid.remove(old);
        }
        entry.grid.add(entry);
    }

    public void remove(T item) {
        Entry<T> entry = entries.remove(item);
        if (entry != null) {
            entry.grid.remove(entry);
        }
    }

    /** The items whose boxes meet this one, in no particular order. */
    public List<T> near(Box box) {
        List<T> found = new ArrayList<>();
        forNear(box, found::add);
        return found;
    }

    public void forNear(Box box, Consumer<T> action) {
        visit(box, item -> {
            action.accept(item);
            return true;
        });
    }

    /** Whether more than so many items meet a box. */
    public boolean exceeds(Box box, int most) {
        int[] count = {0};
        return !visit(box, item -> ++count[0] <= most);
    }

    private boolean visit(Box box, Predicate<T> visitor) {
        for (Grid<T> grid : grids) {
            if (grid.size > 0 && !box.isEmpty() && !grid.visit(box, visitor)) {
                return false;
            }
        }
        return true;
    }

    /** The box of all items. This reads them all. */
    public Box bounds() {
        return entries.values().stream()
                .map(entry -> new Box(entry.minX, entry.minY, entry.maxX, entry.maxY))
                .reduce(Box.EMPTY, Box::union);
    }

    private Grid<T> grid(int level) {
        for (Grid<T> grid : grids) {
            if (grid.level == level) {
                return grid;
            }
        }
        grids.add(new Grid<>(level));
        return grids.get(grids.size() - 1);
    }
}
