package poche.model.geometry;

/** A turn and a shift: where a detail's own origin and unit x axis lie on the plan. */
public record Placement(Point origin, Point axis) {
    public static final Placement IDENTITY = new Placement(Point.ORIGIN, new Point(1, 0));

    public Point apply(Point local) {
        return local.turned(axis).plus(origin);
    }

    /** The point that {@link #apply} puts at a point of the plan. */
    public Point local(Point placed) {
        return placed.minus(origin).turned(new Point(axis.x(), -axis.y()));
    }
}
