package poche.model.sketch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import poche.model.geometry.Box;
import poche.model.geometry.BoxIndex;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;

/** Recovers centre lines and thicknesses from walls that are drawn as their two faces, and bridges the gaps of doors. */
public final class Centring {
    public static final double THINNEST = 50;
    public static final double THICKEST = 650;

    /** Parallel lines that are closer than this have a layer between them, and no room. */
    private static final double THICKEST_LAYER = 250;

    /** The widest gap between two walls in line, and between a loose end and the wall ahead of it. */
    private static final double WIDEST_GAP = 5200;

    private static final double WIDEST_DOOR = 1300;

    private final List<FacePairs.Piece> pieces = new ArrayList<>();
    private final BoxIndex<FacePairs.Piece> index = new BoxIndex<>();
    private final List<Stroke> walls = new ArrayList<>();
    private final List<Segment> gaps = new ArrayList<>();
    private final Set<Point> bridged = new HashSet<>();
    private final double paired;

    public Centring(List<Curve> lines) {
        List<FacePairs.Piece> all = FacePairs.of(lines, THINNEST, THICKEST, THICKEST_LAYER);
        BoxIndex<FacePairs.Piece> every = new BoxIndex<>();
        all.forEach(piece -> every.put(piece, piece.axis().box()));
        Set<FacePairs.Piece> sure = all.stream()
                .filter(piece -> isLong(piece) || isFacet(piece, every))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Map<Long, Double> lengths = lengthByThickness(sure.stream(), 1);
        double total = lengths.values().stream().mapToDouble(length -> length).sum();
        // A piece that is shorter than it is thick may be the two ends of a pier. It is a nib if walls of its thickness
        // are common.
        all.stream()
                .filter(piece ->
                        sure.contains(piece) || lengths.getOrDefault(Math.round(piece.thickness()), 0.0) > total / 30)
                .forEach(pieces::add);
        pieces.forEach(piece -> index.put(piece, piece.axis().box().grown(piece.thickness() / 2)));
        paired = sure.stream()
                        .mapToDouble(piece -> piece.lines() * piece.axis().length())
                        .sum()
                / Math.max(1, lines.stream().mapToDouble(Curve::length).sum());
        for (FacePairs.Piece piece : pieces) {
            walls.add(stroke(piece.axis(), piece));
            if (piece.axis().isStraight()) {
                Stream.of(piece.axis(), piece.axis().reversed())
                        .filter(axis -> !bridged.contains(axis.to()))
                        .forEach(axis -> bridge(piece, axis));
            }
        }
    }

    /** The distance at which most of the lines come in pairs, in their own unit, if many do. */
    public static OptionalDouble usualThickness(List<Curve> lines) {
        Box box = lines.stream().map(Curve::box).reduce(Box.EMPTY, Box::union);
        double size = Math.max(box.width(), box.height());
        OptionalDouble closest =
                lines.isEmpty() ? OptionalDouble.empty() : usual(FacePairs.of(lines, size / 1500, size / 15, 0), size);
        // That may be one layer of a wall.
        return closest.stream()
                .map(gap -> usual(
                                FacePairs.of(
                                        lines,
                                        size / 1500,
                                        Math.min(size / 15, 30 * gap),
                                        Math.min(size / 40, 15 * gap)),
                                size)
                        .orElse(gap))
                .findFirst();
    }

    private static OptionalDouble usual(List<FacePairs.Piece> pieces, double size) {
        return lengthByThickness(pieces.stream().filter(Centring::isLong), size / 1e4).entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .filter(most -> most.getValue() > size / 2)
                .stream()
                .mapToDouble(most -> most.getKey() * size / 1e4)
                .findFirst();
    }

    /** The share of the lines' length that has become walls. */
    public double paired() {
        return paired;
    }

    /** Their ends are still at the faces of the walls that they meet. */
    public List<Stroke> walls() {
        List<Stroke> whole = new ArrayList<>();
        BoxIndex<Stroke> open = new BoxIndex<>();
        Set<Stroke> taken = new HashSet<>();
        walls.forEach(wall -> open.put(wall, wall.curve().box()));
        for (Stroke wall : walls) {
            if (taken.add(wall)) {
                Curve ahead = extended(wall.curve(), wall.thickness(), open, taken);
                whole.add(new Stroke(
                        extended(ahead.reversed(), wall.thickness(), open, taken)
                                .reversed(),
                        wall.thickness(),
                        wall.label()));
            }
        }
        return whole;
    }

    /** Runs on through the pieces of its thickness that follow it in line, so that no door has a vertex at its jamb. */
    private static Curve extended(Curve first, double thickness, BoxIndex<Stroke> open, Set<Stroke> taken) {
        Curve line = first;
        for (boolean grown = line.isStraight(); grown; ) {
            grown = false;
            for (Stroke next : open.near(Box.around(line.to(), 2))) {
                Curve other = next.curve().from().distance(line.to()) < 2
                        ? next.curve()
                        : next.curve().reversed();
                if (!grown
                        && next.thickness() == thickness
                        && other.isStraight()
                        && other.from().distance(line.to()) < 2
                        && Math.abs(line.offset(other.to())) < 2
                        && line.along(other.to()) > line.length()
                        && taken.add(next)) {
                    line = Curve.line(line.from(), other.to());
                    grown = true;
                }
            }
        }
        return line;
    }

    /** The gaps that were bridged, on the centre lines. */
    public List<Segment> gaps() {
        return gaps;
    }

    private static boolean isLong(FacePairs.Piece piece) {
        return piece.axis().length() > 1.5 * piece.thickness();
    }

    /** Whether a wall of its thickness bends on from both its ends, as in a curve that is drawn as chords. */
    private static boolean isFacet(FacePairs.Piece piece, BoxIndex<FacePairs.Piece> all) {
        double reach = piece.thickness() / 4;
        return Stream.of(piece.axis().from(), piece.axis().to())
                .allMatch(end -> all.near(Box.around(end, reach)).stream()
                        .anyMatch(other -> Math.abs(other.thickness() - piece.thickness()) < 2
                                && other.axis().distance(end)
                                        < Math.min(
                                                reach,
                                                other.axis()
                                                        .distance(piece.axis().middle()))
                                && !isInLine(piece.axis(), other.axis())));
    }

    private static Map<Long, Double> lengthByThickness(Stream<FacePairs.Piece> pieces, double step) {
        return pieces.collect(Collectors.groupingBy(
                piece -> Math.round(piece.thickness() / step),
                TreeMap::new,
                Collectors.summingDouble(piece -> piece.axis().length())));
    }

    /** Looks ahead of the axis's end: for the next piece in line, or else for a wall across a doorway. */
    private void bridge(FacePairs.Piece piece, Curve axis) {
        Curve ahead = Curve.line(axis.to(), axis.to().plus(axis.tangent(0), WIDEST_GAP));
        List<FacePairs.Piece> near = index.near(ahead.box().grown(piece.thickness())).stream()
                .filter(other -> !other.equals(piece))
                .sorted(Comparator.comparingDouble(
                                (FacePairs.Piece other) -> other.axis().distance(axis.to()))
                        .thenComparing(other -> other.axis().from()))
                .toList();
        boolean loose = isLoose(piece, axis.to());
        double across = near.stream()
                .filter(other -> !isInLine(ahead, other.axis()))
                .flatMap(other -> ahead.meetings(other.axis()).stream()
                        .filter(point -> other.axis().distance(point) <= piece.thickness() / 2 + 10)
                        .map(point -> ahead.along(point) - other.thickness() / 2))
                .mapToDouble(distance -> distance)
                .filter(distance -> distance > 10)
                .min()
                .orElse(WIDEST_GAP);
        for (FacePairs.Piece other : near) {
            Point end = Collections.min(
                    List.of(other.axis().from(), other.axis().to()), Comparator.comparingDouble(ahead::along));
            double gap = ahead.along(end);
            if (isInLine(ahead, other.axis())
                    && gap > -10
                    && Math.abs(ahead.offset(end)) <= Math.abs(piece.thickness() - other.thickness()) / 2 + 15) {
                if (gap > 1 && (gap <= THICKEST || (gap < across && (loose || isLoose(other, end))))) {
                    boolean straight = Math.abs(ahead.offset(end)) < 15;
                    span(
                            piece,
                            Curve.line(axis.to(), straight ? end : ahead.at(gap)),
                            gap > THICKEST || (gap > 300 && loose && isLoose(other, end)) ? gap : 0);
                    bridged.add(end);
                    return;
                }
                loose &= gap > 1;
                break;
            }
        }
        if (loose && across > 400 && across <= WIDEST_DOOR) {
            span(piece, Curve.line(axis.to(), ahead.at(across)), across);
        }
    }

    private void span(FacePairs.Piece like, Curve line, double open) {
        walls.add(stroke(line, like));
        if (open > 0) {
            gaps.add(new Segment(line.from(), line.at(Math.min(open, line.length()))));
        }
    }

    /** Whether no wall across a piece touches one of its ends. */
    private boolean isLoose(FacePairs.Piece piece, Point end) {
        return index.near(Box.around(end, piece.thickness())).stream()
                .noneMatch(other -> !other.equals(piece)
                        && !isInLine(piece.axis(), other.axis())
                        && Math.abs(other.axis().offset(end)) <= other.thickness() / 2 + 10
                        && other.axis().distance(end) <= (other.thickness() + piece.thickness()) / 2 + 10);
    }

    private static boolean isInLine(Curve straight, Curve other) {
        return other.isStraight() && Math.abs(straight.tangent(0).cross(other.tangent(0))) < 0.02;
    }

    private static Stroke stroke(Curve axis, FacePairs.Piece piece) {
        return new Stroke(axis, Math.rint(piece.thickness()), WallLabel.AUTOMATIC);
    }
}
