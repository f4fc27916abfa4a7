package poche.views.viewport;

import poche.model.geometry.Box;
import poche.model.geometry.Point;

/**
 * The mouse, on the plan.
 *
 * @param pixel the width of a pixel on the plan
 * @param window the part of the plan in view
 * @param shift whether Shift is down
 * @param command whether the platform's shortcut key is down: Ctrl, or ⌘
 * @param free whether Alt is down, which turns snapping off
 * @param typed the length or angle that is being typed
 */
public record Pointer(
        Point at,
        double pixel,
        Box window,
        Showing showing,
        boolean shift,
        boolean command,
        boolean free,
        int clicks,
        String typed) {
    public Pointer typing(String text) {
        return new Pointer(at, pixel, window, showing, shift, command, free, clicks, text);
    }

    public Pointer over(Point point) {
        return new Pointer(point, pixel, window, showing, shift, command, free, clicks, typed);
    }
}
