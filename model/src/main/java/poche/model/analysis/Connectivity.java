package poche.model.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import poche.model.drawing.Fitting;
import poche.model.drawing.Run;
import poche.model.drawing.WorkingDrawing;
import poche.model.library.Joinery;
import poche.model.library.Material;
import poche.model.library.Slot;
import poche.model.library.Space;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.topology.Constructions;
import poche.model.topology.FiniteSpace;
import poche.model.topology.Incidence;

/** Which rooms lead into which: the dual of the subspace of a plan's rooms and its doors. There a door is bounded by its rooms. */
public final class Connectivity {
    private Connectivity() {}

    /** A line with no wall counts as a door, and the outside as a room. */
    public static FiniteSpace<String> of(WorkingDrawing drawing) {
        Set<String> points = new LinkedHashSet<>(List.of(Face.OUTSIDE));
        Set<String> walls = new HashSet<>();
        List<Incidence<String>> incidences = new ArrayList<>();
        for (Run run : drawing.runs()) {
            Edge edge = drawing.sketch().edge(run.edge());
            points.addAll(List.of(edge.left(), edge.right(), run.id()));
            Stream.of(edge.left(), edge.right()).forEach(face -> incidences.add(new Incidence<>(face, run.id())));
            if (run.profile().layerCount() > 0 && !is(run, Slot.DOOR)) {
                walls.add(run.id());
            }
        }
        return Constructions.subspace(FiniteSpace.of(points, incidences), cell -> !walls.contains(cell))
                .domain()
                .dual();
    }

    /** The rooms that open air reaches through a window or a glass wall, in them or across lines with no wall. */
    public static Set<String> daylit(WorkingDrawing drawing) {
        Set<String> lit = new HashSet<>();
        Map<String, List<String>> open = new HashMap<>();
        for (Run run : drawing.runs()) {
            Edge edge = drawing.sketch().edge(run.edge());
            Fitting fitting = run.fitting();
            boolean glazed = fitting == null
                    ? run.profile().wall().layers().stream()
                            .allMatch(layer -> drawing.library()
                                    .material(layer.material())
                                    .filter(Material::clear)
                                    .isPresent())
                    : is(run, Slot.WINDOW)
                            || (fitting.joinery() != null && fitting.joinery().symbol() == Joinery.Symbol.SLIDING);
            for (List<String> way : List.of(List.of(edge.left(), edge.right()), List.of(edge.right(), edge.left()))) {
                if (glazed && drawing.usage().label(way.get(0)).detail() instanceof Space space && space.exterior()) {
                    lit.addAll(way);
                } else if (run.profile().layerCount() == 0) {
                    open.computeIfAbsent(way.get(0), key -> new ArrayList<>()).add(way.get(1));
                }
            }
        }
        for (Deque<String> next = new ArrayDeque<>(lit); !next.isEmpty(); ) {
            open.getOrDefault(next.remove(), List.of()).stream()
                    .filter(lit::add)
                    .forEach(next::add);
        }
        return lit;
    }

    static boolean is(Run run, Slot slot) {
        return run.fitting() != null && run.fitting().opening().slot() == slot;
    }
}
