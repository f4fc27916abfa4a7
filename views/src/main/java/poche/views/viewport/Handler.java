package poche.views.viewport;

import java.util.List;

/** What a viewport hands the primary mouse button to, and lets draw over the plan. */
public interface Handler {
    /** The mouse moves, with the button up or down. */
    default void move(Pointer pointer) {}

    default void press(Pointer pointer) {}

    default void release(Pointer pointer) {}

    /** The mouse has left the viewport. */
    default void leave() {}

    default void paint(Easel easel) {}

    /** The cells that a click would act on. */
    default List<String> hovered() {
        return List.of();
    }
}
