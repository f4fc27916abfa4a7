package poche.model.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import poche.model.drawing.Element;
import poche.model.drawing.Joint;
import poche.model.drawing.Run;
import poche.model.geometry.Paths;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.geometry.Tolerance;
import poche.model.library.Profile;
import poche.model.library.joint.Patch;

/** Draws the looped line of insulation along its layer. In a joint each arm's line runs on until it meets another's. */
final class Batting {
    private static final int POINTS = 24;

    /** The length of a loop, over the layer's thickness. */
    private static final double PITCH = 0.55;

    /** A layer as it enters a joint: from the right-hand end of its cut, with the way out of the joint. */
    private record Band(Point right, Point out, double thickness, String material) {
        boolean holds(Point point) {
            double across = out.cross(point.minus(right));
            return across > 0 && across < thickness;
        }
    }

    private Batting() {}

    /** The lines of one material in an element. A layer thinner than the least has none. */
    static List<List<Point>> lines(Element element, String material, double least) {
        List<List<Point>> lines = new ArrayList<>();
        if (element instanceof Run run) {
            Profile profile = run.profile();
            for (int i = 0; i < profile.layerCount(); i++) {
                double thickness = profile.wall().layers().get(i).thickness();
                if (profile.wall().layers().get(i).material().equals(material) && thickness >= least) {
                    double middle = (profile.offset(i) + profile.offset(i + 1)) / 2;
                    double length = run.end().along() - run.start().along();
                    int loops = (int) Math.max(
                            1, Math.rint(length * (1 - middle * run.curve().curvature()) / (PITCH * thickness)));
                    lines.add(wave(loops, length / loops, thickness).stream()
                            .map(point -> run.curve().at(run.start().along() + point.x(), middle + point.y()))
                            .toList());
                }
            }
        } else if (element instanceof Joint joint) {
            List<Region> cells = joint.pieces().stream()
                    .filter(piece -> piece.material().equals(material))
                    .map(Element.Piece::region)
                    .toList();
            List<Band> bands = bands(joint)
                    .filter(band -> band.material().equals(material) && band.thickness() >= least)
                    .toList();
            Point centre = joint.placement().origin();
            for (Band band : bands) {
                double pitch = PITCH * band.thickness();
                List<Point> wave = wave(
                                (int) Math.ceil(
                                        (joint.box().width() + joint.box().height()) / pitch),
                                pitch,
                                band.thickness())
                        .stream()
                        .map(point -> band.right()
                                .plus(band.out(), -point.x())
                                .plus(band.out().left(), band.thickness() / 2 - point.y()))
                        .toList();
                lines.addAll(Paths.within(
                        wave,
                        point -> cells.stream().anyMatch(cell -> cell.contains(point))
                                && bands.stream()
                                        .noneMatch(other -> other.holds(point)
                                                && other.out().minus(band.out()).dot(point.minus(centre))
                                                        > Tolerance.SLIVER)));
            }
        }
        return lines;
    }

    private static Stream<Band> bands(Joint joint) {
        Patch patch = joint.patch();
        return patch.ports().stream()
                .flatMap(port -> IntStream.range(0, port.layers().size()).mapToObj(i -> {
                    Point right = joint.at(port.points().get(i));
                    Point across = joint.at(port.points().get(i + 1)).minus(right);
                    Patch.Edge edge =
                            patch.edges().get(port.layers().get(i).get(0).edge());
                    return new Band(
                            right,
                            across.normalised().left().times(-1),
                            across.length(),
                            patch.materials().get(Math.max(edge.left(), edge.right())));
                }));
    }

    /** It starts and ends in the middle of the layer, and doubles back there so that the loops are round. */
    static List<Point> wave(int loops, double pitch, double thickness) {
        List<Point> points = new ArrayList<>(loops * POINTS + 1);
        for (int i = 0; i <= loops * POINTS; i++) {
            double turn = 2 * Math.PI * (i % POINTS) / POINTS;
            double across = StrictMath.sin(turn);
            points.add(new Point(
                    pitch * ((double) i / POINTS - 0.16 * StrictMath.sin(2 * turn)),
                    0.49 * thickness * across * (1.25 - 0.25 * across * across)));
        }
        return points;
    }
}
