package poche.model.sketch;

import poche.model.geometry.Point;

/** A straight centre line as some other program gave it. */
public record Stroke(Point from, Point to, WallLabel label) {
    double length() {
        return from.distance(to);
    }
}
