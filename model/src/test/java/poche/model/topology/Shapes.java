package poche.model.topology;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Small complexes for tests. */
final class Shapes {
    private Shapes() {}

    /** A row of edges. Vertex i is the cell 2i, and the edge after it 2i + 1. */
    static Complex<Integer> path(int edges) {
        return chain(edges, 2 * edges + 1);
    }

    static Complex<Integer> circle(int edges) {
        return chain(edges, 2 * edges);
    }

    /** Unit cubes stacked into a tower. */
    static Complex<Pair<Pair<Integer, Integer>, Integer>> tower(int storeys) {
        return path(1).times(path(1)).times(path(storeys));
    }

    static double[] corner(Pair<Pair<Integer, Integer>, Integer> vertex) {
        return new double[] {vertex.left().left() / 2.0, vertex.left().right() / 2.0, vertex.right() / 2.0};
    }

    /** The complex of some simplices, each given by its sorted vertices, and of all their faces. */
    static Complex<String> simplices(String... tops) {
        Complex.Builder<String> builder = Complex.builder();
        Set<String> seen = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(List.of(tops));
        while (!open.isEmpty()) {
            String simplex = open.remove();
            if (seen.add(simplex)) {
                builder.cell(simplex, simplex.length() - 1);
                for (int i = 0; i < simplex.length() && simplex.length() > 1; i++) {
                    String face = simplex.substring(0, i) + simplex.substring(i + 1);
                    builder.row(simplex, face, i % 2 == 0 ? 1 : -1);
                    open.add(face);
                }
            }
        }
        return builder.build();
    }

    /** A space of one-letter points. Each word is a point followed by its boundary. */
    static FiniteSpace<String> space(String words) {
        List<Incidence<String>> incidences = new ArrayList<>();
        for (String word : words.split(" ")) {
            word.chars()
                    .forEach(letter ->
                            incidences.add(new Incidence<>(word.substring(0, 1), Character.toString(letter))));
        }
        return FiniteSpace.of(incidences.stream().map(Incidence::boundary).toList(), incidences);
    }

    private static Complex<Integer> chain(int edges, int cells) {
        Complex.Builder<Integer> builder = Complex.builder();
        IntStream.range(0, cells).forEach(i -> builder.cell(i, i % 2));
        IntStream.range(0, edges)
                .forEach(i -> builder.row(2 * i + 1, 2 * i, -1).row(2 * i + 1, (2 * i + 2) % cells, 1));
        return builder.build();
    }
}
