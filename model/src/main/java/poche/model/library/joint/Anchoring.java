package poche.model.library.joint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import poche.model.geometry.Point;
import poche.model.geometry.Tolerance;
import poche.model.library.Anchor;
import poche.model.library.Guide;

/** Ties points to the arms of a stencil that is not mirrored. */
public final class Anchoring {
    /** Two arms give a datum only if they cross at least this steeply. */
    private static final double SHALLOWEST = 0.05;

    private final Stencil stencil;
    private final double reach;
    private final double step;

    /**
     * @param reach how near a line must be to take a point
     * @param step what other distances are rounded to
     */
    public Anchoring(Stencil stencil, double reach, double step) {
        this.stencil = stencil;
        this.reach = reach;
        this.step = step;
    }

    /** Leaves points where they are. */
    public static Anchoring exact(Stencil stencil) {
        return new Anchoring(stencil, Tolerance.SLIVER, 1 / Tolerance.GRID);
    }

    /** On the crossing of two arms' lines if one is near; otherwise at a distance along and across one arm. */
    public Anchor anchor(Point point) {
        List<Guide.Along> lines = arms(point).stream()
                .map(arm -> along(arm, point))
                .filter(guide -> guide.offset() == 0)
                .toList();
        for (Guide.Along first : lines) {
            for (Guide.Along second : lines) {
                if (crosses(first.arm(), second.arm())) {
                    return new Anchor(first, second);
                }
            }
        }
        int nearest = arms(point).get(0);
        Guide.Along along = lines.stream()
                .filter(line -> line.arm() == nearest || outside(line.arm(), point) <= reach)
                .findFirst()
                .orElseGet(() -> along(nearest, point));
        return new Anchor(along, across(along, point));
    }

    /** The corners of a rectangle that is square to the arm which it lies in, and stays so at any angle. */
    public List<Anchor> rectangle(Point corner, Point opposite) {
        int arm = arms(corner.towards(opposite, 0.5)).get(0);
        Guide.Along one = along(arm, corner);
        Guide.Along other = along(arm, opposite);
        Point direction = stencil.spokes().get(arm).direction();
        Point inner = direction.dot(corner) < direction.dot(opposite) ? corner : opposite;
        Point outer = inner.equals(corner) ? opposite : corner;
        Guide.Across from = across(along(arm, inner), inner);
        Guide.Across snapped = across(along(arm, outer), outer);
        // Unless it ends on a line too, it keeps its length.
        Guide.Across to = snapped.distance() == 0 && snapped.datum() != null ? snapped : measured(from, outer);
        return List.of(new Anchor(one, from), new Anchor(one, to), new Anchor(other, to), new Anchor(other, from));
    }

    /** A point of a derived joint, which may lie on a cut. */
    Anchor derived(Point point) {
        for (int arm : arms(point)) {
            Guide.Along along = along(arm, point);
            if (along.offset() == 0
                    && Math.abs(stencil.spokes().get(arm).direction().dot(point)
                                    - stencil.cuts().get(arm))
                            <= reach) {
                return new Anchor(along, new Guide.Cut(arm));
            }
        }
        return anchor(point);
    }

    /** The arms, those first that the point lies in, and furthest out along. Walls go before openings. */
    private List<Integer> arms(Point point) {
        return IntStream.range(0, stencil.spokes().size())
                .boxed()
                .sorted(Comparator.comparing(
                                (Integer arm) -> stencil.spokes().get(arm).opening()
                                        && along(arm, point).line() % 3 == 0)
                        .thenComparingDouble(arm -> Math.max(reach, outside(arm, point)))
                        .thenComparingDouble(
                                arm -> -stencil.spokes().get(arm).direction().dot(point)))
                .toList();
    }

    /** How far a point lies beside an arm's band. */
    private double outside(int arm, Point point) {
        Spoke spoke = stencil.spokes().get(arm);
        double across = spoke.direction().cross(point);
        return Math.max(
                0,
                Math.max(
                        across - spoke.profile().left().reach(),
                        -across - spoke.profile().right().reach()));
    }

    private boolean crosses(int arm, int other) {
        return Math.abs(stencil.spokes()
                        .get(arm)
                        .direction()
                        .cross(stencil.spokes().get(other).direction()))
                > SHALLOWEST;
    }

    private Guide.Along along(int arm, Point point) {
        Spoke spoke = stencil.spokes().get(arm);
        double across = spoke.direction().cross(point);
        int line = Collections.min(
                IntStream.range(0, spoke.lines().size()).boxed().toList(),
                Comparator.comparingDouble(i -> Math.abs(across - spoke.lines().get(i))));
        return new Guide.Along(arm, line, rounded(across - spoke.lines().get(line)));
    }

    /** Measured from the nearest crossing with another arm, or from the vertex; or the face of a returned finish. */
    private Guide.Across across(Guide.Along along, Point point) {
        int arm = along.arm();
        List<Guide.Across> starts = new ArrayList<>();
        for (int other = 0; other < stencil.spokes().size(); other++) {
            for (int line = 0;
                    crosses(arm, other)
                            && line < stencil.spokes().get(other).lines().size();
                    line++) {
                starts.add(new Guide.Across(arm, 0, new Guide.Datum(along.line(), other, line)));
            }
        }
        if (starts.isEmpty()) {
            starts.add(new Guide.Across(arm, 0, null));
            returned(point).ifPresent(starts::add);
        }
        return measured(
                Collections.min(starts, Comparator.comparingDouble(start -> Math.abs(beyond(start, point)))), point);
    }

    /** The guide through a point that lies behind a wall's end by just the thickness of its outer layers. */
    private Optional<Guide.Across> returned(Point point) {
        for (int arm = 0; arm < stencil.spokes().size(); arm++) {
            Spoke spoke = stencil.spokes().get(arm);
            int last = spoke.opening() ? 0 : spoke.lines().size() - 1;
            boolean firstSide = Math.abs(
                            spoke.direction().cross(point) - spoke.lines().get(0))
                    < Math.abs(spoke.direction().cross(point) - spoke.lines().get(last));
            for (int i = 0; i < 2 * (last - 1); i++) {
                int depth = i / 2 + 1;
                Guide.Across guide = new Guide.Across(
                        arm,
                        0,
                        (i % 2 == 0) == firstSide
                                ? new Guide.Datum(0, arm, depth)
                                : new Guide.Datum(last, arm, last - depth));
                if (Math.abs(beyond(guide, point)) <= reach) {
                    return Optional.of(guide);
                }
            }
        }
        return Optional.empty();
    }

    private Guide.Across measured(Guide.Across from, Point point) {
        return new Guide.Across(from.arm(), from.distance() + rounded(beyond(from, point)), from.datum());
    }

    private double beyond(Guide.Across guide, Point point) {
        return stencil.spokes()
                .get(guide.arm())
                .direction()
                .dot(point.minus(stencil.line(guide).orElseThrow().from()));
    }

    private double rounded(double distance) {
        return Math.abs(distance) <= reach
                ? 0
                : Math.rint(Math.rint(distance / step) * step * Tolerance.GRID) / Tolerance.GRID + 0.0;
    }
}
