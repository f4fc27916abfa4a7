package poche.views.snap;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;
import poche.views.viewport.Easel;
import poche.views.viewport.Gauge;
import poche.views.viewport.Look;

/**
 * An exact point, and why it was chosen.
 *
 * @param guides the lines that led to it
 * @param wall the wall that it is measured along, run from its nearer end
 */
public record Snap(
        Point at, Kind kind, List<Segment> guides, @Nullable Curve wall) {
    /** What a point snapped to, with its marker: strokes of x and y in turn, in pixels. */
    public enum Kind {
        END("End", "-5 -5 5 -5 5 5 -5 5 -5 -5"),
        MIDPOINT("Midpoint", "-6 -5 6 -5 0 6 -6 -5"),
        CROSSING("Crossing", "-6 -6 6 6;-6 6 6 -6"),
        PERPENDICULAR("Perpendicular", "-6 6 -6 -6 6 -6;-6 0 0 0 0 -6"),
        WALL("On wall", "-5 -6 5 -6 -5 6 5 6 -5 -6"),
        ALIGNMENT("Aligned", "0 -7 7 0 0 7 -7 0 0 -7"),
        ANGLE("Angle", "6 -5 -6 -5 3 6;1 -5 0 -1 -2 0"),
        GRID("", "-6 0 6 0;0 -6 0 6"),
        FREE("", "0 0 0.1 0");

        private final String title;
        private final String marker;

        Kind(String title, String marker) {
            this.title = title;
            this.marker = marker;
        }

        /** Whether the direction to such a snap is meant exactly. */
        boolean isExact() {
            return this != GRID && this != WALL && this != ALIGNMENT;
        }
    }

    public Snap(Point at, Kind kind, List<Segment> guides) {
        this(at, kind, guides, null);
    }

    public static Snap free(Point at) {
        return new Snap(at, Kind.FREE, List.of());
    }

    Snap on(Curve along) {
        return new Snap(at, kind, guides, along);
    }

    public void paint(Easel easel) {
        if (wall != null && wall.along(at) > 1 && wall.along(at) < wall.length() - 1) {
            Gauge.along(easel, wall, 0, wall.along(at), false);
            Gauge.along(easel, wall, wall.along(at), wall.length(), false);
        }
        Color colour = easel.colour(Look.Role.GUIDE);
        easel.lines(
                guides.stream().map(guide -> List.of(guide.from(), guide.to())).toList(), colour, 1, true);
        List<List<Point>> strokes = Stream.of(kind.marker.split(";"))
                .map(stroke -> easel.sign(
                        at,
                        Stream.of(stroke.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray()))
                .toList();
        easel.lines(strokes, easel.colour(Look.Role.PAPER), 4.5, false);
        easel.lines(strokes, colour, 2, false);
        easel.caption(
                at.plus(new Point(16 + 3 * kind.title.length(), -16), easel.pixel()),
                new Point(1, 0),
                kind.title,
                Font.font(11),
                colour);
    }
}
