package poche.model.drawing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import poche.model.sketch.Sketch;
import poche.model.usage.Finding;
import poche.model.usage.Rule;

/** Words the warning that goes with a compound joint. */
final class Crowding {
    private Crowding() {}

    static Finding finding(Joint joint, Sketch sketch) {
        Set<String> swallowed = joint.members().stream()
                .filter(member -> member instanceof Stretch stretch && stretch.atStart() && stretch.atEnd())
                .map(Member::cell)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<String> filled = swallowed.stream()
                .flatMap(edge ->
                        Stream.of(sketch.edge(edge).left(), sketch.edge(edge).right()))
                .distinct()
                .filter(face -> !joint.loopFaces().contains(face)
                        && sketch.boundary(face).stream().allMatch(side -> swallowed.contains(side.edge())))
                .toList();
        String cause;
        if (!filled.isEmpty()) {
            cause = "The walls fill the space between them";
        } else if (swallowed.size() == 1) {
            cause = "A wall "
                    + Math.round(sketch.curve(swallowed.iterator().next()).length())
                    + " mm long has no room between its joints";
        } else if (!swallowed.isEmpty()) {
            cause = swallowed.size() + " walls have no room between their joints";
        } else {
            cause = "Walls run into each other without meeting in the sketch";
        }
        return Finding.warning(
                Rule.MERGED,
                Stream.concat(joint.cells().stream(), filled.stream()).toList(),
                cause + ", so this is drawn as one joint. If that is not meant, move them apart or join them.");
    }
}
