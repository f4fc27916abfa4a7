package poche.model.library.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Partition;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;

/**
 * The fast path of {@link Tiling}, for the usual joint. It paints the faces of a {@link Web}, and gives up wherever the
 * result has a feature so fine that rounding could matter. Snap rounding and polygonising with JTS take ten times as long.
 */
final class QuickTiling implements Tiles {
    /** No vertex of the result is closer than this to a border that does not end there. */
    private static final double CLEAR = 0.01;

    private final Web web;
    private final int[] faceOf;
    private final List<@Nullable String> painted = new ArrayList<>();
    private final List<String> materials = new ArrayList<>();
    private final List<Segment> borders = new ArrayList<>();
    private final Map<Segment, Integer> cellOnLeft = new HashMap<>();

    private QuickTiling(Web web) {
        this.web = web;
        faceOf = new int[web.halves];
        Arrays.fill(faceOf, -1);
    }

    /** The points of the cuts are among those of the lines, and stay vertices. */
    static Optional<Tiles> of(
            Collection<List<Point>> lines, List<List<Point>> cuts, Function<Point, @Nullable String> paint) {
        return Web.of(lines)
                .map(QuickTiling::new)
                .filter(tiling -> tiling.paint(paint) && tiling.trace(tiling.cells(), cuts))
                .map(Tiles.class::cast);
    }

    @Override
    public List<String> materials() {
        return materials;
    }

    @Override
    public List<Segment> borders() {
        return borders;
    }

    @Override
    public int cellOnLeft(Segment border) {
        return cellOnLeft.getOrDefault(border, VOID);
    }

    /** Samples each face just inside its longest side. Returns whether the web is in one piece, by Euler's formula. */
    private boolean paint(Function<Point, @Nullable String> paint) {
        for (int start = 0; start < web.halves; start++) {
            if (faceOf[start] < 0) {
                int longest = start;
                double most = 0;
                for (int half = start; faceOf[half] < 0; half = web.next[half]) {
                    faceOf[half] = painted.size();
                    double size = Math.abs(web.x[web.origin[half]] - web.x[web.origin[half ^ 1]])
                            + Math.abs(web.y[web.origin[half]] - web.y[web.origin[half ^ 1]]);
                    longest = size > most ? half : longest;
                    most = Math.max(most, size);
                }
                Point from = point(web.origin[longest]);
                Point to = point(web.origin[longest ^ 1]);
                painted.add(
                        paint.apply(from.towards(to, 0.5).plus(to.minus(from).left(), Web.APART / 8 / most)));
            }
        }
        return web.nodes - web.halves / 2 + painted.size() == 2;
    }

    /** The cell of each face. */
    private int[] cells() {
        Partition merged = new Partition(painted.size());
        for (int half = 0; half < web.halves; half += 2) {
            if (Objects.equals(painted.get(faceOf[half]), painted.get(faceOf[half + 1]))) {
                merged.unite(faceOf[half], faceOf[half + 1]);
            }
        }
        int[] cells = new int[painted.size()];
        for (int face = 0; face < cells.length; face++) {
            String material = painted.get(face);
            cells[face] =
                    material == null ? VOID : merged.find(face) == face ? materials.size() : cells[merged.find(face)];
            if (material != null && merged.find(face) == face) {
                materials.add(material);
            }
        }
        return cells;
    }

    /** Joins the borders that run straight on. Returns whether the result can be trusted. */
    private boolean trace(int[] cells, List<List<Point>> cuts) {
        int[] degree = new int[web.nodes];
        int[] exits = new int[web.nodes];
        int[] anExit = new int[web.nodes];
        for (int half = 0; half < web.halves; half++) {
            if (cells[faceOf[half]] != cells[faceOf[half ^ 1]]) {
                degree[web.origin[half]]++;
                exits[web.origin[half]] ^= half;
                anExit[web.origin[half]] = half;
            }
        }
        Point[] corners = new Point[web.nodes];
        for (int node = 0; node < web.nodes; node++) {
            if (degree[node] > 2 || (degree[node] == 2 && bends(anExit[node], anExit[node] ^ exits[node]))) {
                corners[node] = Tiling.rounded(point(node));
            }
        }
        for (List<Point> cut : cuts) {
            for (Point point : cut) {
                int node = web.node(point.x(), point.y());
                if (node >= corners.length) {
                    return false;
                }
                corners[node] = Tiling.rounded(point);
            }
        }
        for (int half = 0; half < web.halves; half++) {
            if (corners[web.origin[half]] != null && cells[faceOf[half]] != cells[faceOf[half ^ 1]]) {
                int last = half;
                while (corners[web.origin[last ^ 1]] == null) {
                    last = exits[web.origin[last ^ 1]] ^ last ^ 1;
                }
                Segment border = new Segment(corners[web.origin[half]], corners[web.origin[last ^ 1]]);
                if (cellOnLeft.put(border, cells[faceOf[half]]) != null || border.length() < CLEAR) {
                    return false;
                }
                if (border.from().compareTo(border.to()) < 0) {
                    borders.add(border);
                }
            }
        }
        return isClear(Arrays.stream(corners).filter(Objects::nonNull).toArray(Point[]::new));
    }

    private boolean bends(int one, int other) {
        Point at = point(web.origin[one]);
        Point a = point(web.origin[one ^ 1]).minus(at);
        Point b = point(web.origin[other ^ 1]).minus(at);
        return a.dot(b) > 0 || Math.abs(a.cross(b)) > Web.APART / 20 * (a.length() + b.length());
    }

    private boolean isClear(Point[] corners) {
        for (Segment border : borders) {
            double length = border.length();
            double alongX = (border.to().x() - border.from().x()) / length;
            double alongY = (border.to().y() - border.from().y()) / length;
            int near = 0;
            for (Point corner : corners) {
                double x = corner.x() - border.from().x();
                double y = corner.y() - border.from().y();
                if (Math.abs(alongX * y - alongY * x) < CLEAR
                        && Math.abs(alongX * x + alongY * y - length / 2) < length / 2 + CLEAR) {
                    near++;
                }
            }
            if (near > 2) {
                return false;
            }
        }
        return true;
    }

    private Point point(int node) {
        return new Point(web.x[node], web.y[node]);
    }
}
