package poche.model.analysis;

import java.util.List;
import java.util.stream.Stream;
import poche.model.geometry.Point;
import poche.model.sketch.Sketch;
import poche.model.usage.Finding;
import poche.model.usage.Rule;

/**
 * A constraint that a layout breaks.
 *
 * @param constraint its name in the paper, or NET where the network and the geometry disagree
 * @param ids the spaces or elements at fault; of two elements, the one to remove is first
 */
public record Violation(String constraint, List<String> ids, Point at, String words) {
    public String sentence() {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1) + ".";
    }

    /** Its first cell is one of the sketch, since an item is none. */
    Finding finding(Sketch sketch) {
        String first = ids.stream()
                .filter(sketch::has)
                .findFirst()
                .orElseGet(() -> sketch.faceAt(at).id());
        return Finding.warning(
                        Rule.LAYOUT,
                        Stream.concat(Stream.of(first), ids.stream()).distinct().toList(),
                        sentence() + " (" + constraint + ")")
                .at(at);
    }
}
