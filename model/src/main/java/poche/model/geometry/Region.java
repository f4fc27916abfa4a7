package poche.model.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A piece of the plane: what lies inside an odd number of its rings. Shells run counter-clockwise, holes clockwise. */
public record Region(List<Ring> rings) {
    public Region {
        rings = List.copyOf(rings);
    }

    /**
     * Joins polylines end to end into rings. Each point must begin as many of them as it ends.
     *
     * @throws IllegalArgumentException if they do not close
     */
    public static Region bounded(Collection<List<Point>> paths) {
        Ring only = paths.size() <= 24 ? oneRing(List.copyOf(paths)) : null;
        if (only != null) {
            return new Region(List.of(only));
        }
        Map<Point, Deque<List<Point>>> leaving = new LinkedHashMap<>();
        paths.forEach(path ->
                leaving.computeIfAbsent(path.get(0), key -> new ArrayDeque<>()).add(path));
        List<Ring> rings = new ArrayList<>();
        leaving.forEach((start, open) -> {
            while (!open.isEmpty()) {
                List<Point> ring = new ArrayList<>();
                Point at = start;
                do {
                    Deque<List<Point>> choices = leaving.get(at);
                    if (choices == null || choices.isEmpty()) {
                        throw new IllegalArgumentException("a boundary is open at " + at);
                    }
                    List<Point> path = choices.remove();
                    ring.addAll(path.subList(0, path.size() - 1));
                    at = path.get(path.size() - 1);
                } while (!at.equals(start));
                rings.add(new Ring(ring));
            }
        });
        return new Region(rings);
    }

    /** The ring that a few paths make, if they make just one. Looking through them is quicker than hashing. */
    private static @Nullable Ring oneRing(List<List<Point>> paths) {
        List<Point> ring = new ArrayList<>(4 * paths.size());
        int next = 0;
        for (int taken = 1; taken <= paths.size(); taken++) {
            List<Point> path = paths.get(next);
            for (int i = 0; i < path.size() - 1; i++) {
                ring.add(path.get(i));
            }
            next = 0;
            while (next < paths.size() && !paths.get(next).get(0).equals(path.get(path.size() - 1))) {
                next++;
            }
            if (next == 0 || next == paths.size()) {
                return next == 0 && taken == paths.size() ? new Ring(ring) : null;
            }
        }
        return null;
    }

    /** Unites regions that do not overlap and share their common sides point for point, by dropping those sides. */
    public static Region dissolved(Collection<Region> regions) {
        Set<Segment> sides = new LinkedHashSet<>();
        for (Region region : regions) {
            for (Segment side : region.sides()) {
                if (!sides.remove(side.reversed())) {
                    sides.add(side);
                }
            }
        }
        return bounded(
                sides.stream().map(side -> List.of(side.from(), side.to())).toList());
    }

    public List<Segment> sides() {
        return rings.stream()
                .flatMap(ring -> Segment.along(ring.closed()).stream())
                .toList();
    }

    public double area() {
        return rings.size() == 1
                ? rings.get(0).signedArea()
                : rings.stream().mapToDouble(Ring::signedArea).sum();
    }

    public Box box() {
        return rings.size() == 1
                ? rings.get(0).box()
                : rings.stream().map(Ring::box).reduce(Box.EMPTY, Box::union);
    }

    public boolean contains(Point point) {
        return rings.stream().filter(ring -> ring.contains(point)).count() % 2 == 1;
    }

    public Region map(UnaryOperator<Point> transform) {
        return new Region(rings.stream().map(ring -> ring.map(transform)).toList());
    }

    /** The pieces of the whole line through a point, in a unit direction, that lie in this region. */
    public List<Segment> slice(Point through, Point direction) {
        List<Double> hits = new ArrayList<>();
        for (Ring ring : rings) {
            Point a = ring.points().get(ring.points().size() - 1).minus(through);
            for (Point next : ring.points()) {
                Point b = next.minus(through);
                double sideA = direction.cross(a);
                double sideB = direction.cross(b);
                if ((sideA > 0) != (sideB > 0)) {
                    hits.add(a.towards(b, sideA / (sideA - sideB)).dot(direction));
                }
                a = b;
            }
        }
        Collections.sort(hits);
        return IntStream.range(0, hits.size() / 2)
                .mapToObj(i -> new Segment(
                        through.plus(direction, hits.get(2 * i)), through.plus(direction, hits.get(2 * i + 1))))
                .toList();
    }

    /**
     * A point well inside, with the box of free space around it: of the middles of some level slices, the one with
     * most room for a line of text, the nearest to the centre among equals. Empty if no slice meets the region.
     */
    public Optional<Box> roomiest() {
        Box box = box();
        Box best = null;
        double bestScore = 0;
        for (int i : new int[] {8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15}) {
            double y = box.minY() + box.height() * i / 16;
            double most = Math.min(y - box.minY(), box.maxY() - y);
            // The rows go out from the middle, so the room above and below them only shrinks.
            if (Math.min(box.width() / 4, most) + most / 100 <= bestScore * 1.05) {
                break;
            }
            for (Segment row : slice(new Point(box.minX(), y), new Point(1, 0))) {
                Point middle = row.from().towards(row.to(), 0.5);
                for (Segment column : slice(middle, new Point(0, 1))) {
                    double height =
                            Math.min(middle.y() - column.from().y(), column.to().y() - middle.y());
                    double score = Math.min(row.length() / 4, height) + height / 100;
                    if (score > bestScore * 1.05) {
                        bestScore = score;
                        best = new Box(
                                row.from().x(), middle.y() - height, row.to().x(), middle.y() + height);
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }
}
