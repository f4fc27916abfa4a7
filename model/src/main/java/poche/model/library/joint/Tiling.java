package poche.model.library.joint;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snapround.SnapRoundingNoder;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import poche.model.geometry.Jts;
import poche.model.geometry.Partition;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;
import poche.model.geometry.Tolerance;

/** Cuts the plane into tiles along some lines, paints each, and merges neighbours of one material into cells. */
final class Tiling implements Tiles {

    private static final PrecisionModel GRID = new PrecisionModel(Tolerance.GRID);

    /** Each noded segment once, directed from its lesser end, with whether it is part of a seam. */
    private final Map<Segment, Boolean> segments = new LinkedHashMap<>();

    private final Map<Segment, Integer> tileOnLeft = new HashMap<>();
    private final List<List<Segment>> sides = new ArrayList<>();
    private final List<String> materials = new ArrayList<>();
    private final int[] cellOfTile;

    /** Seams are lines that are kept where they run through the void: walls of no thickness. */
    Tiling(Collection<List<Point>> lines, Collection<List<Point>> seams, Function<Point, @Nullable String> paint) {
        node(lines, seams);
        List<Polygon> tiles = polygonise();
        Map<Integer, Optional<String>> painted = new HashMap<>(Map.of(VOID, Optional.empty()));
        List<Integer> slivers = new ArrayList<>();
        for (int i = 0; i < tiles.size(); i++) {
            Polygon tile = tiles.get(i);
            if (2 * tile.getArea() / tile.getLength() < Tolerance.SLIVER) {
                slivers.add(i);
            } else {
                painted.put(
                        i,
                        Optional.ofNullable(
                                paint.apply(Jts.point(tile.getInteriorPoint().getCoordinate()))));
            }
        }
        absorb(slivers, painted);
        cellOfTile = merge(painted);
    }

    /** The tiles by the fast path where that will do. The points of the cuts must be among those of the lines. */
    static Tiles of(
            Collection<List<Point>> lines,
            Collection<List<Point>> seams,
            List<List<Point>> cuts,
            Function<Point, @Nullable String> paint) {
        return (seams.isEmpty() ? QuickTiling.of(lines, cuts, paint) : Optional.<Tiles>empty())
                .orElseGet(() -> new Tiling(lines, seams, paint));
    }

    static Point rounded(Point point) {
        return new Point(GRID.makePrecise(point.x()), GRID.makePrecise(point.y()));
    }

    @Override
    public List<String> materials() {
        return materials;
    }

    @Override
    public int cellOnLeft(Segment segment) {
        int tile = tileOnLeft.getOrDefault(segment, VOID);
        return tile == VOID ? VOID : cellOfTile[tile];
    }

    @Override
    public List<Segment> borders() {
        List<Segment> borders = new ArrayList<>();
        segments.forEach((segment, seam) -> {
            int left = cellOnLeft(segment);
            if (left != cellOnLeft(segment.reversed()) || (seam && left == VOID)) {
                borders.add(segment);
            }
        });
        return borders;
    }

    private void node(Collection<List<Point>> lines, Collection<List<Point>> seams) {
        List<SegmentString> strings = new ArrayList<>();
        lines.forEach(line -> strings.add(new NodedSegmentString(Jts.coordinates(line), false)));
        seams.forEach(line -> strings.add(new NodedSegmentString(Jts.coordinates(line), true)));
        SnapRoundingNoder noder = new SnapRoundingNoder(GRID);
        noder.computeNodes(strings);
        for (Object noded : noder.getNodedSubstrings()) {
            SegmentString string = (SegmentString) noded;
            for (int i = 1; i < string.size(); i++) {
                Point a = Jts.point(string.getCoordinate(i - 1));
                Point b = Jts.point(string.getCoordinate(i));
                if (!a.equals(b)) {
                    segments.merge(
                            a.compareTo(b) < 0 ? new Segment(a, b) : new Segment(b, a),
                            (Boolean) string.getData(),
                            Boolean::logicalOr);
                }
            }
        }
    }

    private List<Polygon> polygonise() {
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.setCheckRingsValid(false);
        segments.keySet().forEach(segment -> polygonizer.add(Jts.line(List.of(segment.from(), segment.to()))));
        List<Polygon> tiles = new ArrayList<>();
        for (Object polygon : polygonizer.getPolygons()) {
            Polygon tile = (Polygon) polygon;
            List<Segment> own = new ArrayList<>(directed(tile.getExteriorRing(), true));
            for (int i = 0; i < tile.getNumInteriorRing(); i++) {
                own.addAll(directed(tile.getInteriorRingN(i), false));
            }
            own.forEach(side -> tileOnLeft.put(side, tiles.size()));
            sides.add(own);
            tiles.add(tile);
        }
        segments.forEach((segment, seam) -> {
            if (seam && !tileOnLeft.containsKey(segment) && !tileOnLeft.containsKey(segment.reversed())) {
                // A seam that ends inside a tile is no side of it, but has it on both hands.
                Geometry middle = Jts.point(segment.from().towards(segment.to(), 0.5));
                IntStream.range(0, tiles.size())
                        .filter(i -> tiles.get(i).intersects(middle))
                        .findFirst()
                        .ifPresent(tile ->
                                Stream.of(segment, segment.reversed()).forEach(side -> tileOnLeft.put(side, tile)));
            }
        });
        return tiles;
    }

    private static List<Segment> directed(LineString ring, boolean counterClockwise) {
        Coordinate[] coordinates = ring.getCoordinates();
        List<Segment> sides = Segment.along(Jts.ring(ring).closed());
        return Orientation.isCCW(coordinates) == counterClockwise
                ? sides
                : sides.stream().map(Segment::reversed).toList();
    }

    /**
     * A sliver is too thin to sample, so it takes after the painted tile along most of its boundary. A crack that is
     * several slivers wide fills from its long sides: those with the most painted boundary go first.
     */
    private void absorb(List<Integer> slivers, Map<Integer, Optional<String>> painted) {
        for (double share = 0.25; !slivers.isEmpty(); ) {
            int before = slivers.size();
            for (Iterator<Integer> open = slivers.iterator(); open.hasNext(); ) {
                int sliver = open.next();
                Map<Optional<String>, Double> shared = new LinkedHashMap<>();
                double perimeter = 0;
                for (Segment side : sides.get(sliver)) {
                    perimeter += side.length();
                    int neighbour = tileOnLeft.getOrDefault(side.reversed(), VOID);
                    if (painted.containsKey(neighbour)) {
                        shared.merge(painted.get(neighbour), side.length(), Double::sum);
                    }
                }
                if (!shared.isEmpty() && Collections.max(shared.values()) >= share * perimeter) {
                    painted.put(
                            sliver,
                            Collections.max(shared.entrySet(), Map.Entry.comparingByValue())
                                    .getKey());
                    open.remove();
                }
            }
            share = slivers.size() == before ? share / 4 : share;
        }
    }

    private int[] merge(Map<Integer, Optional<String>> painted) {
        Partition cells = new Partition(sides.size());
        tileOnLeft.forEach((side, tile) -> {
            int neighbour = tileOnLeft.getOrDefault(side.reversed(), VOID);
            if (neighbour != VOID && Objects.equals(painted.get(tile), painted.get(neighbour))) {
                cells.unite(tile, neighbour);
            }
        });
        int[] cellOf = new int[sides.size()];
        for (int tile = 0; tile < cellOf.length; tile++) {
            Optional<String> material = requireNonNull(painted.get(tile));
            if (material.isEmpty()) {
                cellOf[tile] = VOID;
            } else if (cells.find(tile) == tile) {
                cellOf[tile] = materials.size();
                materials.add(material.get());
            } else {
                cellOf[tile] = cellOf[cells.find(tile)];
            }
        }
        return cellOf;
    }
}
