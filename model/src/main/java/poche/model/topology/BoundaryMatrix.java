package poche.model.topology;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The rank of a boundary operator, by sparse elimination in exact integers. */
final class BoundaryMatrix {
    private BoundaryMatrix() {}

    static <T> int rank(Complex<T> complex, int dimension) {
        Map<T, Integer> columns = new HashMap<>();
        Map<Integer, NavigableMap<Integer, BigInteger>> pivots = new HashMap<>();
        for (T cell : complex.cells(dimension)) {
            NavigableMap<Integer, BigInteger> row = new TreeMap<>();
            for (Complex.Row<T> entry : complex.boundary(cell)) {
                add(
                        row,
                        columns.computeIfAbsent(entry.cell(), key -> columns.size()),
                        BigInteger.valueOf(entry.sign()));
            }
            while (!row.isEmpty()) {
                NavigableMap<Integer, BigInteger> pivot = pivots.putIfAbsent(row.lastKey(), row);
                if (pivot == null) {
                    break;
                }
                eliminate(row, pivot);
            }
        }
        return pivots.size();
    }

    private static void eliminate(NavigableMap<Integer, BigInteger> row, NavigableMap<Integer, BigInteger> pivot) {
        BigInteger factor = row.lastEntry().getValue().negate();
        BigInteger lead = pivot.lastEntry().getValue();
        row.replaceAll((column, value) -> value.multiply(lead));
        pivot.forEach((column, value) -> add(row, column, value.multiply(factor)));
        BigInteger divisor = row.values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
        row.replaceAll((column, value) -> value.divide(divisor));
    }

    private static void add(Map<Integer, BigInteger> row, int column, BigInteger value) {
        row.merge(column, value, BigInteger::add);
        row.remove(column, BigInteger.ZERO);
    }
}
