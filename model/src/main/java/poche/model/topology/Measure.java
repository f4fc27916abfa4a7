package poche.model.topology;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Measures an n-cell as the signed sum of the cones from one of its vertices over its boundary cells. A cone is 1/n of
 * its height times its base, so a triangle is a cross product over 2 and a tetrahedron a determinant over 6. (The
 * volume formula of "relational complexes" prints 1/3.)
 */
final class Measure<T> {
    private final Complex<T> complex;
    private final Function<T, double[]> coordinates;

    Measure(Complex<T> complex, Function<T, double[]> coordinates) {
        this.complex = complex;
        this.coordinates = coordinates;
    }

    double of(T cell) {
        return Math.sqrt(blade(cell).values().stream().mapToDouble(x -> x * x).sum());
    }

    /** The cell's oriented content as an n-vector: a coefficient for each set of n axes, keyed by its bit mask. */
    private Map<Integer, Double> blade(T cell) {
        int dimension = complex.dimension(cell);
        if (dimension == 0) {
            return Map.of(0, 1.0);
        }
        Map<Integer, Double> sum = new HashMap<>();
        double[] apex = corner(cell);
        for (Complex.Row<T> row : complex.boundary(cell)) {
            if (row.sign() == 0) {
                continue;
            }
            double[] foot = corner(row.cell());
            blade(row.cell()).forEach((axes, base) -> {
                for (int axis = 0; axis < apex.length; axis++) {
                    int bit = 1 << axis;
                    if ((axes & bit) == 0) {
                        int swaps = Integer.bitCount(axes & (bit - 1));
                        double cone = row.sign() * (foot[axis] - apex[axis]) * base / dimension;
                        sum.merge(axes | bit, swaps % 2 == 0 ? cone : -cone, Double::sum);
                    }
                }
            });
        }
        return sum;
    }

    private double[] corner(T cell) {
        if (complex.dimension(cell) == 0) {
            return coordinates.apply(cell);
        }
        if (complex.boundary(cell).isEmpty()) {
            throw new IllegalArgumentException(cell + " has no boundary to measure");
        }
        return corner(complex.boundary(cell).get(0).cell());
    }
}
