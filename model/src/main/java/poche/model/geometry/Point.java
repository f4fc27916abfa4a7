package poche.model.geometry;

/** A point or a vector. Negative zero is stored as zero, so that equal points are {@code equals}. */
public record Point(double x, double y) implements Comparable<Point> {
    public static final Point ORIGIN = new Point(0, 0);

    public Point {
        x += 0.0;
        y += 0.0;
    }

    /** The unit vector at an angle in radians. */
    public static Point unit(double angle) {
        return new Point(StrictMath.cos(angle), StrictMath.sin(angle));
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point plus(Point direction, double distance) {
        return new Point(x + direction.x * distance, y + direction.y * distance);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    public double cross(Point other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distance(Point other) {
        return minus(other).length();
    }

    public Point normalised() {
        double length = length();
        return new Point(x / length, y / length);
    }

    /** This vector turned a quarter counter-clockwise. */
    public Point left() {
        return new Point(-y, x);
    }

    /** This vector turned by the angle of a unit vector. */
    public Point turned(Point unit) {
        return new Point(x * unit.x - y * unit.y, x * unit.y + y * unit.x);
    }

    /** The angle from the x axis, in radians from -π to π. */
    public double angle() {
        // Most plans are square, and the strict function is slow.
        if (y == 0) {
            return x < 0 ? Math.PI : 0;
        }
        return x == 0 ? Math.copySign(Math.PI / 2, y) : StrictMath.atan2(y, x);
    }

    /** The angle from this vector to another, in radians from -π to π. */
    public double angleTo(Point other) {
        return new Point(dot(other), cross(other)).angle();
    }

    /** This point without the rounding errors of computing it: to a millionth of a millimetre. */
    public Point tidied() {
        return new Point(Math.rint(x * 1e6) / 1e6, Math.rint(y * 1e6) / 1e6);
    }

    public Point towards(Point other, double fraction) {
        return plus(other.minus(this), fraction);
    }

    @Override
    public int compareTo(Point other) {
        return x != other.x ? Double.compare(x, other.x) : Double.compare(y, other.y);
    }
}
