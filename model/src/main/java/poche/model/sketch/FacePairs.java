package poche.model.sketch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import poche.model.geometry.Box;
import poche.model.geometry.BoxIndex;
import poche.model.geometry.Curve;

/**
 * Pairs lines that are a wall's two faces. Walls that are drawn with their layers go first, the thickest of them first, and
 * then the closest pairs. Each stretch of a line is used once.
 */
final class FacePairs {
    /** Lines are parallel within this angle. */
    private static final double PARALLEL = Math.toRadians(0.6);

    /** Where lines have more neighbours than this on average, they are a hatch and not layers. */
    private static final long CROWDED = 40;

    /** A stretch between two faces, and how many lines draw it. */
    record Piece(Curve axis, double thickness, int lines) {}

    private record Candidate(int a, int b, double thickness) {}

    private final List<Curve> lines;
    private final Map<Integer, List<double[]>> used = new HashMap<>();
    private final BoxIndex<Integer> index = new BoxIndex<>();

    /** The index is made for millimetres, and the lines may be in any unit. */
    private final double scale;

    private FacePairs(List<Curve> lines, double scale) {
        this.lines = lines;
        this.scale = scale;
    }

    static List<Piece> of(List<Curve> lines, double thinnest, double thickest, double thickestLayer) {
        FacePairs pairs = new FacePairs(lines, 600 / thickest);
        List<Candidate> candidates = pairs.candidates(thinnest, thickest);
        List<Piece> pieces = new ArrayList<>();
        boolean layered = thickestLayer > 0 && candidates.size() < CROWDED * lines.size();
        for (int i = candidates.size() - 1; layered && i >= 0; i--) {
            Cancellation.check();
            List<Integer> between = pairs.layerLines(candidates.get(i), thickestLayer);
            for (Piece piece : between.isEmpty() ? List.<Piece>of() : pairs.take(candidates.get(i), thinnest / 4)) {
                pieces.add(new Piece(piece.axis(), piece.thickness(), 2 + between.size()));
                between.forEach(line -> pairs.cover(line, piece));
            }
        }
        candidates.forEach(candidate -> pieces.addAll(pairs.take(candidate, thinnest / 4)));
        return pieces;
    }

    /** The closest first. */
    private List<Candidate> candidates(double thinnest, double thickest) {
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Cancellation.check();
            Curve line = lines.get(i);
            Box box =
                    Box.of(line.box().ring().map(corner -> corner.times(scale)).points());
            int a = i;
            index.near(box.grown(600)).stream()
                    .map(b -> new Candidate(a, b, gap(line, lines.get(b))))
                    .filter(each -> each.thickness() >= thinnest && each.thickness() <= thickest)
                    .sorted(Comparator.comparingDouble(Candidate::thickness).thenComparingInt(Candidate::b))
                    .limit(200)
                    .forEach(candidates::add);
            index.put(i, box);
        }
        candidates.sort(Comparator.comparingDouble(Candidate::thickness));
        return candidates;
    }

    /** The lines that run between two others for most of their common stretch, if they part it into layers. */
    private List<Integer> layerLines(Candidate candidate, double thickestLayer) {
        Curve a = lines.get(candidate.a());
        Curve b = lines.get(candidate.b());
        double[] span = onto(a, b, new double[] {0, b.length()});
        double start = Math.max(0, span[0]);
        double end = Math.min(a.length(), span[1]);
        if (end - start <= candidate.thickness()) {
            return List.of();
        }
        double side = a.offset(b.middle());
        ToDoubleFunction<Integer> depth = line -> a.offset(lines.get(line).middle()) / side;
        List<Integer> between = index
                .near(Box.of(List.of(
                        a.at((start + end) / 2).times(scale),
                        a.at((start + end) / 2, side).times(scale))))
                .stream()
                .filter(line -> gap(a, lines.get(line)) > 0 && Math.abs(depth.applyAsDouble(line) - 0.5) < 0.49)
                .filter(line -> {
                    double[] own = onto(
                            a, lines.get(line), new double[] {0, lines.get(line).length()});
                    return Math.min(end, own[1]) - Math.max(start, own[0]) > 0.8 * (end - start);
                })
                .toList();
        double[] depths = DoubleStream.concat(between.stream().mapToDouble(depth), DoubleStream.of(0, 1))
                .sorted()
                .toArray();
        return IntStream.range(1, depths.length)
                        .allMatch(i -> (depths[i] - depths[i - 1]) * candidate.thickness() <= thickestLayer)
                ? between
                : List.of();
    }

    /** Uses up a line inside a wall, and on into the corners at its ends. */
    private void cover(int line, Piece wall) {
        double[] span =
                onto(lines.get(line), wall.axis(), new double[] {0, wall.axis().length()});
        used.computeIfAbsent(line, key -> new ArrayList<>())
                .add(new double[] {span[0] - wall.thickness(), span[1] + wall.thickness()});
    }

    /** How far apart two parallel or concentric lines are; 0 for any others. */
    private static double gap(Curve a, Curve b) {
        if (a.isStraight() != b.isStraight()) {
            return 0;
        }
        double gap = Math.abs(a.offset(b.middle()));
        return (a.isStraight()
                        ? Math.abs(a.tangent(0).cross(b.tangent(0))) < PARALLEL
                        : a.centre().distance(b.centre()) < gap / 10)
                ? gap
                : 0;
    }

    private List<Piece> take(Candidate candidate, double shortest) {
        Curve a = lines.get(candidate.a());
        Curve b = lines.get(candidate.b());
        double[] span = onto(a, b, new double[] {0, b.length()});
        List<double[]> taken = new ArrayList<>(used.getOrDefault(candidate.a(), List.of()));
        used.getOrDefault(candidate.b(), List.of()).forEach(interval -> taken.add(onto(a, b, interval)));
        double end = Math.min(a.length(), span[1]);
        taken.add(new double[] {end, end});
        taken.sort(Comparator.comparingDouble(interval -> interval[0]));
        List<Piece> pieces = new ArrayList<>();
        double start = Math.max(0, span[0]);
        for (double[] interval : taken) {
            double[] free = {start, Math.min(end, interval[0])};
            if (free[1] - free[0] > shortest) {
                pieces.add(new Piece(a.beside(free[0], free[1], a.offset(b.middle()) / 2), candidate.thickness(), 2));
                used.computeIfAbsent(candidate.a(), key -> new ArrayList<>()).add(free);
                used.computeIfAbsent(candidate.b(), key -> new ArrayList<>()).add(onto(b, a, free));
            }
            start = Math.max(start, interval[1]);
        }
        return pieces;
    }

    /** An interval of one line, as positions on the other. */
    private static double[] onto(Curve target, Curve source, double[] interval) {
        double from = target.along(source.at(interval[0]));
        double to = target.along(source.at(interval[1]));
        return new double[] {Math.min(from, to), Math.max(from, to)};
    }
}
