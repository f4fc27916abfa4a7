package poche.views.tool;

import poche.views.viewport.Handler;
import poche.views.viewport.Pointer;

/** A way of working. It sees the plan without any preview, and may set a new one at each call. */
public interface Tool extends Handler {
    /** What the tool expects next, for the status line. */
    String prompt();

    /** Enter was pressed after typing. */
    default void enter(Pointer pointer) {
        press(pointer);
    }

    /** Gives up the gesture in hand. Returns whether there was one. */
    default boolean cancel() {
        return false;
    }

    /** The last step was undone. */
    default void undone() {
        cancel();
    }

    /** Flips what is being drawn. Returns false if the tool draws nothing that flips. */
    default boolean flip() {
        return false;
    }

    /** Whether the tool has done its one job. */
    default boolean isDone() {
        return false;
    }
}
