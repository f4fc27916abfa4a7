package poche.views.tool;

import poche.views.viewport.Easel;
import poche.views.viewport.Pointer;

/** A change that follows the mouse while its button is down. */
interface Drag {
    /** Follows the mouse. */
    void move(Pointer pointer);

    /** The button is let go, or Enter is pressed. */
    void drop();

    String prompt();

    void paint(Easel easel);
}
