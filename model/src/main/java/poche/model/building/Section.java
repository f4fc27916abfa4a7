package poche.model.building;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import poche.model.drawing.Clearance;
import poche.model.drawing.Joint;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Box;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.library.DrawnJoint;
import poche.model.library.Joinery;
import poche.model.library.Library;
import poche.model.library.References;
import poche.model.library.Space;
import poche.model.library.Wall;
import poche.model.sketch.Edge;
import poche.model.sketch.Edit;
import poche.model.sketch.Face;
import poche.model.sketch.Ids;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;
import poche.model.sketch.WallLabel;

/**
 * A vertical cut through the whole building. It is a sketch like any other, with x along the line and y up, and the same
 * engine draws it.
 */
public final class Section {
    /** A line is moved aside by this much, so that it passes through no vertex that it was snapped to. */
    private static final double ASIDE = 0.37;

    /** A wall that is crossed at a smaller sine is taken as crossed at this one. */
    private static final double FLATTEST = 0.1;

    private record Crossing(Edge edge, double x, double along, double sine) {}

    private record Hung(Opening opening, Point at) {}

    private final Building building;
    private final Curve line;
    private final Map<String, Wall> stretched = new LinkedHashMap<>();
    private final Map<String, List<String>> copies = new HashMap<>();
    private final List<Hung> openings = new ArrayList<>();
    private final Map<Point, Face> rooms = new LinkedHashMap<>();

    private Section(Building building, Mark.Cut cut) {
        this.building = building;
        Curve drawn = Curve.line(cut.from(), cut.to());
        line = drawn.beside(0, drawn.length(), ASIDE);
    }

    /** One for each section line of any storey, lettered in their order. */
    public static List<Plan> all(Building building) {
        List<Mark.Cut> cuts = lines(building.plans().stream().map(Plan::storey).toList());
        return IntStream.range(0, cuts.size())
                .mapToObj(i -> of(building, cuts.get(i), "Section " + letter(i) + "–" + letter(i)))
                .toList();
    }

    public static List<Mark.Cut> lines(List<Storey> storeys) {
        return storeys.stream()
                .flatMap(storey -> storey.marks().stream())
                .filter(Mark.Cut.class::isInstance)
                .map(Mark.Cut.class::cast)
                .sorted(Comparator.comparing(Mark::id, Ids.ORDER))
                .toList();
    }

    public static String letter(int index) {
        return (index < 26 ? "" : letter(index / 26 - 1)) + (char) ('A' + index % 26);
    }

    /** Which edge of its opening a joint of a section is. One that has no opening counts as a jamb. */
    public static DrawnJoint.Part part(Joint joint, Sketch section) {
        return !(section.cell(joint.cells().get(0)).orElseThrow() instanceof Opening opening)
                ? DrawnJoint.Part.JAMB
                : joint.placement().origin().y() < section.place(opening).y()
                        ? DrawnJoint.Part.SILL
                        : DrawnJoint.Part.LINTEL;
    }

    /** It looks to the line's left. */
    public static Plan of(Building building, Mark.Cut cut, String name) {
        Section section = new Section(building, cut);
        Sketch sketch = new Sketch(new Ids());
        sketch.edit(edit -> {
            IntStream.range(0, building.plans().size()).forEach(storey -> section.addWalls(storey, edit));
            IntStream.rangeClosed(0, building.plans().size()).forEach(level -> section.addSlabs(level, edit));
            edit.settle();
            section.rooms.forEach((at, room) -> Optional.of(sketch.faceAt(at))
                    .filter(face -> !face.isOutside() && face.name() == null)
                    .ifPresent(face -> edit.replace(face.named(room.name()).using(room.uses()))));
        });
        Library base = building.junctions().library();
        References also = new References(
                id -> Stream.concat(Stream.of(id), section.copies.getOrDefault(id, List.of()).stream())
                        .toList(),
                id -> id);
        WorkingDrawing drawing = WorkingDrawing.of(
                sketch,
                section.stretched.isEmpty()
                        ? base
                        : base.withDetails(Stream.concat(
                                        base.details().stream()
                                                .map(detail ->
                                                        also.rewrite(detail).orElseThrow()),
                                        section.stretched.values().stream())
                                .toList()));
        section.openings.forEach(hung -> hang(hung, drawing));
        return new Plan(new Storey(name, sketch), drawing);
    }

    /** A door starts where the junction under it ends. */
    private static void hang(Hung hung, WorkingDrawing drawing) {
        Sketch sketch = drawing.sketch();
        sketch.near(Box.around(hung.at(), 1), Edge.class).stream()
                .filter(edge -> Math.abs(sketch.curve(edge.id()).tangent(0).x()) < 0.5)
                .findFirst()
                .flatMap(edge -> Clearance.trimmed(
                        drawing,
                        hung.opening().placed(edge.id(), sketch.curve(edge.id()).along(hung.at()))))
                .ifPresent(opening -> drawing.update(
                        sketch.edit(edit -> edit.opening(opening)).cells()));
    }

    private void addWalls(int storey, Edit edit) {
        Plan plan = building.plans().get(storey);
        Sketch sketch = plan.drawing().sketch();
        List<Crossing> crossings = crossings(sketch);
        for (Crossing crossing : crossings) {
            WallLabel label = Building.upright(plan, crossing.edge(), crossing.sine() > 0);
            if (label != null) {
                edit.wall(
                        new Point(crossing.x(), building.level(storey)),
                        new Point(crossing.x(), building.level(storey + 1)),
                        0,
                        label.using(stretch(requireNonNull(label.uses()), Math.abs(crossing.sine()))));
                for (Opening opening : sketch.openings(crossing.edge().id())) {
                    if (Math.abs(opening.at() - crossing.along()) < opening.width() / 2
                            && plan.drawing().usage().label(opening.id()).detail() instanceof Joinery joinery) {
                        Joinery.Size size = opening.size();
                        openings.add(new Hung(
                                new Opening(
                                        "",
                                        opening.slot(),
                                        joinery.id(),
                                        "",
                                        0,
                                        new Joinery.Size(size.height(), 1, Math.max(1, size.sill())),
                                        true,
                                        true),
                                new Point(
                                        crossing.x(),
                                        Math.min(
                                                building.level(storey + 1) - 2,
                                                building.floor(storey) + size.sill() + size.height() / 2))));
                    }
                }
            }
        }
        for (int i = 1; i < crossings.size(); i++) {
            double x = (crossings.get(i - 1).x() + crossings.get(i).x()) / 2;
            Face room = sketch.faceAt(line.at(x));
            rooms.put(
                    new Point(x, (building.level(storey) + building.level(storey + 1)) / 2),
                    room.using(
                            plan.drawing().usage().label(room.id()).detail() instanceof Space space
                                    ? space.id()
                                    : null));
        }
    }

    private void addSlabs(int level, Edit edit) {
        Sketch cells = building.overlay(level).cells();
        List<Crossing> crossings = crossings(cells);
        for (int i = 1; i < crossings.size(); i++) {
            double from = crossings.get(i - 1).x();
            double to = crossings.get(i).x();
            String slab = Building.slab(
                    building.deck(level, cells.faceAt(line.at((from + to) / 2)).id()));
            if (slab != null) {
                edit.wall(
                        new Point(from, building.level(level)),
                        new Point(to, building.level(level)),
                        0,
                        new WallLabel(slab, false));
            }
        }
    }

    /** Along the whole line, however short it was drawn. The sine is positive where an edge runs away from the viewer. */
    private List<Crossing> crossings(Sketch sketch) {
        List<Crossing> crossings = new ArrayList<>();
        for (Edge edge : sketch.all(Edge.class)) {
            Curve curve = sketch.curve(edge.id());
            for (Point point : line.meetings(curve)) {
                double along = curve.along(point);
                if (along >= 0 && along < curve.length()) {
                    crossings.add(new Crossing(
                            edge,
                            Math.rint(line.along(point) * 10) / 10,
                            along,
                            line.tangent(0).cross(curve.tangent(along))));
                }
            }
        }
        crossings.sort(Comparator.comparingDouble(Crossing::x));
        return crossings;
    }

    /** A wall that is cut aslant shows thicker. */
    private String stretch(String id, double sine) {
        double factor = Math.rint(1000 / Math.max(FLATTEST, sine)) / 1000;
        return factor == 1
                ? id
                : stretched
                        .computeIfAbsent(id + "×" + factor, key -> {
                            Wall wall = (Wall)
                                    building.junctions().library().detail(id).orElseThrow();
                            copies.computeIfAbsent(id, absent -> new ArrayList<>())
                                    .add(key);
                            return new Wall(
                                    key,
                                    wall.name() + ", cut aslant",
                                    wall.layers().stream()
                                            .map(layer -> layer.sized(layer.thickness() * factor))
                                            .toList(),
                                    wall.left(),
                                    wall.right());
                        })
                        .id();
    }
}
