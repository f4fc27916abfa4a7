package poche.model.drawing;

import java.util.List;
import java.util.stream.Stream;
import poche.model.usage.Finding;

/**
 * What one edge has become outside its joints: runs of wall and, for each opening, a jamb, the opening's run and a jamb.
 *
 *
 * @param misfits the findings of the openings that have no room, and so are not cut
 */
record Span(List<Run> runs, List<Joint> jambs, List<Finding> misfits) {
    static final Span NONE = new Span(List.of(), List.of(), List.of());

    List<Element> elements() {
        return Stream.<Element>concat(runs.stream(), jambs.stream()).toList();
    }
}
