package poche.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import poche.model.geometry.Curve;
import poche.model.geometry.Motion;
import poche.model.geometry.Point;
import poche.model.library.Joinery;
import poche.model.library.Slot;
import poche.model.sketch.Alignment;
import poche.model.sketch.Cell;
import poche.model.sketch.Change;
import poche.model.sketch.Edge;
import poche.model.sketch.Edit;
import poche.model.sketch.Fragment;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;
import poche.model.sketch.Sliding;
import poche.model.sketch.WallLabel;

/** Makes random edits, crowded enough for walls to collide, and often at or a hair off what is there. */
public final class Doodle {
    private final Random random;
    private final Sketch sketch;
    private final double size;
    private final Point origin;

    private final int walls;

    public Doodle(long seed, Sketch sketch) {
        this(seed, sketch, new double[] {1200, 3000, 8000}[Math.floorMod(seed, 3)], 25);
    }

    /** Draws in a square of a size, and adds no more walls while there are more than so many. */
    public Doodle(long seed, Sketch sketch, double size, int walls) {
        this.random = new Random(seed);
        this.sketch = sketch;
        this.size = size;
        this.walls = walls;
        random.nextLong();
        origin = random.nextInt(5) == 0 ? new Point(4.5e8, 5.4e9) : Point.ORIGIN;
    }

    public Change wall() {
        return sketch.edit(this::wall);
    }

    public Change edit() {
        return sketch.edit(this::edit);
    }

    private void wall(Edit edit) {
        Point from = point();
        Point to = random.nextInt(4) == 0
                ? from.plus(Point.unit(random.nextInt(24) * Math.PI / 12), random.nextDouble() * 400)
                : point();
        double bulge =
                random.nextInt(8) == 0 ? any(List.of(1.0, -1.0, Math.tan(Math.PI / 8), random.nextGaussian() / 2)) : 0;
        WallLabel label =
                random.nextInt(3) == 0 ? new WallLabel(any(Walls.FREE), random.nextBoolean()) : WallLabel.AUTOMATIC;
        edit.wall(from, to, bulge, random.nextInt(3) == 0 ? label.aligned(any(List.of(Alignment.values()))) : label);
    }

    public void edit(Edit edit) {
        List<Edge> edges = sketch.all(Edge.class);
        int choice =
                edges.size() < 3 ? 0 : edges.size() > 2 * walls ? 5 : random.nextInt(edges.size() > walls ? 4 : 0, 17);
        if (choice < 4) {
            wall(edit);
            return;
        }
        Edge edge = any(edges);
        switch (choice) {
            case 4 -> edit.move(Map.of(edge.from(), point()));
            case 5 -> edit.delete(List.of(edge.id(), any(sketch.all(Cell.class)).id()));
            case 6 -> edit.delete(List.of(edge.to()));
            case 7 -> edit.use(edge.id(), any(Arrays.asList(null, "partition", "cavity", "glazing", "adobe", "fire")));
            case 8 -> edit.use(edge.left(), any(Arrays.asList(null, "garage", "air", "cellar")));
            case 9 -> edit.use(edge.from(), any(Arrays.asList(null, "bond", "butt")));
            case 10 -> edit.vertex(point(), any(Arrays.asList(null, "pillar")), any(List.of(0.0, 30.0)));
            case 11 -> edit.move(new Sliding(sketch, edge.id()).targets(random.nextInt(21) * size / 100 - size / 10));
            case 12 -> edit.label(edge.id(), edge.label().aligned(any(List.of(Alignment.values()))));
            case 13 ->
                new Fragment(sketch, List.of(edge.id(), any(edges).id()))
                        .paste(edit, Motion.mirror(point(), origin.plus(new Point(-100, -100))));
            default ->
                edit.opening(new Opening(
                        "",
                        any(List.of(Slot.DOOR, Slot.WINDOW, Slot.WINDOW)),
                        any(Arrays.asList(null, null, null, "inner")),
                        edge.id(),
                        random.nextDouble() * sketch.curve(edge.id()).length(),
                        new Joinery.Size(any(List.of(100.0, 300.0, 900.0)), 2000, 0),
                        random.nextBoolean(),
                        random.nextBoolean()));
        }
    }

    private Point point() {
        List<Edge> edges = sketch.all(Edge.class);
        int kind = random.nextInt(edges.isEmpty() ? 3 : 7);
        if (kind < 2) {
            return origin.plus(new Point(random.nextInt(9), random.nextInt(9)), size / 8);
        }
        if (kind == 2) {
            return origin.plus(new Point(random.nextDouble(), random.nextDouble()), size);
        }
        Curve curve = sketch.curve(any(edges).id());
        Point on = kind == 3 ? curve.at(curve.length() * random.nextDouble()) : curve.to();
        return kind == 6
                ? on.plus(Point.unit(random.nextDouble() * 7), Math.pow(10, random.nextDouble() * 5 - 2.5))
                : on;
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
