package poche.model.format.dxf;

import poche.model.geometry.Point;

/** A map of space, by where it takes the three axes and the origin. Drawings are seen from above. */
record Affine(Axis x, Axis y, Axis z, Axis origin) {
    static final Affine IDENTITY =
            new Affine(new Axis(1, 0, 0), new Axis(0, 1, 0), new Axis(0, 0, 1), new Axis(0, 0, 0));

    /** A vector in space. */
    record Axis(double x, double y, double z) {
        Axis plus(Axis other, double times) {
            return new Axis(x + other.x * times, y + other.y * times, z + other.z * times);
        }

        Axis cross(Axis other) {
            return new Axis(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
        }

        Axis unit() {
            double length = Math.sqrt(x * x + y * y + z * z);
            return length == 0 ? new Axis(0, 0, 1) : new Axis(x / length, y / length, z / length);
        }

        Point flat() {
            return new Point(x, y);
        }
    }

    /** An entity's object coordinate system, by DXF's arbitrary axis algorithm. */
    static Affine objectOf(Entity entity) {
        Axis z = new Axis(entity.number(210, 0), entity.number(220, 0), entity.number(230, 1)).unit();
        Axis x = (Math.abs(z.x()) < 1 / 64.0 && Math.abs(z.y()) < 1 / 64.0 ? IDENTITY.y : IDENTITY.z)
                .cross(z)
                .unit();
        return new Affine(x, z.cross(x), z, IDENTITY.origin);
    }

    Affine shifted(double byX, double byY, double byZ) {
        return new Affine(x, y, z, origin.plus(x, byX).plus(y, byY).plus(z, byZ));
    }

    Affine turned(double degrees) {
        Point turn = Point.unit(Math.toRadians(degrees));
        return then(new Affine(
                new Axis(turn.x(), turn.y(), 0), new Axis(-turn.y(), turn.x(), 0), IDENTITY.z, IDENTITY.origin));
    }

    Affine scaled(double byX, double byY, double byZ) {
        return then(new Affine(new Axis(byX, 0, 0), new Axis(0, byY, 0), new Axis(0, 0, byZ), IDENTITY.origin));
    }

    /** The map that applies an inner one first. */
    Affine then(Affine inner) {
        return new Affine(linear(inner.x), linear(inner.y), linear(inner.z), origin.plus(linear(inner.origin), 1));
    }

    Point apply(Point point, double height) {
        return origin.plus(x, point.x()).plus(y, point.y()).plus(z, height).flat();
    }

    /** 1 if circles stay circles, -1 if they are mirrored too, and 0 if they become ellipses. */
    int likeness() {
        double slack = 1e-9 * x.flat().length();
        return x.flat().left().distance(y.flat()) <= slack
                ? 1
                : x.flat().left().plus(y.flat()).length() <= slack ? -1 : 0;
    }

    private Axis linear(Axis vector) {
        return IDENTITY.origin.plus(x, vector.x()).plus(y, vector.y()).plus(z, vector.z());
    }
}
