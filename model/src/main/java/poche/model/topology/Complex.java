package poche.model.topology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A relational complex: cells with dimensions, and a signed boundary relation. A pair that meets twice has two rows. A
 * row that skips a dimension has sign 0: it counts for the topology and not for the algebra.
 */
public final class Complex<T> {
    /** One row of the boundary relation, seen from the cell that it bounds. */
    public record Row<T>(T cell, int sign) {}

    private record Entry<T>(int dimension, List<Row<T>> rows) {}

    private final Map<T, Entry<T>> cells = new LinkedHashMap<>();

    private Complex() {}

    public static <T> Builder<T> builder() {
        return new Builder<>();
    }

    public Set<T> cells() {
        return Collections.unmodifiableSet(cells.keySet());
    }

    public List<T> cells(int dimension) {
        return cells.keySet().stream()
                .filter(cell -> dimension(cell) == dimension)
                .toList();
    }

    /** The highest dimension of a cell; -1 if there is none. */
    public int dimension() {
        return cells.values().stream().mapToInt(Entry::dimension).max().orElse(-1);
    }

    public int dimension(T cell) {
        return entry(cell).dimension();
    }

    public List<Row<T>> boundary(T cell) {
        return entry(cell).rows();
    }

    /** The cells at which ∂∂ is not zero. A true complex has none. */
    public List<T> unclosedCells() {
        return cells.keySet().stream().filter(cell -> !isClosed(cell)).toList();
    }

    /** The topology that the rows define, signs forgotten. */
    public FiniteSpace<T> space() {
        List<Incidence<T>> incidences = new ArrayList<>();
        cells.forEach((cell, entry) -> entry.rows().forEach(row -> incidences.add(new Incidence<>(cell, row.cell()))));
        return FiniteSpace.of(cells.keySet(), incidences);
    }

    /** The Eilenberg–Zilber product: ∂(a, b) = (∂a, b) + (−1)^dim a · (a, ∂b). */
    public <U> Complex<Pair<T, U>> times(Complex<U> other) {
        Builder<Pair<T, U>> product = builder();
        for (T a : cells()) {
            int parity = dimension(a) % 2 == 0 ? 1 : -1;
            for (U b : other.cells()) {
                Pair<T, U> cell = new Pair<>(a, b);
                product.cell(cell, dimension(a) + other.dimension(b));
                boundary(a).forEach(row -> product.row(cell, new Pair<>(row.cell(), b), row.sign()));
                other.boundary(b).forEach(row -> product.row(cell, new Pair<>(a, row.cell()), parity * row.sign()));
            }
        }
        return product.build();
    }

    /**
     * The ranks of the rational homology groups, from dimension 0 up.
     *
     * @throws IllegalStateException if ∂∂ is not zero
     */
    public List<Integer> bettiNumbers() {
        if (!unclosedCells().isEmpty()) {
            throw new IllegalStateException(
                    "∂∂ is not zero at " + unclosedCells().get(0));
        }
        int[] ranks = IntStream.rangeClosed(0, dimension() + 1)
                .map(n -> BoundaryMatrix.rank(this, n))
                .toArray();
        return IntStream.rangeClosed(0, dimension())
                .mapToObj(n -> cells(n).size() - ranks[n] - ranks[n + 1])
                .toList();
    }

    /**
     * The length, area or volume of a flat cell, in any dimension, from the boundary relation alone.
     *
     * @param coordinates the position of each vertex; all of one length, at most 31
     */
    public double measure(T cell, Function<T, double[]> coordinates) {
        return new Measure<>(this, coordinates).of(cell);
    }

    private boolean isClosed(T cell) {
        Map<T, Integer> twice = new HashMap<>();
        for (Row<T> row : boundary(cell)) {
            boundary(row.cell()).forEach(next -> twice.merge(next.cell(), row.sign() * next.sign(), Integer::sum));
        }
        return twice.values().stream().allMatch(sum -> sum == 0);
    }

    private Entry<T> entry(T cell) {
        Entry<T> entry = cells.get(cell);
        if (entry == null) {
            throw new IllegalArgumentException(cell + " is not a cell of the complex");
        }
        return entry;
    }

    /** Collects cells and rows in any order. */
    public static final class Builder<T> {
        private final Map<T, Integer> dimensions = new LinkedHashMap<>();
        private final Map<T, List<Row<T>>> rows = new LinkedHashMap<>();

        private Builder() {}

        /** Adds a cell. Adding it again with the same dimension does nothing. */
        public Builder<T> cell(T cell, int dimension) {
            if (dimension < 0 || dimensions.computeIfAbsent(cell, key -> dimension) != dimension) {
                throw new IllegalArgumentException(cell + " cannot have dimension " + dimension);
            }
            return this;
        }

        public Builder<T> row(T cell, T boundary, int sign) {
            rows.computeIfAbsent(cell, key -> new ArrayList<>()).add(new Row<>(boundary, sign));
            return this;
        }

        /**
         * Makes the complex. It does not demand ∂∂ = 0: see {@link Complex#unclosedCells}.
         *
         * @throws IllegalArgumentException if a row names an unknown cell, does not fall in dimension, or skips one
         *     with a sign
         */
        public Complex<T> build() {
            Complex<T> complex = new Complex<>();
            dimensions.forEach((cell, dimension) ->
                    complex.cells.put(cell, new Entry<>(dimension, List.copyOf(rows.getOrDefault(cell, List.of())))));
            rows.forEach((cell, boundary) -> boundary.forEach(row -> {
                int fall = complex.dimension(cell) - complex.dimension(row.cell());
                if (fall < 1 || (fall > 1 && row.sign() != 0)) {
                    throw new IllegalArgumentException(
                            row.cell() + " cannot bound " + cell + " with sign " + row.sign());
                }
            }));
            return complex;
        }
    }
}
