package poche.views.viewport;

import java.util.List;
import javafx.scene.paint.Color;

/** The colours of a viewport, in the light and the dark theme. */
public enum Look {
    LIGHT("#ffffff #eef0f3 #dde1e6 #0969da #8250df #fb8500 #1a7f37 #57606a"),
    DARK("#171b21 #1f242c #2c333d #58a6ff #d2a8ff #ffa657 #56d364 #a5afba");

    private final String colours;

    Look(String colours) {
        this.colours = colours;
    }

    /** What each colour is for, in the order in which they are given. */
    public enum Role {
        PAPER,
        GRID,
        MAJOR_GRID,
        AUTOMATIC,
        PINNED,
        SELECTED,
        GUIDE,
        TEXT
    }

    public Color of(Role role) {
        int start = 8 * List.of(Role.values()).indexOf(role);
        return Color.web(colours.substring(start, start + 7));
    }

    /** A colour of the drawing. On dark paper ink turns light and tints turn deep; signal colours stay. */
    Color print(int rgb, boolean fill) {
        Color colour = Color.rgb(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
        if (this == LIGHT || colour.getSaturation() > 0.7 || colour.equals(Color.WHITE)) {
            return colour;
        }
        return fill ? colour.deriveColor(0, 1.25, 0.5, 1) : colour.invert();
    }
}
