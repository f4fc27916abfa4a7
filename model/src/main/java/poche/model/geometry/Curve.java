package poche.model.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A straight line or a circular arc between two distinct points. The bulge is DXF's: the tangent of a quarter of the
 * angle turned, positive counter-clockwise. Positions on it are distances from its start; offsets are to its left.
 */
public final class Curve {
    private static final int MOST_CHORDS = 720;

    private final Point from;
    private final Point to;
    private final double bulge;
    private final double length;
    private final double curvature;
    private final Point heading;

    /** An arc that rises less than {@link Tolerance#SLIVER} from its chord is taken as straight. */
    public Curve(Point from, Point to, double bulge) {
        double chord = from.distance(to);
        this.from = from;
        this.to = to;
        this.bulge = Math.abs(bulge) * chord / 2 < Tolerance.SLIVER ? 0 : bulge + 0.0;
        Point direction = to.minus(from).normalised();
        if (isStraight()) {
            curvature = 0;
            length = chord;
            heading = direction;
        } else {
            double half = 2 * StrictMath.atan(bulge);
            curvature = 2 * StrictMath.sin(half) / chord;
            length = 2 * half / curvature;
            heading = direction.turned(Point.unit(-half));
        }
    }

    /** The reverse of a straight line. */
    private Curve(Curve line) {
        from = line.to;
        to = line.from;
        bulge = 0;
        length = line.length;
        curvature = 0;
        heading = line.heading.times(-1);
    }

    public static Curve line(Point from, Point to) {
        return new Curve(from, to, 0);
    }

    public Point from() {
        return from;
    }

    public Point to() {
        return to;
    }

    public double bulge() {
        return bulge;
    }

    public double length() {
        return length;
    }

    /** One over the radius, positive for a left turn. */
    public double curvature() {
        return curvature;
    }

    public boolean isStraight() {
        return bulge == 0;
    }

    public Curve reversed() {
        return isStraight() ? new Curve(this) : new Curve(to, from, -bulge);
    }

    public Curve shifted(Point by) {
        return new Curve(from.plus(by), to.plus(by), bulge);
    }

    /** The parallel curve at an offset, between two positions. */
    public Curve beside(double start, double end, double offset) {
        return new Curve(at(start, offset), at(end, offset), bulgeOf(end - start));
    }

    /** The bulge of a piece of this curve that has the given length. */
    public double bulgeOf(double distance) {
        return isStraight() ? 0 : StrictMath.tan(curvature * distance / 4);
    }

    public Point tangent(double along) {
        return isStraight() ? heading : heading.turned(Point.unit(curvature * along));
    }

    public Point at(double along) {
        if (along == length) {
            return to;
        }
        if (isStraight()) {
            return from.plus(heading, along);
        }
        double half = curvature * along / 2;
        return from.plus(heading.turned(Point.unit(half)), 2 * StrictMath.sin(half) / curvature);
    }

    public Point at(double along, double offset) {
        return at(along).plus(tangent(along).left(), offset);
    }

    /** An offset, but no further inside an arc than its centre. */
    public double unfolded(double offset) {
        return offset * curvature > 1 ? 1 / curvature : offset;
    }

    /**
     * Whether two curves from one point leave it together and part by their curvature. If their tangents say
     * otherwise they cross again, but enclose no more than the tolerance, and that crossing does not count.
     */
    public boolean grazes(Curve other) {
        double angle = heading.angleTo(other.heading);
        double bend = other.curvature - curvature;
        return angle * angle < 2 * Math.min(1, Math.abs(bend)) * Tolerance.COINCIDENT
                && (angle * bend >= 0 || 2 * Math.abs(angle / bend) < Math.min(length, other.length));
    }

    /** The angle, from 0 to 2π, counter-clockwise to another curve that leaves the same point. */
    public double turnTo(Curve other) {
        if ((!isStraight() || !other.isStraight()) && grazes(other)) {
            return other.curvature > curvature ? 0 : 2 * Math.PI;
        }
        double angle = heading.angleTo(other.heading);
        return angle > 0 ? angle : angle + 2 * Math.PI;
    }

    /** The position of a point's foot on the whole line or circle; it may lie before the start or past the end. */
    public double along(Point point) {
        if (isStraight()) {
            return point.minus(from).dot(heading);
        }
        Point middle = tangent(length / 2);
        Point local = point.minus(at(length / 2));
        return length / 2
                + StrictMath.atan2(curvature * local.dot(middle), 1 - curvature * middle.cross(local)) / curvature;
    }

    /** How far a point lies to the left of the whole line or circle. */
    public double offset(Point point) {
        double along = along(point);
        return tangent(along).cross(point.minus(at(along)));
    }

    public Point nearest(Point point) {
        return at(Math.max(0, Math.min(length, along(point))));
    }

    public double distance(Point point) {
        return nearest(point).distance(point);
    }

    /** Positions from start to end, both included, close enough for chords to stand for a band of this half width. */
    public double[] stations(double start, double end, double halfWidth) {
        int chords = 1;
        if (!isStraight()) {
            double radius = 1 / Math.abs(curvature) + halfWidth;
            double step = Math.min(Math.PI / 16, Math.sqrt(8 * Tolerance.CHORD / radius));
            chords = (int) Math.max(1, Math.min(MOST_CHORDS, Math.ceil(Math.abs((end - start) * curvature) / step)));
        }
        double[] stations = new double[chords + 1];
        for (int i = 0; i < chords; i++) {
            stations[i] = start + (end - start) * i / chords;
        }
        stations[chords] = end;
        return stations;
    }

    /** The points at the given positions and one offset. */
    public List<Point> points(double[] stations, double offset) {
        List<Point> points = new ArrayList<>(stations.length);
        for (double along : stations) {
            points.add(at(along, offset));
        }
        return points;
    }

    public List<Point> points() {
        return points(stations(0, length, 0), 0);
    }

    /** The point that lies farthest to the west. */
    public Point westmost() {
        return Collections.min(quadrantPoints());
    }

    public Box box() {
        return isStraight()
                ? new Box(
                        Math.min(from.x(), to.x()),
                        Math.min(from.y(), to.y()),
                        Math.max(from.x(), to.x()),
                        Math.max(from.y(), to.y()))
                : Box.of(quadrantPoints());
    }

    /** Where the curve passes a height, and whether it is falling there. A point at that height counts as below. */
    public record Pass(double x, boolean falling) {}

    public List<Pass> passes(double y) {
        List<Pass> passes = new ArrayList<>();
        for (Segment piece : Segment.along(quadrantPoints())) {
            Point a = piece.from();
            Point b = piece.to();
            if ((a.y() > y) != (b.y() > y)) {
                double x = a.x() + (y - a.y()) / (b.y() - a.y()) * (b.x() - a.x());
                if (!isStraight()) {
                    Point centre = centre();
                    double rise = y - centre.y();
                    double run = Math.sqrt(Math.max(0, 1 / (curvature * curvature) - rise * rise));
                    x = centre.x() + Math.copySign(run, a.x() + b.x() - 2 * centre.x());
                }
                passes.add(new Pass(x, a.y() > y));
            }
        }
        return passes;
    }

    /** The centre of an arc's circle. */
    public Point centre() {
        return at(0, 1 / curvature);
    }

    public Point middle() {
        return at(length / 2);
    }

    /** The ends, and between them each point where the curve is parallel to an axis, in order. */
    private List<Point> quadrantPoints() {
        List<Point> points = new ArrayList<>(List.of(from));
        if (!isStraight()) {
            double quarter = Math.PI / 2;
            double turned = heading.angle() * Math.signum(curvature);
            double first = (Math.floor(turned / quarter) + 1) * quarter - turned;
            for (double angle = first; angle < Math.abs(curvature) * length; angle += quarter) {
                points.add(at(angle / Math.abs(curvature)));
            }
        }
        points.add(to);
        return points;
    }

    /** The signed area that the line from a point to this curve sweeps. Summed over a loop, it is the loop's area. */
    public double sweep(Point origin) {
        double triangle = from.minus(origin).cross(to.minus(origin)) / 2;
        double angle = curvature * length;
        return isStraight() ? triangle : triangle + (angle - StrictMath.sin(angle)) / (2 * curvature * curvature);
    }

    /** Where this curve crosses another, strictly inside both. Curves that overlap have no crossing. */
    public List<Point> crossings(Curve other) {
        return meetings(other).stream()
                .filter(point -> spans(point) && other.spans(point))
                .toList();
    }

    /** Where the whole lines or circles of two curves meet. */
    public List<Point> meetings(Curve other) {
        return Crossings.of(this, other);
    }

    private boolean spans(Point point) {
        double along = along(point);
        return along > 0 && along < length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Curve curve
                        && from.equals(curve.from)
                        && to.equals(curve.to)
                        && bulge == curve.bulge);
    }

    @Override
    public int hashCode() {
        return Objects.hash(from, to, bulge);
    }

    @Override
    public String toString() {
        return from + " to " + to + (isStraight() ? "" : " bulge " + bulge);
    }
}
