package poche.model.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import poche.model.drawing.Element;
import poche.model.drawing.Fitting;
import poche.model.drawing.Joint;
import poche.model.drawing.Room;
import poche.model.drawing.Run;
import poche.model.geometry.Box;
import poche.model.geometry.Placement;
import poche.model.geometry.Point;
import poche.model.library.Layer;
import poche.model.library.Library;
import poche.model.library.Material;
import poche.model.library.Slot;
import poche.model.library.joint.Patch;

/** What one element of the drawing looks like: its cut surfaces, and its lines by pen. */
record Figure(
        Element element,
        List<Element.Piece> cuts,
        Map<Pen, List<List<Point>>> lines,
        @Nullable Symbol symbol,
        @Nullable Stamp stamp) {
    static Figure of(Element element, Library library) {
        if (element instanceof Room room) {
            return new Figure(room, List.of(), Map.of(), null, Stamp.of(room).orElse(null));
        }
        Map<Pen, List<List<Point>>> lines = new LinkedHashMap<>();
        BiConsumer<Pen, List<Point>> draw = (pen, path) ->
                lines.computeIfAbsent(pen, key -> new ArrayList<>()).add(path);
        if (element instanceof Run run && run.fitting() != null) {
            Fitting fitting = run.fitting();
            OpeningSymbol.draw(run, fitting, draw);
            return new Figure(
                    run,
                    run.pieces(),
                    Map.of(),
                    new Symbol(
                            run.profile().wall().name(),
                            fitting.opening().slot() == Slot.DOOR ? Layers.DOORS : Layers.WINDOWS,
                            new Placement(
                                    run.curve().at(fitting.from()), run.curve().tangent(fitting.from())),
                            lines),
                    null);
        }
        if (element instanceof Run run) {
            trace(run, library, draw);
        } else {
            trace((Joint) element, library, draw);
        }
        return new Figure(element, element.pieces(), lines, null, null);
    }

    Box box() {
        return symbol == null
                ? element.box()
                : symbol.lines().values().stream()
                        .flatMap(List::stream)
                        .map(Box::of)
                        .reduce(element.box(), Box::union);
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
        BitSet cuts = new BitSet();
        patch.ports().forEach(port -> port.layers().forEach(chain -> chain.forEach(step -> cuts.set(step.edge()))));
        for (int i = 0; i < patch.edges().size(); i++) {
            Patch.Edge edge = patch.edges().get(i);
            List<String> sides = new ArrayList<>(2);
            int solid = 0;
            for (int cell : new int[] {edge.left(), edge.right()}) {
                if (cell >= 0) {
                    sides.add(patch.materials().get(cell));
                    solid += Material.isReal(patch.materials().get(cell)) ? 1 : 0;
                }
            }
            List<Point> path = List.of(joint.at(edge.from()), joint.at(edge.to()));
            if (solid > 0 && !cuts.get(i)) {
                draw.accept(solid == 2 ? Pen.between(sides, library) : Pen.OUTLINE, path);
            } else if (solid == 0 && (sides.isEmpty() || sides.contains(Patch.BLANK))) {
                draw.accept(cuts.get(i) ? Pen.OUTLINE : Pen.NOTIONAL, path);
            }
        }
    }
}
