package poche.app.window;

import java.util.LinkedHashMap;
import java.util.Map;

/** What the mouse and the keys do that no menu shows. */
final class Hints {
    private Hints() {}

    static Map<String, String> with(Map<String, String> shortcuts) {
        Map<String, String> hints = new LinkedHashMap<>();
        hints.put("Zoom", "Wheel");
        hints.put("Pan", "Drag with the middle or right button");
        hints.put("Give a length while drawing", "3600, 3.6m or 11'10\", then Enter");
        hints.put("Give a length and a direction", "3600, then an arrow key; or 3600<30");
        hints.put("Give a width and a depth", "4000x3000");
        hints.put("Edit a length, a width or a name", "Double click");
        hints.put("Add to the selection", "Shift-click");
        hints.put("Nudge the selection", "Arrow keys");
        hints.put("Turn snapping off", "Hold Alt");
        hints.put("Back out", "Esc or right click");
        hints.putAll(shortcuts);
        return hints;
    }
}
