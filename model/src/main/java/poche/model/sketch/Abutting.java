package poche.model.sketch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import poche.model.geometry.Box;
import poche.model.geometry.BoxIndex;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Ring;
import poche.model.geometry.Segment;

/**
 * Joins the centre lines of walls whose bodies touch. An end is run on, or cut back, to the line that it meets. Where that
 * will not do, as between walls in line whose faces are flush, a link of no thickness joins the two, and both stay put.
 */
public final class Abutting {
    /** How the report of an end that was run on or cut back begins. */
    public static final String JOINED = "Joined an end that missed by";

    /** Bodies this close were meant to touch. */
    private static final double SLACK = 20;

    /** Lines that cross at a smaller sine are in line. */
    private static final double FLATTEST = 0.3;

    private final BoxIndex<Stroke> index = new BoxIndex<>();
    private final List<Tidying.Repair> repairs;
    private final List<Segment> links = new ArrayList<>();

    private Abutting(List<Tidying.Repair> repairs) {
        this.repairs = repairs;
    }

    /** Links take the given label. */
    public static List<Stroke> of(List<Stroke> strokes, Supplier<WallLabel> link, List<Tidying.Repair> repairs) {
        Abutting abutting = new Abutting(repairs);
        List<Stroke> kept = new ArrayList<>();
        for (Stroke stroke : strokes.stream()
                .sorted(Comparator.comparingDouble(each -> -each.thickness() * each.length()))
                .toList()) {
            if (stroke.thickness() > 0
                    && stroke.length() >= 1
                    && abutting.near(stroke.from(), 0).anyMatch(other -> holds(other, stroke))) {
                repairs.add(new Tidying.Repair(
                        "Dropped a wall that lies inside another", stroke.from().towards(stroke.to(), 0.5)));
            } else {
                kept.add(stroke);
                abutting.file(stroke);
            }
        }
        List<Stroke> joined = kept.stream()
                .map(stroke -> stroke.thickness() == 0 || stroke.length() < 1 ? stroke : abutting.runOn(stroke))
                .toList();
        kept.forEach(abutting.index::remove);
        joined.forEach(abutting::file);
        joined.stream()
                .filter(stroke -> stroke.thickness() > 0 && stroke.length() >= 1)
                .forEach(stroke -> Stream.of(stroke.from(), stroke.to()).forEach(end -> abutting.link(stroke, end)));
        return Stream.concat(
                        joined.stream(),
                        abutting.links.stream().map(line -> new Stroke(line.from(), line.to(), 0, 0, link.get())))
                .toList();
    }

    private static boolean holds(Stroke outer, Stroke inner) {
        Curve axis = outer.curve();
        Curve line = inner.curve();
        return Stream.of(0.0, line.length() / 2, line.length())
                .flatMap(along ->
                        Stream.of(line.at(along, inner.thickness() / 2), line.at(along, -inner.thickness() / 2)))
                .allMatch(corner -> Math.abs(axis.offset(corner)) <= outer.thickness() / 2 + 2
                        && axis.along(corner) >= -2
                        && axis.along(corner) <= axis.length() + 2);
    }

    private void file(Stroke stroke) {
        if (stroke.thickness() > 0 && stroke.length() >= 1) {
            index.put(stroke, stroke.curve().box().grown(stroke.thickness() / 2));
        }
    }

    private Stream<Stroke> near(Point point, double reach) {
        return index.near(Box.around(point, reach)).stream()
                .sorted(Comparator.comparing(Stroke::from).thenComparing(Stroke::to));
    }

    private Stroke runOn(Stroke stroke) {
        Curve curve = stroke.curve();
        Point from = meeting(stroke, stroke.from());
        Point to = meeting(stroke, stroke.to());
        double length = curve.along(to) - curve.along(from);
        if (length < Tidying.WELD) {
            return stroke;
        }
        for (Segment move : List.of(new Segment(stroke.from(), from), new Segment(stroke.to(), to))) {
            if (move.length() >= 1) {
                repairs.add(new Tidying.Repair(JOINED + " " + Math.round(move.length()) + " mm", move.to()));
            }
        }
        return new Stroke(from, to, curve.bulgeOf(length), stroke.thickness(), stroke.label());
    }

    /** Where an end's line meets that of the nearest wall across it which it touches; the end itself if it is joined. */
    private Point meeting(Stroke stroke, Point end) {
        Curve curve = stroke.curve();
        List<Stroke> touched = touched(stroke, end).toList();
        if (touched.stream()
                .anyMatch(other -> other.from().distance(end) < 1 || other.to().distance(end) < 1)) {
            return end;
        }
        return touched.stream()
                .flatMap(other -> {
                    Curve line = other.curve();
                    return curve.meetings(line).stream().filter(point -> {
                        double sine =
                                Math.abs(curve.tangent(curve.along(point)).cross(line.tangent(line.along(point))));
                        return sine > FLATTEST
                                && Math.max(point.distance(end), line.distance(point)) <= reach(stroke, other) / sine;
                    });
                })
                .min(Comparator.comparingDouble(end::distance))
                .orElse(end);
    }

    /** Links an end to the nearest wall that it touches, unless it is on that wall's line or on a neighbour's. */
    private void link(Stroke stroke, Point end) {
        List<Stroke> here = Stream.concat(
                        Stream.of(stroke),
                        near(end, Tidying.WELD).filter(other -> other.curve().distance(end) <= Tidying.WELD))
                .toList();
        touched(stroke, end)
                .filter(other -> here.stream().noneMatch(own -> meet(own, other)) && overlap(stroke, end, other))
                .map(other -> other.curve().nearest(end))
                .min(Comparator.comparingDouble(end::distance))
                .filter(point -> links.stream()
                        .noneMatch(line -> line.to().distance(end) < reach(stroke, stroke)
                                && line.from().distance(point) < reach(stroke, stroke)))
                .ifPresent(point -> {
                    links.add(new Segment(end, point));
                    repairs.add(new Tidying.Repair(
                            "Linked walls whose lines are " + Math.round(end.distance(point)) + " mm apart", end));
                });
    }

    /** Whether the square end of a wall comes up to the body of another. */
    private static boolean overlap(Stroke stroke, Point end, Stroke other) {
        Curve curve = stroke.curve();
        Curve line = other.curve();
        double[] stations = line.stations(0, line.length(), 0);
        double along = curve.along(end);
        return Ring.between(line.points(stations, -other.thickness() / 2), line.points(stations, other.thickness() / 2))
                .isNear(
                        Ring.of(end, curve.at(along, stroke.thickness() / 2), curve.at(along, -stroke.thickness() / 2)),
                        SLACK);
    }

    private static boolean meet(Stroke a, Stroke b) {
        return Stream.of(a.from(), a.to()).anyMatch(end -> b.curve().distance(end) <= Tidying.WELD)
                || Stream.of(b.from(), b.to()).anyMatch(end -> a.curve().distance(end) <= Tidying.WELD)
                || !a.curve().crossings(b.curve()).isEmpty();
    }

    private Stream<Stroke> touched(Stroke stroke, Point end) {
        return near(end, stroke.thickness() / 2 + SLACK)
                .filter(other -> !other.equals(stroke) && other.curve().distance(end) <= reach(stroke, other));
    }

    private static double reach(Stroke a, Stroke b) {
        return (a.thickness() + b.thickness()) / 2 + SLACK;
    }
}
