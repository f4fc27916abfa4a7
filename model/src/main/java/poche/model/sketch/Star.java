package poche.model.sketch;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import poche.model.geometry.Curve;

/** Puts the sides that leave a vertex in counter-clockwise order. */
final class Star {
    private Star() {}

    /** The order does not depend on the one given. */
    static List<Side> ordered(Collection<Side> sides, Function<Side, Curve> curveOf) {
        List<Side> star = new ArrayList<>(sides);
        star.sort(Comparator.comparingDouble(
                        (Side side) -> curveOf.apply(side).tangent(0).angle())
                .thenComparing(Side::edge));
        if (star.stream().allMatch(side -> curveOf.apply(side).isStraight())) {
            return List.copyOf(star);
        }
        // Curves that leave together are ordered by curvature. Starting after the widest gap keeps them side by side.
        int widest = 0;
        double most = 0;
        for (int i = 0; i < star.size(); i++) {
            double before = curveOf.apply(star.get((i + star.size() - 1) % star.size()))
                    .tangent(0)
                    .angle();
            double gap = curveOf.apply(star.get(i)).tangent(0).angle() - before + (i == 0 ? 2 * Math.PI : 0);
            if (gap > most) {
                most = gap;
                widest = i;
            }
        }
        Collections.rotate(star, -widest);
        for (int i = 1; i < star.size(); i++) {
            for (int j = i; j > 0 && overtakes(curveOf.apply(star.get(j - 1)), curveOf.apply(star.get(j))); j--) {
                Collections.swap(star, j - 1, j);
            }
        }
        return List.copyOf(star);
    }

    private static boolean overtakes(Curve first, Curve second) {
        return first.grazes(second) && first.curvature() > second.curvature();
    }
}
