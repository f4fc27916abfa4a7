package poche.views.tool;

import poche.views.viewport.Handler;

/** A way of working. It sees the plan without any preview, and may set a new one at each call. */
public interface Tool extends Handler {
    /** What the tool expects next, for the status line. */
    String prompt();

    /** Gives up the gesture in hand. Returns whether there was one. */
    default boolean cancel() {
        return false;
    }
}
