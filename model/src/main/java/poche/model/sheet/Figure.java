package poche.model.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import poche.model.drawing.Element;
import poche.model.drawing.Joint;
import poche.model.drawing.Room;
import poche.model.drawing.Run;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.library.Layer;
import poche.model.library.Library;
import poche.model.library.Material;
import poche.model.library.joint.Patch;

/** What one element of the drawing looks like: its cut surfaces, and its lines by pen. */
record Figure(
        List<String> cells,
        List<Element.Piece> cuts,
        Map<Pen, List<List<Point>>> lines,
        @Nullable Stamp stamp) {
    static Figure of(Element element, Library library) {
        if (element instanceof Room room) {
            return new Figure(room.cells(), List.of(), Map.of(), Stamp.of(room).orElse(null));
        }
        Map<Pen, List<List<Point>>> lines = new HashMap<>();
        BiConsumer<Pen, List<Point>> draw = (pen, path) ->
                lines.computeIfAbsent(pen, key -> new ArrayList<>()).add(path);
        if (element instanceof Run run && run.fitting() != null) {
            OpeningSymbol.draw(run, run.fitting(), draw);
        } else if (element instanceof Run run) {
            trace(run, library, draw);
        } else {
            trace((Joint) element, library, draw);
        }
        return new Figure(element.cells(), element.pieces(), lines, null);
    }

    Box box() {
        Box box = stamp == null ? Box.EMPTY : stamp.room();
        for (Element.Piece cut : cuts) {
            box = box.union(cut.region().box());
        }
        return lines.values().stream().flatMap(List::stream).map(Box::of).reduce(box, Box::union);
    }

    private static void trace(Run run, Library library, BiConsumer<Pen, List<Point>> draw) {
        List<Layer> layers = run.profile().wall().layers();
        boolean notional = layers.isEmpty() || layers.get(0).material().equals(Patch.BLANK);
        for (int i = 0; i <= layers.size(); i++) {
            if (i == 0 || i == layers.size()) {
                draw.accept(notional ? Pen.NOTIONAL : Pen.OUTLINE, run.line(i));
            } else if (!layers.get(i - 1).material().equals(layers.get(i).material())) {
                draw.accept(
                        Pen.between(
                                List.of(
                                        layers.get(i - 1).material(),
                                        layers.get(i).material()),
                                library),
                        run.line(i));
            }
        }
    }

    /** A cut is no line, since the wall runs on; but a wall ends square against a blank joint. */
    private static void trace(Joint joint, Library library, BiConsumer<Pen, List<Point>> draw) {
        Patch patch = joint.patch();
        Set<Integer> cuts = patch.ports().stream()
                .flatMap(port -> port.layers().stream())
                .flatMap(List::stream)
                .map(Patch.Step::edge)
                .collect(Collectors.toSet());
        for (int i = 0; i < patch.edges().size(); i++) {
            Patch.Edge edge = patch.edges().get(i);
            List<String> sides = IntStream.of(edge.left(), edge.right())
                    .filter(cell -> cell >= 0)
                    .mapToObj(patch.materials()::get)
                    .toList();
            long solid = sides.stream().filter(Material::isReal).count();
            List<Point> path = List.of(joint.at(edge.from()), joint.at(edge.to()));
            if (solid > 0 && !cuts.contains(i)) {
                draw.accept(solid == 2 ? Pen.between(sides, library) : Pen.OUTLINE, path);
            } else if (solid == 0 && (sides.isEmpty() || sides.contains(Patch.BLANK))) {
                draw.accept(cuts.contains(i) ? Pen.OUTLINE : Pen.NOTIONAL, path);
            }
        }
    }
}
