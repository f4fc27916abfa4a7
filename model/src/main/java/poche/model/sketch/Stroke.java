package poche.model.sketch;

import poche.model.geometry.Curve;
import poche.model.geometry.Point;

/**
 * A centre line as some other program gave it.
 *
 * @param thickness 0 if it is not known
 */
public record Stroke(Point from, Point to, double bulge, double thickness, WallLabel label) {
    public Stroke(Curve curve, double thickness, WallLabel label) {
        this(curve.from(), curve.to(), curve.bulge(), thickness, label);
    }

    public Curve curve() {
        return new Curve(from, to, bulge);
    }

    public Stroke labelled(WallLabel other) {
        return new Stroke(from, to, bulge, thickness, other);
    }

    double length() {
        return from.distance(to);
    }
}
