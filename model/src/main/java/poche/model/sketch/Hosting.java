package poche.model.sketch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import poche.model.geometry.Box;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;

/**
 * Keeps openings in their places while their edges are split, merged, reversed or moved. An opening is lifted off as a
 * point and a heading, and put down on whichever edge is there once the lines have been noded.
 */
final class Hosting {
    /** Noding bends a line by far less than this. */
    private static final double REACH = 1;

    private record Afloat(Opening opening, Point at, Point heading) {}

    private final Journal journal;
    private final Sketch sketch;
    private final List<Afloat> afloat = new ArrayList<>();

    Hosting(Journal journal) {
        this.journal = journal;
        this.sketch = journal.sketch();
    }

    /** Takes an edge's openings off it, to go on a curve at the positions that a function gives. */
    void lift(String edge, Curve onto, ToDoubleFunction<Opening> position) {
        for (Opening opening : sketch.openings(edge)) {
            double along = Math.max(0, Math.min(onto.length(), position.applyAsDouble(opening)));
            add(opening, onto.at(along), onto.tangent(along));
            journal.remove(opening.id());
        }
    }

    /** The heading is that of the edge which the opening's left and right refer to. */
    void add(Opening opening, Point at, Point heading) {
        afloat.add(new Afloat(opening, at, heading));
    }

    void discard(String edge) {
        sketch.openings(edge).forEach(opening -> journal.remove(opening.id()));
    }

    /** An opening whose wall has shrunk to nothing goes with it. */
    void putDown() {
        for (Afloat each : afloat) {
            sketch.near(Box.around(each.at(), REACH), Edge.class).stream()
                    .filter(edge -> sketch.curve(edge.id()).distance(each.at()) < REACH)
                    .min(Comparator.comparingDouble(
                            edge -> sketch.curve(edge.id()).distance(each.at()) - Math.abs(agreement(each, edge))))
                    .ifPresent(edge -> journal.put(onto(each, edge)));
        }
        afloat.clear();
    }

    private Opening onto(Afloat each, Edge edge) {
        Curve curve = sketch.curve(edge.id());
        Opening opening = each.opening();
        return opening.placed(edge.id(), Math.max(0, Math.min(curve.length(), curve.along(each.at()))))
                .hung(opening.opensLeft() == agreement(each, edge) > 0, opening.leftHand());
    }

    private double agreement(Afloat each, Edge edge) {
        Curve curve = sketch.curve(edge.id());
        return curve.tangent(curve.along(each.at())).dot(each.heading());
    }
}
