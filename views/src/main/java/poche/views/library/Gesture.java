package poche.views.library;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import poche.model.geometry.Point;
import poche.model.library.Anchor;
import poche.views.viewport.Easel;
import poche.views.viewport.Look;

/** One of the joint editor's tools. Points are in the joint's coordinates. */
interface Gesture {
    String prompt();

    /** The point is alone if Alt is down. */
    void press(Point at, boolean alone);

    default void drag(Point at) {}

    default void release(Point at) {}

    /** Shows what the tool can take hold of, wherever the mouse is. */
    default void paintGrips(Easel easel) {}

    /** Shows what a click at the mouse would do. */
    void paint(Easel easel, Point mouse);

    /** Marks a snapped point, and says what it is tied to. */
    static void mark(Easel easel, Board board, Anchor anchor) {
        Point at = board.place(anchor);
        Color colour = easel.colour(Look.Role.GUIDE);
        easel.lines(List.of(easel.sign(at, -5, -5, 5, -5, 5, 5, -5, 5, -5, -5)), colour, 2, false);
        String tie = Stream.of(anchor.first(), anchor.second())
                .map(guide -> (Board.distance(guide) == 0
                                ? "on "
                                : easel.units().length(Math.abs(Board.distance(guide))) + " from ")
                        + board.words(guide))
                .collect(Collectors.joining("  ·  "));
        easel.caption(
                new Point(easel.window().centre().x(), easel.window().minY() + 14 * easel.pixel()),
                new Point(1, 0),
                tie,
                Font.font(12),
                colour);
    }
}
