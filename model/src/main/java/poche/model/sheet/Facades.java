package poche.model.sheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import poche.model.drawing.Fitting;
import poche.model.drawing.Joint;
import poche.model.drawing.Run;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;
import poche.model.library.joint.Patch;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;

/** Dimensions a plan from outside. For each way that its walls face: the openings, the walls behind, and the whole. */
final class Facades {
    /** From the building to the first chain, and from each to the next, on paper. */
    private static final double FIRST = 12;

    private static final double NEXT = 8.5;

    /** A direction with less wall than this on paper has no chains of its own. */
    private static final double SHORTEST = 10;

    private static final double ALIKE = Math.toRadians(3);

    /** A run with the open air on one side. */
    private record Front(Run run, boolean left) {
        Point outwards() {
            return run.curve().tangent(0).left().times(left ? 1 : -1);
        }

        Curve face(boolean outer) {
            return run.curve()
                    .beside(
                            0,
                            run.curve().length(),
                            left == outer
                                    ? run.profile().left().reach()
                                    : -run.profile().right().reach());
        }
    }

    private final Annotation annotation;
    private final Map<Joint, List<Run>> runsAt = new HashMap<>();
    private final Map<String, Curve> outerArcs = new HashMap<>();
    private final List<Point> hull = new ArrayList<>();

    private Facades(Annotation annotation) {
        this.annotation = annotation;
    }

    static void add(WorkingDrawing drawing, Annotation annotation) {
        Facades facades = new Facades(annotation);
        Map<Long, List<Front>> byDirection = new TreeMap<>();
        for (Run run : drawing.runs()) {
            Edge edge = drawing.sketch().edge(run.edge());
            Stream.of(run.start(), run.end())
                    .forEach(end -> facades.runsAt
                            .computeIfAbsent(end.joint(), key -> new ArrayList<>())
                            .add(run));
            for (boolean left : new boolean[] {true, false}) {
                if ((left ? edge.left() : edge.right()).equals(Face.OUTSIDE)) {
                    facades.hull.addAll(run.line(
                            left == run.profile().flipped() ? run.profile().layerCount() : 0));
                    Front front = new Front(run, left);
                    if (!run.curve().isStraight()
                            && !edge.left().equals(edge.right())
                            && !front.face(true).isStraight()) {
                        facades.outerArcs.put(run.edge(), front.face(true));
                    }
                    if (run.curve().isStraight()
                            && (!edge.left().equals(edge.right())
                                    || drawing.rooms().isEmpty())) {
                        byDirection
                                .computeIfAbsent(
                                        Math.floorMod(
                                                Math.round(Math.toDegrees(
                                                                front.outwards().angle())
                                                        * 5),
                                                1800L),
                                        key -> new ArrayList<>())
                                .add(front);
                    }
                }
            }
        }
        // A surveyed facade is never quite straight: the longest direction takes in those that are near it.
        List<List<Front>> sides = new ArrayList<>();
        for (List<Front> fronts : byDirection.values().stream()
                .sorted(Comparator.comparingDouble(Facades::length).reversed())
                .toList()) {
            sides.stream()
                    .filter(side ->
                            side.get(0).outwards().distance(fronts.get(0).outwards()) < ALIKE)
                    .findFirst()
                    .ifPresentOrElse(side -> side.addAll(fronts), () -> sides.add(fronts));
        }
        sides.stream()
                .filter(fronts -> length(fronts) > SHORTEST * annotation.scale())
                .sorted(Comparator.comparingDouble(Facades::length))
                .forEach(facades::chains);
        drawing.sketch().all(Edge.class).stream()
                .map(edge -> drawing.sketch().curve(edge.id()))
                .filter(curve -> !curve.isStraight())
                .forEach(facades::radius);
    }

    private static double length(List<Front> fronts) {
        return fronts.stream()
                .mapToDouble(
                        front -> front.run().end().along() - front.run().start().along())
                .sum();
    }

    private void chains(List<Front> fronts) {
        Point out = fronts.get(0).outwards();
        Point along = out.left();
        List<Point> corners = corners(fronts, along);
        List<Point> ends = extremes(corners, along);
        List<Point> whole = withArcs(ends, fronts, along);
        List<Point> openings = new ArrayList<>(corners);
        openings.addAll(whole);
        List<Point> walls = new ArrayList<>(whole);
        for (Front front : fronts) {
            Fitting fitting = front.run().fitting();
            if (fitting != null) {
                openings.addAll(List.of(
                        front.face(true).at(fitting.from()), front.face(true).at(fitting.to())));
            }
            runsMeeting(front)
                    .filter(run -> run.curve().isStraight()
                            && run.profile().layerCount() > 0
                            && Math.abs(run.curve().tangent(0).cross(along)) > 0.995)
                    .forEach(run -> Stream.of(true, false)
                            .forEach(outer -> walls.addAll(
                                    new Front(run, true).face(outer).meetings(front.face(false)))));
        }
        // Walls behind an inner corner are beyond this facade.
        walls.removeIf(point ->
                along.dot(point) < along.dot(whole.get(0)) - 1 || along.dot(point) > along.dot(whole.get(1)) + 1);
        double slack = FIRST * annotation.scale() / 4;
        double reach = hull.stream()
                .filter(point -> along.dot(point) > along.dot(whole.get(0)) - slack
                        && along.dot(point) < along.dot(whole.get(1)) + slack)
                .mapToDouble(out::dot)
                .max()
                .orElseThrow();
        double distance =
                Math.max(reach, corners.stream().mapToDouble(out::dot).max().orElseThrow())
                        + FIRST * annotation.scale();
        Set<List<Long>> drawn = new HashSet<>();
        // The whole is always the outermost.
        for (List<Point> points : Stream.concat(
                        Stream.of(openings, walls)
                                .filter(each -> Annotation.stops(each, along).size() > 2),
                        Stream.of(whole))
                .toList()) {
            if (drawn.add(Annotation.stops(points, along).stream()
                    .map(stop -> Math.round(along.dot(stop)))
                    .toList())) {
                Point through = ends.get(0).plus(out, distance - out.dot(ends.get(0)));
                annotation.chain(points, along, through);
                // A chain that stands before another facade pushes that one's out.
                IntStream.rangeClosed(1, 19)
                        .forEach(i -> hull.add(
                                through.plus(along, along.dot(ends.get(1).minus(ends.get(0))) * (0.1 + 0.04 * i))));
                distance += NEXT * annotation.scale();
            }
        }
    }

    /** The ends of a facade, moved out to the farthest points of the arcs that it runs into. */
    private List<Point> withArcs(List<Point> ends, List<Front> fronts, Point along) {
        List<Point> points = new ArrayList<>(ends);
        fronts.stream()
                .flatMap(this::runsMeeting)
                .flatMap(run -> Stream.ofNullable(outerArcs.get(run.edge())))
                .forEach(arc -> Stream.of(1, -1)
                        .map(sign -> arc.centre().plus(along, sign / Math.abs(arc.curvature())))
                        .filter(point -> arc.distance(point) < 1)
                        .forEach(points::add));
        return extremes(points, along);
    }

    /** The runs at a front's two joints, its own among them. */
    private Stream<Run> runsMeeting(Front front) {
        return Stream.of(front.run().start(), front.run().end())
                .flatMap(end -> requireNonNull(runsAt.get(end.joint())).stream());
    }

    private static List<Point> extremes(List<Point> points, Point along) {
        return List.of(
                Collections.min(points, Comparator.comparingDouble(along::dot)),
                Collections.max(points, Comparator.comparingDouble(along::dot)));
    }

    /** The ends of each unbroken stretch of outer face. A face runs on through a joint for as far as that has points on it. */
    private List<Point> corners(List<Front> fronts, Point along) {
        List<Segment> pieces = new ArrayList<>();
        for (Front front : fronts) {
            Curve face = front.face(true);
            List<Point> on = Stream.concat(
                            Stream.of(
                                    face.at(front.run().start().along()),
                                    face.at(front.run().end().along())),
                            Stream.of(
                                            front.run().start().joint(),
                                            front.run().end().joint())
                                    .flatMap(joint -> joint.patch().edges().stream()
                                            .filter(Patch.Edge::isOutline)
                                            .flatMap(edge -> Stream.of(joint.at(edge.from()), joint.at(edge.to()))))
                                    .filter(point -> Math.abs(face.offset(point)) < 0.5))
                    .map(point -> isIntoArc(front, face, point) ? face.nearest(point) : point)
                    .sorted(Comparator.comparingDouble(along::dot))
                    .toList();
            pieces.add(new Segment(on.get(0), on.get(on.size() - 1)));
        }
        pieces.sort(Comparator.comparingLong((Segment piece) -> Math.round(along.cross(piece.from()) / 4 + 0.3))
                .thenComparingDouble(piece -> along.dot(piece.from())));
        List<Point> corners = new ArrayList<>();
        for (Segment piece : pieces) {
            Point gap = corners.isEmpty() ? null : piece.from().minus(corners.get(corners.size() - 1));
            if (gap == null || Math.abs(along.cross(gap)) > 4 || along.dot(gap) > 1) {
                corners.addAll(List.of(piece.from(), piece.to()));
            } else if (along.dot(piece.to().minus(corners.get(corners.size() - 1))) > 0) {
                corners.set(corners.size() - 1, piece.to());
            }
        }
        return corners;
    }

    /** A tangent arc's cut is so nearly on the face that it would lengthen it. */
    private boolean isIntoArc(Front front, Curve face, Point point) {
        return face.distance(point) < 5 && runsMeeting(front).anyMatch(run -> outerArcs.containsKey(run.edge()));
    }

    private void radius(Curve arc) {
        String text = "R " + annotation.units().figure(1 / Math.abs(arc.curvature()));
        Point inside = arc.at(arc.length() / 2, Math.copySign(5 * annotation.scale(), arc.curvature()));
        annotation.write(
                Layers.DIMENSIONS,
                Lettering.centred(
                        annotation.place(Lettering.width(text, Annotation.SMALL), Annotation.SMALL, List.of(inside)),
                        text,
                        Annotation.SMALL));
    }
}
