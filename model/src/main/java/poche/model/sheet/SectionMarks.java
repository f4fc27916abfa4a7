package poche.model.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import poche.model.building.Building;
import poche.model.building.Mark;
import poche.model.building.Plan;
import poche.model.building.Section;
import poche.model.drawing.Element;
import poche.model.drawing.Fitting;
import poche.model.drawing.Run;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Box;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;
import poche.model.library.Slot;

/** Writes on a section its levels, its heights and its rooms' names; and on a plan, the lines of the sections. */
public final class SectionMarks {
    private SectionMarks() {}

    public static void add(Plan section, Building building, Annotation annotation) {
        WorkingDrawing drawing = section.drawing();
        Box box = drawing.unsorted().stream().map(Element::box).reduce(Box.EMPTY, Box::union);
        if (box.isEmpty()) {
            annotation.write(Layers.NOTES, Lettering.centred(Point.ORIGIN, "The line misses the building.", 3));
            return;
        }
        double scale = annotation.scale();
        Point up = new Point(0, 1);
        List<Point> floors = IntStream.rangeClosed(0, building.plans().size())
                .mapToObj(level -> new Point(box.maxX(), building.floor(level)))
                .toList();
        for (int level = 0; level < floors.size(); level++) {
            level(
                    new Point(box.minX() - 30 * scale, floors.get(level).y()),
                    level < building.plans().size()
                            ? building.plans().get(level).name()
                            : "Roof",
                    annotation);
        }
        List<Point> clear = new ArrayList<>(floors);
        for (Run run : drawing.runs()) {
            Fitting fitting = run.fitting();
            if (fitting != null && fitting.opening().slot() == Slot.WINDOW) {
                Stream.of(fitting.from(), fitting.to())
                        .forEach(along -> clear.add(
                                new Point(box.maxX(), run.curve().at(along).y())));
            }
        }
        drawing.rooms()
                .forEach(room -> room.region().roomiest().map(Box::centre).ifPresent(centre -> {
                    Point beside = new Point(Math.min(centre.x(), room.box().minX() + 8 * scale), centre.y());
                    room.region().slice(beside, up).stream()
                            .filter(height ->
                                    height.length() > 1000 && room.box().width() > 25 * scale)
                            .forEach(height -> annotation.chain(List.of(height.from(), height.to()), up, beside));
                    Optional.ofNullable(room.face().name())
                            .map(name -> name.replace('\n', ' '))
                            .ifPresent(name -> annotation.write(
                                    Layers.STAMPS,
                                    Lettering.centred(
                                            annotation.place(Lettering.width(name, 3), 3, List.of(centre)), name, 3)));
                }));
        List<List<Point>> chains = Stream.of(
                        clear, floors, List.of(new Point(box.maxX(), box.minY()), new Point(box.maxX(), box.maxY())))
                .distinct()
                .toList();
        for (int i = 0; i < chains.size(); i++) {
            annotation.chain(chains.get(i), up, new Point(box.maxX() + (10 + 8.5 * i) * scale, 0));
        }
    }

    private static void level(Point at, String name, Annotation annotation) {
        double scale = annotation.scale();
        Ring sign = Ring.of(at, at.plus(new Point(1.5, 2.2), scale), at.plus(new Point(-1.5, 2.2), scale));
        annotation.add(
                Layers.DIMENSIONS,
                sign,
                plotter -> plotter.stroke(
                        List.of(
                                sign.closed(),
                                List.of(at.plus(Lettering.LEVEL, -3 * scale), at.plus(Lettering.LEVEL, 28 * scale))),
                        Pen.FINE));
        String height = annotation.units() == Units.METRIC
                ? String.format(Locale.ROOT, "%.3f", Math.abs(at.y()) / 1000)
                : annotation.units().length(Math.abs(at.y()));
        annotation.write(
                Layers.DIMENSIONS,
                Lettering.from(
                        at.plus(new Point(2.6, 1.8), scale),
                        (Math.abs(at.y()) < 0.5 ? "±" : at.y() < 0 ? "−" : "+") + height,
                        2.5));
        annotation.write(Layers.DIMENSIONS, Lettering.from(at.plus(new Point(-2, -2), scale), name, Annotation.SMALL));
    }

    /** Lettered in their order. */
    public static void lines(List<Mark.Cut> cuts, Annotation annotation) {
        IntStream.range(0, cuts.size()).forEach(i -> line(cuts.get(i), Section.letter(i), annotation));
    }

    /** Heavy ends, each with an arrow the way that the section looks and its letter. */
    private static void line(Mark.Cut cut, String letter, Annotation annotation) {
        Curve line = Curve.line(
                clearEnd(Curve.line(cut.to(), cut.from()), annotation),
                clearEnd(Curve.line(cut.from(), cut.to()), annotation));
        double scale = annotation.scale();
        annotation.weave(Layers.TAGS, line, Pen.CALLOUT);
        for (double end : new double[] {0, line.length()}) {
            double inwards = end == 0 ? scale : -scale;
            Ring arrow = Ring.of(
                    line.at(end + 2 * inwards - 1.5 * scale),
                    line.at(end + 2 * inwards + 1.5 * scale),
                    line.at(end + 2 * inwards, 2.8 * scale));
            annotation.add(Layers.TAGS, arrow, plotter -> {
                plotter.stroke(
                        List.of(List.of(line.at(end), line.at(end + 6 * inwards))), new Pen(0.5, Pen.INK, false));
                plotter.fill(List.of(new Region(List.of(arrow))), Pen.INK);
            });
            annotation.write(Layers.TAGS, Lettering.centred(line.at(end + 2 * inwards, 5.8 * scale), letter, 3.5));
        }
    }

    /** A line's end, drawn out by up to 50 mm on paper to where its arrow and its letter have room. */
    private static Point clearEnd(Curve line, Annotation annotation) {
        double scale = annotation.scale();
        return IntStream.rangeClosed(0, 50)
                .mapToObj(more -> line.length() + more * scale)
                .filter(end -> annotation.isFree(Ring.of(
                        line.at(end - 6 * scale, -8 * scale),
                        line.at(end, -8 * scale),
                        line.at(end, 8 * scale),
                        line.at(end - 6 * scale, 8 * scale))))
                .findFirst()
                .map(line::at)
                .orElse(line.to());
    }
}
