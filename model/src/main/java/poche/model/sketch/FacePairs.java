package poche.model.sketch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import poche.model.geometry.Box;
import poche.model.geometry.BoxIndex;
import poche.model.geometry.Curve;

/** Pairs lines that are a wall's two faces. The closest pairs go first, and each stretch of a line is a face once. */
final class FacePairs {
    /** Lines are parallel within this angle. */
    private static final double PARALLEL = Math.toRadians(0.6);

    /** A stretch between two faces. */
    record Piece(Curve axis, double thickness) {}

    private record Candidate(int a, int b, double thickness) {}

    private final List<Curve> lines;
    private final Map<Integer, List<double[]>> used = new HashMap<>();

    private FacePairs(List<Curve> lines) {
        this.lines = lines;
    }

    static List<Piece> of(List<Curve> lines, double thinnest, double thickest) {
        BoxIndex<Integer> index = new BoxIndex<>();
        // The index is made for millimetres, and the lines may be in any unit.
        double scale = 600 / thickest;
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
        FacePairs pairs = new FacePairs(lines);
        return candidates.stream()
                .flatMap(candidate -> pairs.take(candidate, thinnest / 4).stream())
                .toList();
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
                pieces.add(new Piece(a.beside(free[0], free[1], a.offset(b.middle()) / 2), candidate.thickness()));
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
