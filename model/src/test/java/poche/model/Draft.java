package poche.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Point;
import poche.model.library.Joinery;
import poche.model.library.Library;
import poche.model.library.Slot;
import poche.model.sketch.Alignment;
import poche.model.sketch.Edit;
import poche.model.sketch.Ids;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;
import poche.model.sketch.WallLabel;

/** A plan written down in a test, which can be drawn turned, mirrored, reversed and reordered. */
public final class Draft {
    private record Line(Point from, Point to, double bulge, WallLabel label) {}

    /** One way to put the same plan down. */
    public record Pose(double degrees, boolean mirrored, boolean reversed, Point shift) {
        public static final Pose AS_GIVEN = new Pose(0, false, false, Point.ORIGIN);

        public Point apply(double x, double y) {
            return new Point(mirrored ? -x : x, y)
                    .turned(Point.unit(Math.toRadians(degrees)))
                    .plus(shift);
        }
    }

    private static final List<Pose> POSES = List.of(
            Pose.AS_GIVEN,
            new Pose(90, true, false, Point.ORIGIN),
            new Pose(31.7, false, true, new Point(-77, 13)),
            new Pose(203, true, true, new Point(456_789_000, 5_431_234_000.0)));

    private final List<Line> lines = new ArrayList<>();
    private final Map<Point, String> spaces = new LinkedHashMap<>();
    private final List<BiConsumer<Edit, Pose>> extras = new ArrayList<>();
    private Alignment align = Alignment.CORE;
    private Library library = Walls.LIBRARY;

    public static Draft plan() {
        return new Draft();
    }

    public Draft wall(double x1, double y1, double x2, double y2) {
        return wall(x1, y1, x2, y2, null);
    }

    public Draft wall(double x1, double y1, double x2, double y2, String uses) {
        return arc(x1, y1, x2, y2, 0, uses);
    }

    public Draft arc(double x1, double y1, double x2, double y2, double bulge, String uses) {
        lines.add(new Line(new Point(x1, y1), new Point(x2, y2), bulge, new WallLabel(uses, null, align)));
        return this;
    }

    /** A wall from the origin. */
    public Draft arm(double degrees, double length, String uses) {
        Point end = Point.unit(Math.toRadians(degrees)).times(length);
        return wall(0, 0, end.x(), end.y(), uses);
    }

    public Draft loop(String uses, double... xy) {
        for (int i = 0; i < xy.length; i += 2) {
            wall(xy[i], xy[i + 1], xy[(i + 2) % xy.length], xy[(i + 3) % xy.length], uses);
        }
        return this;
    }

    public Draft box(double width, double depth) {
        return loop(null, 0, 0, width, 0, width, depth, 0, depth);
    }

    public Draft space(double x, double y, String uses) {
        spaces.put(new Point(x, y), uses);
        return this;
    }

    /** Sets the alignment of the walls that follow. */
    public Draft aligned(Alignment next) {
        align = next;
        return this;
    }

    public Draft opening(Slot slot, double x, double y, double width, String uses) {
        Opening like = new Opening("", slot, uses, "", 0, new Joinery.Size(width, 2100, 0), true, true);
        extras.add((edit, pose) -> edit.opening(like, pose.apply(x, y), new Point(1, 0)));
        return this;
    }

    public Draft in(Library other) {
        library = other;
        return this;
    }

    public Draft joint(double x, double y, String uses) {
        extras.add((edit, pose) -> edit.vertex(pose.apply(x, y), uses, null));
        return this;
    }

    public Draft door(double x, double y) {
        return opening(Slot.DOOR, x, y, 900, null);
    }

    public Draft column(double x, double y, String uses) {
        extras.add((edit, pose) -> edit.vertex(pose.apply(x, y), uses, pose.degrees()));
        return this;
    }

    public Sketch sketch() {
        return sketch(Pose.AS_GIVEN);
    }

    /** The drawing as given, shown to be sound. */
    public Drawn draw() {
        return new Drawn(WorkingDrawing.of(sketch(), library), Pose.AS_GIVEN).sound();
    }

    /** Shows the drawing to be sound, and makes the assertions, in each pose. */
    public void inEveryPose(Consumer<Drawn> assertions) {
        for (Pose pose : POSES) {
            try {
                assertions.accept(new Drawn(WorkingDrawing.of(sketch(pose), library), pose).sound());
            } catch (AssertionError failure) {
                throw new AssertionError("in " + pose + ": " + failure.getMessage(), failure);
            }
        }
    }

    private Sketch sketch(Pose pose) {
        Sketch sketch = new Sketch(new Ids());
        List<Line> ordered = new ArrayList<>(lines);
        if (pose.reversed()) {
            Collections.reverse(ordered);
        }
        sketch.edit(edit -> {
            for (Line line : ordered) {
                Point from = pose.apply(line.from().x(), line.from().y());
                Point to = pose.apply(line.to().x(), line.to().y());
                double bulge = pose.mirrored() == pose.reversed() ? line.bulge() : -line.bulge();
                edit.wall(
                        pose.reversed() ? to : from,
                        pose.reversed() ? from : to,
                        bulge,
                        pose.mirrored() == pose.reversed()
                                ? line.label()
                                : line.label().reversed());
            }
            edit.settle();
            extras.forEach(extra -> extra.accept(edit, pose));
            spaces.forEach((at, uses) ->
                    edit.use(sketch.faceAt(pose.apply(at.x(), at.y())).id(), uses));
        });
        return sketch;
    }
}
