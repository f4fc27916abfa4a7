package poche.views.tool;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import poche.model.building.Furnishing;
import poche.model.building.Mark;
import poche.model.geometry.Motion;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Fragment;
import poche.model.sketch.Ids;
import poche.model.sketch.Sketch;
import poche.views.document.Document;

/** The items that go along with the selection: those that are selected, and those in the rooms that go whole. */
record Luggage(List<Furnishing> items) {
    /** For a move of some vertices. */
    static Luggage moving(Bench bench, Set<String> vertices) {
        return of(bench, edge -> vertices.contains(edge.from()) && vertices.contains(edge.to()));
    }

    /** For a copy of the selection. */
    static Luggage copying(Bench bench) {
        Set<String> edges = Fragment.edgesOf(bench.sketch(), bench.document().selectedIds());
        return of(bench, edge -> edges.contains(edge.id()));
    }

    List<Furnishing> after(Motion motion) {
        return items.stream()
                .map(each -> new Furnishing(each.mark().moved(motion), each.item()))
                .toList();
    }

    /** A storey's marks, with these moved. */
    List<Mark> moved(List<Mark> marks, Motion motion) {
        Map<String, Mark> moved = after(motion).stream().collect(Collectors.toMap(Furnishing::id, Furnishing::mark));
        return marks.stream().map(mark -> moved.getOrDefault(mark.id(), mark)).toList();
    }

    /** A storey's marks, with copies of these. */
    List<Mark> copied(List<Mark> marks, Motion motion, Ids ids) {
        return Stream.concat(
                        marks.stream(),
                        after(motion).stream()
                                .map(Furnishing::mark)
                                .map(mark -> new Mark.Placed(ids.fresh("m"), mark.uses(), mark.at(), mark.degrees())))
                .toList();
    }

    /** A storey's marks, without these. */
    List<Mark> removed(List<Mark> marks) {
        Set<String> gone = items.stream().map(Furnishing::id).collect(Collectors.toSet());
        return marks.stream().filter(mark -> !gone.contains(mark.id())).toList();
    }

    private static Luggage of(Bench bench, Predicate<Edge> goes) {
        Document document = bench.document();
        Sketch sketch = bench.sketch();
        Set<Mark> selected = Set.copyOf(document.selectedMarks());
        return new Luggage(document.marks().stream()
                .flatMap(mark -> Furnishing.of(mark, document.library()).stream())
                .filter(item -> {
                    Face room = sketch.faceAt(item.centre());
                    return selected.contains(item.mark())
                            || (!room.isOutside()
                                    && sketch.boundary(room.id()).stream()
                                            .allMatch(side -> goes.test(sketch.edge(side.edge()))));
                })
                .toList());
    }
}
