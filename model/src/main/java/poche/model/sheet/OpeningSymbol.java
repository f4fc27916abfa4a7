package poche.model.sheet;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import poche.model.drawing.Fitting;
import poche.model.drawing.Run;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.geometry.Ring;
import poche.model.library.Joinery;
import poche.model.library.Layer;
import poche.model.library.Material;
import poche.model.sketch.Opening;

/** Draws what is seen in an opening: sills and thresholds, glass, and leaves with their swings. */
final class OpeningSymbol {
    private static final double LEAF = 40;
    private static final double GLASS = 24;
    private static final int ARC_CHORDS = 24;

    private final Run run;
    private final Opening opening;
    private final BiConsumer<Pen, List<Point>> draw;

    /** The clear opening between the frames, and the frame's faces, as positions along and across the wall. */
    private final Box clear;

    private OpeningSymbol(Run run, Fitting fitting, BiConsumer<Pen, List<Point>> draw) {
        this.run = run;
        this.opening = fitting.opening();
        this.draw = draw;
        int leaf = run.profile().wall().layers().stream()
                .map(Layer::material)
                .toList()
                .indexOf(Material.LEAF);
        double frame = fitting.joinery() == null
                ? 0
                : Math.min(fitting.joinery().frame().width(), opening.width() / 4);
        clear = Box.of(List.of(
                new Point(
                        Math.min(fitting.from() + frame, run.start().along()),
                        run.profile().offset(leaf)),
                new Point(fitting.to() - frame, run.profile().offset(leaf + 1))));
    }

    static void draw(Run run, Fitting fitting, BiConsumer<Pen, List<Point>> draw) {
        OpeningSymbol symbol = new OpeningSymbol(run, fitting, draw);
        Joinery.Symbol kind = fitting.joinery() == null
                ? Joinery.Symbol.NONE
                : fitting.joinery().symbol();
        boolean raised = fitting.opening().size().sill() > 0;
        if (raised || kind == Joinery.Symbol.NONE) {
            for (boolean left : new boolean[] {true, false}) {
                symbol.along(
                        raised ? Pen.SEEN : Pen.NOTIONAL,
                        fitting.from(),
                        fitting.to(),
                        left
                                ? run.profile().left().reach()
                                : -run.profile().right().reach());
            }
        }
        if (kind != Joinery.Symbol.NONE && run.profile().layerCount() > 1) {
            symbol.along(Pen.FINE, symbol.clear.minX(), symbol.clear.maxX(), symbol.clear.minY());
            symbol.along(Pen.FINE, symbol.clear.minX(), symbol.clear.maxX(), symbol.clear.maxY());
        }
        symbol.leaves(kind);
    }

    private void leaves(Joinery.Symbol kind) {
        double start = clear.minX();
        double end = clear.maxX();
        double middle = clear.centre().x();
        double axis = clear.centre().y();
        switch (kind) {
            case SWING -> swing(opening.hingesAtStart() ? start : end, opening.hingesAtStart() ? end : start);
            case DOUBLE_SWING -> {
                swing(start, middle);
                swing(end, middle);
            }
            case SLIDING -> {
                double side = opening.opensLeft() == opening.hingesAtStart() ? LEAF / 2 : -LEAF / 2;
                bar(start, middle + LEAF, axis + side, LEAF);
                bar(middle - LEAF, end, axis - side, LEAF);
            }
            case OVERHEAD -> {
                bar(start, end, axis, LEAF);
                double raised = axis
                        + (opening.opensLeft() ? 1 : -1)
                                * Math.min(opening.size().height(), opening.width())
                                / 2;
                draw.accept(Pen.NOTIONAL, List.of(at(start, axis), at(start, raised), at(end, raised), at(end, axis)));
            }
            case FIXED -> bar(start, end, axis, GLASS);
            case CASEMENT -> casement(start, end, axis);
            case NONE -> {}
        }
    }

    /** One sash, or two where one would be wider than a metre. */
    private void casement(double start, double end, double axis) {
        int sashes = end - start > 1000 ? 2 : 1;
        double width = (end - start) / sashes;
        double stile = Math.min(50, width / 4);
        for (int i = 0; i < sashes; i++) {
            double from = start + i * width;
            bar(from, from + stile, axis, Math.min(clear.height(), 80));
            bar(from + stile, from + width - stile, axis, GLASS);
            bar(from + width - stile, from + width, axis, Math.min(clear.height(), 80));
        }
    }

    /** The leaf stands open at a right angle, hinged on the face of the frame that it opens towards. */
    private void swing(double hingeAt, double latchAt) {
        double face = opening.opensLeft() ? clear.maxY() : clear.minY();
        Point hinge = at(hingeAt, face);
        Point shut = at(latchAt, face).minus(hinge);
        double turn = opening.opensLeft() == latchAt > hingeAt ? Math.PI / 2 : -Math.PI / 2;
        Point tip = hinge.plus(shut.turned(Point.unit(turn)));
        Point thick = shut.normalised().times(Math.min(LEAF, shut.length() / 4));
        draw.accept(Pen.SEEN, List.of(hinge, tip, tip.plus(thick), hinge.plus(thick), hinge));
        draw.accept(
                Pen.FINE,
                IntStream.rangeClosed(0, ARC_CHORDS)
                        .mapToObj(i -> hinge.plus(shut.turned(Point.unit(turn * i / ARC_CHORDS))))
                        .toList());
    }

    private void bar(double from, double to, double across, double thickness) {
        draw.accept(
                Pen.SEEN,
                Ring.between(line(from, to, across - thickness / 2), line(from, to, across + thickness / 2))
                        .closed());
    }

    private void along(Pen pen, double from, double to, double across) {
        draw.accept(pen, line(from, to, across));
    }

    private List<Point> line(double from, double to, double across) {
        return run.curve().points(run.curve().stations(from, to, run.profile().halfWidth()), across);
    }

    private Point at(double along, double across) {
        return run.curve().at(along, across);
    }
}
