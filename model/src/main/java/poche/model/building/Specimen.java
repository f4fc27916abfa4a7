package poche.model.building;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;
import poche.model.library.Column;
import poche.model.library.Detail;
import poche.model.library.DrawnJoint;
import poche.model.library.Hatch;
import poche.model.library.Item;
import poche.model.library.Joinery;
import poche.model.library.Layer;
import poche.model.library.Library;
import poche.model.library.Material;
import poche.model.library.Profile;
import poche.model.library.References;
import poche.model.library.Slot;
import poche.model.library.Space;
import poche.model.library.Wall;
import poche.model.sketch.Edit;
import poche.model.sketch.Face;
import poche.model.sketch.Ids;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;
import poche.model.sketch.WallLabel;

/**
 * A small plan that shows one detail in use, for a picture of it.
 *
 * @param window the part of the plan that shows the detail
 * @param item the item that stands at its origin, if it is of one
 */
public record Specimen(
        WorkingDrawing drawing, Box window, @Nullable Item item) {
    private static final double ROOM = 20_000;

    public Specimen(WorkingDrawing drawing, Box window) {
        this(drawing, window, null);
    }

    public static Specimen of(Detail detail, Library library) {
        if (detail instanceof Item item) {
            return new Specimen(
                    WorkingDrawing.of(new Sketch(new Ids()), library),
                    Stream.of(Item.Side.values())
                            .map(item::zone)
                            .reduce(item.box(), Box::union)
                            .grown(60),
                    item);
        }
        if (detail.slot() == Slot.SLAB || (detail instanceof DrawnJoint joint && joint.isUpright(library))) {
            Library flat = library.withSlabsAsWalls();
            Detail same = detail instanceof DrawnJoint joint
                    ? joint.at(DrawnJoint.Part.JAMB)
                    : flat.detail(detail.id()).orElseThrow();
            return of(same, flat.with(same));
        }
        if (detail instanceof DrawnJoint joint) {
            return drawn(joint, library);
        }
        Sketch sketch = new Sketch(new Ids());
        Box window;
        if (detail instanceof Wall wall) {
            sketch.edit(edit -> room(edit, wall.id(), wall.left(), wall.right()));
            window = across(library.profile(wall, false), Math.max(460, 1.2 * wall.thickness()));
        } else if (detail instanceof Joinery joinery) {
            sketch.edit(edit -> {
                room(edit, first(joinery.walls()), joinery.left(), joinery.right());
                edit.opening(
                        new Opening("", joinery.slot(), joinery.id(), "", 0, joinery.size(), true, true),
                        new Point(ROOM / 2, 0),
                        new Point(1, 0));
            });
            double width = joinery.size().width();
            boolean swings =
                    joinery.symbol() == Joinery.Symbol.SWING || joinery.symbol() == Joinery.Symbol.DOUBLE_SWING;
            window = new Box(
                    (ROOM - width) / 2 - 200, -400, (ROOM + width) / 2 + 200, swings ? Math.min(width, 1000) : 200);
        } else if (detail instanceof Column column) {
            sketch.edit(edit -> {
                edit.use(Face.OUTSIDE, first(column.spaces()));
                edit.vertex(Point.ORIGIN, column.id(), 0.0);
            });
            window = Box.around(Point.ORIGIN, Math.max(280, 0.7 * Math.max(column.width(), column.depth())));
        } else {
            Optional<Wall> wall = library.walls().stream()
                    .filter(each -> detail instanceof Space
                            ? each.left().contains(detail.id()) || each.right().contains(detail.id())
                            : library.index().relates(each, detail))
                    .findFirst();
            wall.ifPresent(each -> sketch.edit(edit -> {
                room(edit, each.id(), each.left(), each.right());
                edit.vertex(Point.ORIGIN, detail instanceof Space ? null : detail.id(), null);
            }));
            window = detail instanceof Space space
                    ? new Box(-600, -600, 1200, 1200).grown(space.exterior() ? 1200 : 0)
                    : new Box(-380, -380, 400, 300);
        }
        return new Specimen(WorkingDrawing.of(sketch, library), window);
    }

    /** A band of a material. */
    public static Specimen of(Material material) {
        List<String> air = List.of("air");
        Wall wall = new Wall(
                "wall",
                "",
                material.hatch() == Hatch.MEMBRANE
                        ? List.of(
                                new Layer("blank", 100, 0, true),
                                new Layer(material.id(), 1, 0, true),
                                new Layer("blank", 100, 0, true))
                        : List.of(new Layer(material.id(), 200, 0, true)),
                air,
                air);
        return of(
                wall,
                new Library(
                        "",
                        List.of(new Material("blank", "", 0xffffff, Hatch.NONE), material),
                        List.of(new Space("air", "", true), wall)));
    }

    /** The arms stand in one space that they all accept, so that no label but the joint's can be at fault. */
    private static Specimen drawn(DrawnJoint joint, Library library) {
        String space = library.freeId("space");
        Library open = library.with(new Space(space, "", true))
                .rewritten(new References(
                        id -> library.detail(id).orElse(null) instanceof Space ? List.of(id, space) : List.of(id),
                        id -> id));
        Sketch sketch = new Sketch(new Ids());
        sketch.edit(edit -> {
            edit.use(Face.OUTSIDE, space);
            DrawnJoint.Leg first = joint.legs().get(0);
            if (library.detail(first.accepts().get(0)).orElseThrow() instanceof Joinery joinery) {
                DrawnJoint.Leg wall = joint.legs().get(1);
                edit.wall(
                        new Point(-ROOM, 0),
                        new Point(ROOM, 0),
                        0,
                        new WallLabel(wall.accepts().get(0), !wall.flipped()));
                edit.opening(
                        new Opening("", joinery.slot(), joinery.id(), "", 0, joinery.size(), !first.flipped(), false),
                        new Point(joinery.size().width() / 2, 0),
                        new Point(1, 0));
            } else {
                joint.legs()
                        .forEach(leg -> edit.wall(
                                Point.ORIGIN,
                                Point.unit(Math.toRadians(leg.angle())).times(ROOM),
                                0,
                                new WallLabel(leg.accepts().get(0), leg.flipped())));
                edit.vertex(Point.ORIGIN, joint.id(), null);
            }
        });
        return new Specimen(
                WorkingDrawing.of(
                        sketch,
                        open.withDetails(Stream.concat(Stream.of(joint), open.details().stream())
                                .toList())),
                library.stencils().drawn(joint).lengthened(120).box().grown(30));
    }

    private static Box across(Profile profile, double height) {
        return Box.around(
                new Point(ROOM / 2, (profile.left().reach() - profile.right().reach()) / 2), height / 2);
    }

    /** A square of one wall, with the first of each list of spaces inside and outside it. */
    private static void room(Edit edit, @Nullable String wall, List<String> inside, List<String> outside) {
        Segment.along(new Box(0, 0, ROOM, ROOM).ring().closed())
                .forEach(side -> edit.wall(side.from(), side.to(), 0, new WallLabel(wall, null)));
        edit.settle();
        edit.use(edit.sketch().faceAt(new Point(1, 1)).id(), first(inside));
        edit.use(Face.OUTSIDE, first(outside));
    }

    private static @Nullable String first(List<String> ids) {
        return ids.isEmpty() ? null : ids.get(0);
    }
}
