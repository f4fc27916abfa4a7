package poche.views.viewport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.sheet.Units;

/** Which part of the plan is shown, and how large. Viewports that share a camera move together. */
public final class Camera {
    private static final double CLOSEST = 0.05;
    private static final double FARTHEST = 20_000;
    private static final double USUAL = 20;

    private final List<Runnable> listeners = new ArrayList<>();
    private Point centre = new Point(6000, 4000);
    private double pixel = USUAL;

    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    public Point centre() {
        return centre;
    }

    /** The width of a pixel on the plan. */
    public double pixel() {
        return pixel;
    }

    /** The grid step that is at least a finger's breadth of pixels wide, in a system of units. */
    public double gridStep(Units units) {
        double[] steps = units == Units.IMPERIAL
                ? new double[] {25.4 / 8, 12.7, 25.4, 76.2, 152.4, 304.8, 1524, 3048, 15_240, 30_480}
                : new double[] {1, 5, 10, 50, 100, 500, 1000, 5000, 10_000, 50_000};
        return Arrays.stream(steps)
                .filter(step -> step >= 4 * pixel)
                .findFirst()
                .orElse(steps[steps.length - 1] * 10);
    }

    public void pan(Point by) {
        set(centre.plus(by), pixel);
    }

    /** Magnifies about a point of the plan, which stays where it is on screen. */
    public void zoom(Point about, double factor) {
        double next = Math.max(CLOSEST, Math.min(FARTHEST, pixel / factor));
        set(about.towards(centre, next / pixel), next);
    }

    /** Shows a box in a view of so many pixels, with a margin. */
    public void show(Box box, double width, double height) {
        if (box.isEmpty()) {
            set(new Point(6000, 4000), USUAL);
        } else {
            set(
                    box.centre(),
                    Math.max(CLOSEST, Math.min(FARTHEST, 1.15 * Math.max(box.width() / width, box.height() / height))));
        }
    }

    /** Draws back, if it must, until a window of the plan holds a point too. */
    public void reveal(Point point, Box window) {
        if (!window.isEmpty() && !window.contains(point)) {
            show(window.union(Box.around(point, 0)), window.width() / pixel, window.height() / pixel);
        }
    }

    private void set(Point newCentre, double newPixel) {
        centre = newCentre;
        pixel = newPixel;
        listeners.forEach(Runnable::run);
    }
}
