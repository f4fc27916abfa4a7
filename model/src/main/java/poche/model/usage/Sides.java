package poche.model.usage;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import poche.model.library.Detail;
import poche.model.library.Library;
import poche.model.sketch.Edge;

/** The spaces on the two sides of an edge. A side with no space has its own finding, and accepts anything. */
record Sides(Edge edge, @Nullable Detail left, @Nullable Detail right) {
    /** The spaces that the index topology does not relate to a detail, by the id of their face. */
    Map<String, Detail> unrelatedTo(Detail detail, Library library) {
        Map<String, Detail> unrelated = new LinkedHashMap<>();
        if (left != null && !library.index().relates(left, detail)) {
            unrelated.put(edge.left(), left);
        }
        if (right != null && !library.index().relates(right, detail)) {
            unrelated.put(edge.right(), right);
        }
        return unrelated;
    }

    /** How many of the two ends mate with a detail's ports. */
    int mated(List<String> leftPort, List<String> rightPort, boolean flipped) {
        return (accepts(flipped ? rightPort : leftPort, left) ? 1 : 0)
                + (accepts(flipped ? leftPort : rightPort, right) ? 1 : 0);
    }

    String between() {
        return "between " + (left == null ? "a space" : left.quoted()) + " and "
                + (right == null ? "a space" : right.quoted());
    }

    static String names(Collection<Detail> details) {
        return details.stream().map(Detail::quoted).distinct().collect(Collectors.joining(" or "));
    }

    private static boolean accepts(List<String> port, @Nullable Detail space) {
        return space == null || port.contains(space.id());
    }
}
