package poche.views.snap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Box;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;
import poche.model.geometry.Tolerance;
import poche.model.sketch.Edge;
import poche.model.sketch.Sketch;
import poche.model.sketch.Vertex;
import poche.views.viewport.Pointer;

/**
 * Snaps the mouse. Points of the sketch come first, then crossings of two lines that are near the mouse, then one such
 * line, then the grid. Lines are walls, rays from the last point at round angles, and levels and plumbs through the
 * vertices in view. Along a line, the distance is a round number, unless
 * the line is a diagonal of the grid.
 */
public final class Snapper {
    private static final double REACH = 9;
    private static final double GUIDE_REACH = 6;
    private static final double ANGLE_STEP = Math.PI / 12;

    /** A line that the mouse is near. Distances along it are measured from its start. */
    private record Track(Curve curve, Snap.Kind kind) {}

    private final Sketch sketch;
    private final Pointer pointer;
    private final double step;
    private final @Nullable Point anchor;
    private final Set<String> ignored;
    private List<Curve> traced = List.of();

    /**
     * @param step the grid step
     * @param anchor the point that is being drawn from, if any
     * @param ignored vertices that move with the mouse, and so are no targets; nor are their edges
     */
    public Snapper(Sketch sketch, Pointer pointer, double step, @Nullable Point anchor, Set<String> ignored) {
        this.sketch = sketch;
        this.pointer = pointer;
        this.step = step;
        this.anchor = anchor;
        this.ignored = ignored;
    }

    /** Lets it snap to some lines that are no walls too: to their ends, middles and crossings, and along them. */
    public Snapper over(List<Curve> lines) {
        traced = lines.stream()
                .filter(line -> line.distance(pointer.at()) <= REACH * pointer.pixel())
                .sorted(Comparator.comparingDouble(line -> line.distance(pointer.at())))
                .limit(20)
                .toList();
        return this;
    }

    public Snap snap() {
        if (pointer.free()) {
            return Snap.free(pointer.at());
        }
        List<Curve> walls = walls();
        List<Track> tracks = new ArrayList<>();
        walls.stream().findFirst().ifPresent(wall -> tracks.add(new Track(wall, Snap.Kind.WALL)));
        ray().ifPresent(tracks::add);
        traced.stream().limit(2).forEach(line -> tracks.add(new Track(line, Snap.Kind.WALL)));
        Stream.of(new Point(0, 1), new Point(1, 0))
                .forEach(axis -> alignment(axis).ifPresent(tracks::add));
        Snap snap = nearest(vertices())
                .or(() -> nearest(traced.stream()
                        .flatMap(line -> Stream.of(
                                new Snap(line.from(), Snap.Kind.END, List.of()),
                                new Snap(line.to(), Snap.Kind.END, List.of()),
                                new Snap(line.middle(), Snap.Kind.MIDPOINT, List.of())))))
                .or(() -> nearest(Stream.concat(
                        walls.stream().flatMap(this::perpendicular),
                        walls.stream().map(wall -> new Snap(wall.middle(), Snap.Kind.MIDPOINT, List.of())))))
                .or(() -> crossing(tracks))
                .or(() -> tracks.stream().findFirst().map(this::along))
                .orElseGet(() -> new Snap(gridPoint(), Snap.Kind.GRID, List.of()));
        return anchor == null && !walls.isEmpty() ? snap.on(walls.get(0)) : snap;
    }

    private Stream<Snap> vertices() {
        return sketch.near(Box.around(pointer.at(), REACH * pointer.pixel()), Vertex.class).stream()
                .filter(vertex -> !ignored.contains(vertex.id()))
                .map(vertex -> new Snap(
                        vertex.at(),
                        sketch.star(vertex.id()).size() > 2 ? Snap.Kind.CROSSING : Snap.Kind.END,
                        List.of()));
    }

    /** The walls in reach, nearest first, each run from its nearer end. */
    private List<Curve> walls() {
        return sketch.near(Box.around(pointer.at(), REACH * pointer.pixel()), Edge.class).stream()
                .filter(edge -> !ignored.contains(edge.from()) && !ignored.contains(edge.to()))
                .map(edge -> sketch.curve(edge.id()))
                .filter(curve -> curve.distance(pointer.at()) <= REACH * pointer.pixel())
                .map(curve -> 2 * curve.along(pointer.at()) > curve.length() ? curve.reversed() : curve)
                .sorted(Comparator.comparingDouble(curve -> curve.distance(pointer.at())))
                .toList();
    }

    private Stream<Snap> perpendicular(Curve wall) {
        if (anchor == null
                || wall.distance(anchor) < Tolerance.COINCIDENT
                || wall.along(anchor) <= 0
                || wall.along(anchor) >= wall.length()) {
            return Stream.empty();
        }
        return Stream.of(new Snap(wall.nearest(anchor), Snap.Kind.PERPENDICULAR, List.of()));
    }

    /** Level and plumb pull harder than the angles between; so do the directions of the walls at the anchor. */
    private Optional<Track> ray() {
        if (anchor == null || anchor.distance(pointer.at()) < 2 * REACH * pointer.pixel()) {
            return Optional.empty();
        }
        Point start = anchor;
        Point aim = pointer.at().minus(start);
        Stream<Point> square = Stream.concat(Stream.of(new Point(1, 0)), wallDirectionsAt(start))
                .flatMap(unit ->
                        Stream.of(unit, unit.left(), unit.times(-1), unit.left().times(-1)));
        Point between = Point.unit(Math.rint(aim.angle() / ANGLE_STEP) * ANGLE_STEP);
        return square.filter(unit -> unit.dot(aim) > 0 && Math.abs(unit.cross(aim)) <= 1.5 * REACH * pointer.pixel())
                .findFirst()
                .or(() -> Optional.of(between)
                        .filter(unit -> Math.abs(unit.cross(aim)) <= GUIDE_REACH / 2 * pointer.pixel()))
                .map(unit ->
                        new Track(Curve.line(start, start.plus(unit, Math.ceil(2 * aim.length()))), Snap.Kind.ANGLE));
    }

    private Stream<Point> wallDirectionsAt(Point start) {
        return sketch.curvesThrough(start).stream().map(curve -> curve.tangent(curve.along(start)));
    }

    private Optional<Track> alignment(Point axis) {
        double reach = GUIDE_REACH * pointer.pixel();
        Box window = pointer.window();
        Point at = pointer.at();
        Box band = axis.x() == 0
                ? new Box(at.x() - reach, window.minY(), at.x() + reach, window.maxY())
                : new Box(window.minX(), at.y() - reach, window.maxX(), at.y() + reach);
        return sketch.near(band, Vertex.class).stream()
                .filter(vertex -> !ignored.contains(vertex.id()) && Math.abs(axis.dot(at.minus(vertex.at()))) > reach)
                .map(Vertex::at)
                .min(Comparator.comparingDouble((Point point) -> Math.rint(Math.abs(axis.cross(at.minus(point)))))
                        .thenComparingDouble(at::distance))
                .map(point -> new Track(
                        Curve.line(
                                point,
                                point.plus(
                                        axis,
                                        Math.rint(2 * axis.dot(at.minus(point)))
                                                + Math.signum(axis.dot(at.minus(point))))),
                        Snap.Kind.ALIGNMENT));
    }

    private Optional<Snap> crossing(List<Track> tracks) {
        for (int i = 0; i < tracks.size(); i++) {
            for (Track second : tracks.subList(i + 1, tracks.size())) {
                Track first = tracks.get(i);
                for (Point point : first.curve().crossings(second.curve())) {
                    if (point.distance(pointer.at()) <= 2 * REACH * pointer.pixel()) {
                        return Optional.of(new Snap(
                                point.tidied(),
                                first.kind() == Snap.Kind.WALL ? Snap.Kind.CROSSING : Snap.Kind.ALIGNMENT,
                                guides(point, first, second)));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private Snap along(Track track) {
        Point heading = track.curve().tangent(0);
        if (Math.abs(heading.x() * heading.y()) > 0.01 && track.curve().distance(gridPoint()) < Tolerance.SLIVER) {
            return new Snap(gridPoint(), track.kind(), guides(gridPoint(), track));
        }
        Point point = track.curve()
                .at(Math.max(
                        0, Math.min(track.curve().length(), round(track.curve().along(pointer.at())))));
        return new Snap(point.tidied(), track.kind(), guides(point, track));
    }

    private static List<Segment> guides(Point to, Track... tracks) {
        return Stream.of(tracks)
                .filter(track -> track.kind() != Snap.Kind.WALL)
                .map(track -> new Segment(track.curve().from(), to))
                .toList();
    }

    private Optional<Snap> nearest(Stream<Snap> snaps) {
        return snaps.filter(snap -> snap.at().distance(pointer.at()) <= REACH * pointer.pixel())
                .min(Comparator.comparingDouble(snap -> snap.at().distance(pointer.at())));
    }

    private Point gridPoint() {
        return new Point(round(pointer.at().x()), round(pointer.at().y()));
    }

    private double round(double length) {
        return Math.rint(length / step) * step;
    }
}
