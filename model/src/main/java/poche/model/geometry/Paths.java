package poche.model.geometry;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Joins and trims polylines. */
public final class Paths {
    private Paths() {}

    /** Paths that meet end to end, and alone there, become one. A closed one ends on its first point. */
    public static List<List<Point>> joined(List<List<Point>> paths) {
        Map<Point, List<Integer>> ends = new HashMap<>();
        for (int i = 0; i < paths.size(); i++) {
            for (Point end : List.of(paths.get(i).get(0), last(paths.get(i)))) {
                ends.computeIfAbsent(end, key -> new ArrayList<>(2)).add(i);
            }
        }
        BitSet taken = new BitSet();
        List<List<Point>> joined = new ArrayList<>();
        for (int i = 0; i < paths.size(); i = taken.nextClearBit(i)) {
            taken.set(i);
            List<Point> path = new ArrayList<>(paths.get(i));
            for (int end = 0; end < 2; end++) {
                for (List<Integer> there = requireNonNull(ends.get(last(path)));
                        there.size() == 2 && !(taken.get(there.get(0)) && taken.get(there.get(1)));
                        there = requireNonNull(ends.get(last(path)))) {
                    int next = taken.get(there.get(0)) ? there.get(1) : there.get(0);
                    taken.set(next);
                    List<Point> more = new ArrayList<>(paths.get(next));
                    if (!more.get(0).equals(last(path))) {
                        Collections.reverse(more);
                    }
                    path.addAll(more.subList(1, more.size()));
                }
                Collections.reverse(path);
            }
            joined.add(straightened(path));
        }
        return joined;
    }

    /** Without the points at which it runs straight on. */
    public static List<Point> straightened(List<Point> path) {
        List<Point> kept = new ArrayList<>(List.of(path.get(0)));
        for (int i = 1; i < path.size() - 1; i++) {
            Point before = path.get(i).minus(last(kept));
            Point after = path.get(i + 1).minus(path.get(i));
            if (before.dot(after) <= 0
                    || Math.abs(before.cross(after)) > Tolerance.SLIVER / 4 * (before.length() + after.length())) {
                kept.add(path.get(i));
            }
        }
        kept.add(last(path));
        return kept;
    }

    /** The pieces of a finely divided path at which a test holds. */
    public static List<List<Point>> within(List<Point> path, Predicate<Point> test) {
        List<List<Point>> pieces = new ArrayList<>();
        boolean inside = false;
        for (int i = 0; i < path.size(); i++) {
            boolean now = test.test(path.get(i));
            if (now && !inside) {
                pieces.add(new ArrayList<>());
            }
            if (now != inside && i > 0) {
                pieces.get(pieces.size() - 1).add(border(path.get(now ? i : i - 1), path.get(now ? i - 1 : i), test));
            }
            if (now) {
                pieces.get(pieces.size() - 1).add(path.get(i));
            }
            inside = now;
        }
        pieces.removeIf(piece -> piece.size() < 2);
        return pieces;
    }

    /** The pieces of a path in a box, by Liang and Barsky's method. */
    public static List<List<Point>> clipped(List<Point> path, Box box) {
        List<List<Point>> pieces = new ArrayList<>();
        for (Segment side : Segment.along(path)) {
            Point from = side.from();
            Point by = side.to().minus(from);
            double[] towards = {-by.x(), by.x(), -by.y(), by.y()};
            double[] room = {from.x() - box.minX(), box.maxX() - from.x(), from.y() - box.minY(), box.maxY() - from.y()
            };
            double start = 0;
            double end = 1;
            for (int i = 0; i < 4; i++) {
                start = towards[i] < 0 ? Math.max(start, room[i] / towards[i]) : start;
                end = towards[i] > 0 ? Math.min(end, room[i] / towards[i]) : towards[i] == 0 && room[i] < 0 ? -1 : end;
            }
            if (start < end) {
                pieces.add(
                        List.of(start == 0 ? from : from.plus(by, start), end == 1 ? side.to() : from.plus(by, end)));
            }
        }
        return pieces;
    }

    public static List<Point> circle(Point centre, double radius, int corners) {
        return new Ring(IntStream.range(0, corners)
                        .mapToObj(i -> centre.plus(Point.unit(2 * Math.PI * i / corners), radius))
                        .toList())
                .closed();
    }

    private static Point border(Point inside, Point outside, Predicate<Point> test) {
        Point in = inside;
        Point out = outside;
        for (int i = 0; i < 7; i++) {
            Point middle = in.towards(out, 0.5);
            boolean holds = test.test(middle);
            in = holds ? middle : in;
            out = holds ? out : middle;
        }
        return in;
    }

    private static Point last(List<Point> path) {
        return path.get(path.size() - 1);
    }
}
