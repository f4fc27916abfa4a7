package poche.model.geometry;

/** A rigid motion of the plan: perhaps a mirroring in the level line through a point, then a turn about it, then a shift. */
public record Motion(Point from, Point to, Point turn, boolean mirrors) {
    public static Motion shift(Point from, Point to) {
        return new Motion(from, to, new Point(1, 0), false);
    }

    public static Motion turn(Point centre, double radians) {
        return new Motion(centre, centre, Point.unit(radians), false);
    }

    /** The mirroring in the line through two distinct points. */
    public static Motion mirror(Point a, Point b) {
        Point axis = b.minus(a).normalised();
        return new Motion(a, a, axis.turned(axis), true);
    }

    public Point apply(Point point) {
        return direction(point.minus(from)).plus(to).tidied();
    }

    public Curve apply(Curve curve) {
        return new Curve(apply(curve.from()), apply(curve.to()), mirrors ? -curve.bulge() : curve.bulge());
    }

    /** What becomes of an angle. */
    public double degrees(double before) {
        return Math.rint(Math.toDegrees(direction(Point.unit(Math.toRadians(before)))
                                        .angle())
                                * 1e6)
                        / 1e6
                + 0.0;
    }

    private Point direction(Point vector) {
        return (mirrors ? new Point(vector.x(), -vector.y()) : vector).turned(turn);
    }
}
