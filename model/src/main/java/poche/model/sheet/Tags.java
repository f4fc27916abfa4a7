package poche.model.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import poche.model.drawing.Fitting;
import poche.model.drawing.Joint;
import poche.model.drawing.Room;
import poche.model.drawing.Run;
import poche.model.geometry.Box;
import poche.model.geometry.Curve;
import poche.model.geometry.Paths;
import poche.model.geometry.Point;
import poche.model.library.Slot;

/** Writes room stamps, door and window tags, and the callouts of details. */
final class Tags {
    private static final double NAME = 3.2;
    private static final double TAG_WIDTH = 7;
    private static final double TAG_HEIGHT = 3.8;

    private final Annotation annotation;
    private final double scale;

    Tags(Annotation annotation) {
        this.annotation = annotation;
        this.scale = annotation.scale();
    }

    /** Inside the room, smaller if need be. Failing that it is the number and the name in one line, as near as there is room. */
    void stamp(Room room, String number) {
        Box box = room.box();
        Point best = room.region().roomiest().orElse(box).centre();
        String area = annotation.units().area(room.area());
        for (double size : new double[] {1, 0.8, 0.62}) {
            List<String> name = room.face().name() == null
                    ? List.of()
                    : Lettering.wrapped(
                            room.face().name(),
                            NAME * size,
                            Math.max(longestWord(room.face().name(), NAME * size), box.width() / scale - 3));
            List<Lettering> lines = new ArrayList<>();
            double top = 0;
            for (int i = -1; i <= name.size(); i++) {
                double height = i < 0 || i == name.size() ? Math.max(1.8, 2.5 * size) : NAME * size;
                lines.add(Lettering.centred(
                        new Point(0, top - Lettering.LEADING * height / 2),
                        i < 0 ? number : i == name.size() ? area : name.get(i),
                        height));
                top -= Lettering.LEADING * height;
            }
            double width = lines.stream()
                    .mapToDouble(line -> Lettering.width(line.text(), line.height()))
                    .max()
                    .orElseThrow();
            double height = -top;
            Predicate<Point> fits = centre -> room.region().contains(centre)
                    && annotation.isFree(annotation.ground(centre, width, height))
                    && annotation.ground(centre, width, height).points().stream()
                            .allMatch(room.region()::contains);
            Optional<Point> found = Optional.of(best)
                    .filter(fits)
                    .or(() -> IntStream.range(0, 19 * 19)
                            .mapToObj(i -> new Point(
                                    box.minX() + box.width() * (i % 19 + 1) / 20,
                                    box.minY() + box.height() * (Math.floorDiv(i, 19) + 1) / 20))
                            .sorted(Comparator.comparingDouble(best::distance))
                            .filter(fits)
                            .findFirst());
            if (found.isPresent()) {
                Point head = found.get().plus(new Point(0, height / 2), scale);
                annotation.add(
                        Layers.STAMPS,
                        annotation.ground(found.get(), width, height),
                        plotter -> lines.forEach(line -> plotter.text(
                                Lettering.centred(head.plus(line.at(), scale), line.text(), line.height()))));
                return;
            }
        }
        String name = room.face().name();
        String label =
                name == null || Grain.at(scale) == Grain.SOLID ? number : number + " " + name.replaceAll("\\R", " ");
        Point at = annotation.place(Lettering.width(label, 1.8), 1.8, List.of(best));
        annotation.write(Layers.STAMPS, Lettering.centred(at, label, 1.8));
        if (!room.region().contains(at)) {
            Point way = best.minus(at).normalised();
            leader(
                    Layers.STAMPS,
                    at,
                    Math.min((Lettering.width(label, 1.8) / 2 + 0.5) / Math.abs(way.x()), 1.6 / Math.abs(way.y())),
                    best,
                    0);
        }
    }

    private static double longestWord(String text, double height) {
        return Stream.of(text.split("\\s+"))
                .mapToDouble(word -> Lettering.width(word, height) + 0.1)
                .max()
                .orElse(0);
    }

    /** Crosses out a room that has no floor. */
    void hole(Room room) {
        List<Point> corners = room.box().ring().points();
        for (int i = 0; i < 2; i++) {
            room
                    .region()
                    .slice(
                            corners.get(i),
                            corners.get(i + 2).minus(corners.get(i)).normalised())
                    .stream()
                    .filter(piece -> piece.length() > scale)
                    .forEach(piece ->
                            annotation.weave(Layers.STAMPS, Curve.line(piece.from(), piece.to()), Pen.NOTIONAL));
        }
    }

    /** On the side that it does not open to. A door's tag is round, and a window's pointed. */
    void tag(Run run, Fitting fitting, String number) {
        double middle = (fitting.from() + fitting.to()) / 2;
        boolean left = !fitting.opening().opensLeft();
        Point face = run.curve()
                .at(
                        middle,
                        left
                                ? run.profile().left().reach()
                                : -run.profile().right().reach());
        Point away = run.curve().tangent(middle).left().times(left ? 1 : -1);
        double width = Math.max(TAG_WIDTH, Lettering.width(number, Annotation.SMALL) + 2.4);
        Point wished =
                face.plus(away, (Math.abs(away.x()) * width / 2 + Math.abs(away.y()) * TAG_HEIGHT / 2 + 1) * scale);
        Point at = annotation.place(width, TAG_HEIGHT, List.of(wished));
        List<Point> outline =
                Paths.circle(Point.ORIGIN, TAG_HEIGHT / 2, fitting.opening().slot() == Slot.DOOR ? 22 : 6).stream()
                        .map(point -> at.plus(
                                point.plus(new Point(Math.signum(point.x()) * (width - TAG_HEIGHT) / 2, 0)), scale))
                        .toList();
        annotation.add(Layers.TAGS, annotation.ground(at, width, TAG_HEIGHT), plotter -> {
            plotter.stroke(List.of(outline), Pen.FINE);
            plotter.text(Lettering.centred(at, number, Annotation.SMALL));
        });
        if (at.distance(wished) > 5 * scale) {
            leader(Layers.TAGS, at, width / 2, face, 0);
        }
    }

    /** A ring round the joint, and a bubble with the detail's number over that of its sheet. */
    void callout(Joint joint, String number, String sheet) {
        Point centre = joint.box().centre();
        double radius = Math.max(
                2.5 * scale, Math.hypot(joint.box().width(), joint.box().height()) / 2 + scale / 2);
        List<Point> wished = IntStream.range(0, 8)
                .mapToObj(i -> centre.plus(
                        Point.unit(Math.PI / 4 + Math.PI / 2 * i + (i < 4 ? 0 : Math.PI / 4)), radius + 6 * scale))
                .toList();
        Point at = annotation.place(7.4, 7.4, wished);
        annotation.add(Layers.TAGS, annotation.ground(at, 7.4, 7.4), plotter -> {
            plotter.stroke(List.of(Paths.circle(centre, radius, 48)), Pen.CALLOUT);
            plotter.stroke(
                    List.of(
                            Paths.circle(at, 3.7 * scale, 48),
                            List.of(at.plus(Lettering.LEVEL, -3.7 * scale), at.plus(Lettering.LEVEL, 3.7 * scale))),
                    Pen.SEEN);
            plotter.text(Lettering.centred(at.plus(new Point(0, 1.7), scale), number, 2.5));
            plotter.text(Lettering.centred(at.plus(new Point(0, -1.4), scale), sheet, 1.8));
        });
        leader(Layers.TAGS, at, 3.7, centre, radius);
    }

    /** A line between two circles; the first's radius is on paper. */
    private void leader(String layer, Point from, double clear, Point to, double shortOf) {
        if (from.distance(to) > clear * scale + shortOf) {
            Curve line = Curve.line(from, to);
            annotation.add(
                    layer,
                    plotter -> plotter.stroke(
                            List.of(List.of(line.at(clear * scale), line.at(line.length() - shortOf))), Pen.DIMENSION));
        }
    }
}
