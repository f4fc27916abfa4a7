package poche.views.tool;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;
import poche.model.sketch.Edit;
import poche.views.snap.Snap;
import poche.views.viewport.Easel;
import poche.views.viewport.Gauge;
import poche.views.viewport.Look;
import poche.views.viewport.Pointer;

/** Draws an arc from its two ends and its rise, or its radius. */
final class ArcTool extends PointTool {
    ArcTool(Bench bench) {
        super(bench);
    }

    @Override
    public String prompt() {
        return List.of(
                        "Click where the arc starts.",
                        "Click where it ends, or type the distance.",
                        "Click how far it bulges, or type its radius and press Enter.")
                .get(points.size());
    }

    @Override
    String name() {
        return "Draw arc wall";
    }

    /** The third point is the arc's crown. It snaps to a half and a quarter circle, and otherwise to a round rise. */
    @Override
    Snap snap(Pointer pointer) {
        if (points.size() < 2) {
            return super.snap(pointer);
        }
        Curve chord = Curve.line(points.get(0), points.get(1));
        double half = chord.length() / 2;
        double aim = chord.offset(pointer.at());
        OptionalDouble radius = bench.entry(pointer).length();
        double rise = radius.isPresent()
                ? Math.max(half, radius.getAsDouble())
                        - Math.sqrt(Math.max(0, Math.pow(radius.getAsDouble(), 2) - half * half))
                : DoubleStream.of(half, half * Math.tan(Math.PI / 8))
                        .filter(round -> Math.abs(round - Math.abs(aim)) < 6 * pointer.pixel())
                        .findFirst()
                        .orElse(bench.rounded(Math.abs(aim)));
        Point crown = chord.at(half, Math.copySign(rise, aim));
        return new Snap(crown, Snap.Kind.GRID, List.of(new Segment(chord.middle(), crown)));
    }

    @Override
    Optional<Consumer<Edit>> steps(Point next, Pointer pointer) {
        return points.size() < 2
                ? Optional.empty()
                : Optional.of(edit -> edit.wall(
                        points.get(0),
                        points.get(1),
                        arc(next).bulge(),
                        bench.fresh().wall()));
    }

    @Override
    void measure(Easel easel, Point next) {
        if (points.size() < 2) {
            easel.lines(List.of(List.of(last(), next)), easel.colour(Look.Role.GUIDE), 1, true);
            super.measure(easel, next);
        } else if (!arc(next).isStraight()) {
            Gauge.note(
                    easel,
                    next,
                    "R " + easel.units().length(1 / Math.abs(arc(next).curvature())));
        }
    }

    @Override
    public boolean flip() {
        bench.fresh().nextAlign();
        return true;
    }

    private Curve arc(Point crown) {
        Curve chord = Curve.line(points.get(0), points.get(1));
        return new Curve(chord.from(), chord.to(), Math.rint(-2e9 * chord.offset(crown) / chord.length()) / 1e9);
    }
}
