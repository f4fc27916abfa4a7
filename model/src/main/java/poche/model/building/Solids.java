package poche.model.building;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import poche.model.drawing.Element;
import poche.model.drawing.Fitting;
import poche.model.drawing.Joint;
import poche.model.drawing.Run;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Paths;
import poche.model.geometry.Point;
import poche.model.geometry.Polygons;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;
import poche.model.geometry.Tolerance;
import poche.model.library.Column;
import poche.model.library.Joinery;
import poche.model.library.Material;
import poche.model.library.Profile;
import poche.model.library.Slot;
import poche.model.library.Wall;
import poche.model.sketch.Cell;
import poche.model.sketch.Edge;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;
import poche.model.usage.Resolution;

/** A building as prisms that do not overlap: each storey's cells between its floor and its ceiling, and the courses between. */
public final class Solids {
    private static final double GLASS = 24;
    private static final double LEAF = 40;

    private final Building building;
    private final int storey;
    private final WorkingDrawing drawing;
    private final double bottom;
    private final double top;
    private final Map<Solid, List<Region>> parts = new LinkedHashMap<>();

    private Solids(Building building, int storey, double top) {
        this.building = building;
        this.storey = storey;
        this.drawing = building.plans().get(storey).drawing();
        this.bottom = building.floor(storey);
        this.top = top;
    }

    public static List<Solid> of(Building building) {
        List<Solid> all = new ArrayList<>();
        for (int level = 0; level <= building.plans().size(); level++) {
            Courses courses = new Courses(building, level);
            if (level > 0) {
                all.addAll(new Solids(building, level - 1, courses.bottom()).storey());
            }
            all.addAll(courses.solids());
        }
        return stacked(all);
    }

    /** Prisms of one shape that stand on each other become one. */
    private static List<Solid> stacked(List<Solid> rising) {
        Map<Solid, Integer> open = new HashMap<>();
        List<Solid> solids = new ArrayList<>();
        for (Solid each : rising) {
            Region shape = new Region(each.region().rings().stream()
                    .map(Solids::tidied)
                    .filter(ring -> ring.points().size() > 2)
                    .toList());
            if (shape.area() > 1) {
                Integer under = open.remove(each.over(shape, 0, Math.rint(each.bottom() * 100)));
                if (under == null) {
                    solids.add(each.over(shape, each.bottom(), each.top()));
                } else {
                    solids.set(under, each.over(shape, solids.get(under).bottom(), each.top()));
                }
                open.put(each.over(shape, 0, Math.rint(each.top() * 100)), under == null ? solids.size() - 1 : under);
            }
        }
        return solids;
    }

    /** From its least point, with none at which it runs straight on. */
    private static Ring tidied(Ring ring) {
        List<Point> points = new ArrayList<>(ring.points().stream()
                .map(point -> new Point(Math.rint(point.x() * 1e3) / 1e3, Math.rint(point.y() * 1e3) / 1e3))
                .toList());
        Collections.rotate(points, -points.indexOf(Collections.min(points)));
        List<Point> path = Paths.straightened(new Ring(points).closed());
        return new Ring(
                path.subList(0, path.size() - 1).stream().distinct().count() < 3
                        ? List.of()
                        : path.subList(0, path.size() - 1));
    }

    private List<Solid> storey() {
        Sketch sketch = drawing.sketch();
        Map<Joint, List<Run>> arms = new HashMap<>();
        for (Run run : drawing.runs()) {
            Stream.of(run.start(), run.end())
                    .forEach(end -> arms.computeIfAbsent(end.joint(), key -> new ArrayList<>())
                            .add(run));
            if (run.fitting() == null) {
                run.pieces()
                        .forEach(piece ->
                                add(Solid.Kind.WALL, run.edge(), piece.material(), piece.region(), bottom, top));
            } else {
                opening(run, run.fitting());
            }
        }
        for (Joint joint : drawing.joints()) {
            Cell first = sketch.cell(joint.cells().get(0)).orElseThrow();
            List<Run> runs = arms.getOrDefault(joint, List.of());
            for (Element.Piece piece : first instanceof Opening ? List.<Element.Piece>of() : joint.pieces()) {
                // A joint's cell goes to a wall that has its material, the thickest first.
                Optional<String> wall = runs.stream()
                        .filter(run -> run.profile().layerCount() > 0)
                        .sorted(Comparator.comparingDouble(
                                run -> -run.profile().wall().thickness()))
                        .min(Comparator.comparing(run -> run.profile().wall().layers().stream()
                                .noneMatch(layer -> layer.material().equals(piece.material()))))
                        .map(Run::edge)
                        .or(() -> joint.cells().stream()
                                .filter(id -> sketch.cell(id).orElseThrow() instanceof Edge)
                                .findFirst());
                boolean column = wall.isEmpty()
                        || (drawing.usage().label(first.id()).detail() instanceof Column post
                                && post.material().equals(piece.material()));
                add(
                        column ? Solid.Kind.COLUMN : Solid.Kind.WALL,
                        column ? first.id() : wall.orElseThrow(),
                        piece.material(),
                        piece.region(),
                        bottom,
                        top);
            }
        }
        return parts.entrySet().stream()
                .flatMap(part -> Polygons.pieces(Region.dissolved(part.getValue())).stream()
                        .map(region -> part.getKey()
                                .over(
                                        region,
                                        part.getKey().bottom(),
                                        part.getKey().top())))
                .sorted(Comparator.comparingDouble(Solid::bottom))
                .toList();
    }

    /** The jambs stand the opening high. Between them runs its section: the wall, the sill, the leaf, the lintel and the wall. */
    private void opening(Run run, Fitting fitting) {
        Opening opening = fitting.opening();
        Resolution host = drawing.usage().label(run.edge());
        if (!(host.detail() instanceof Wall wall)) {
            return;
        }
        double foot = bottom + opening.size().sill();
        double head = foot + opening.size().height();
        Profile profile = drawing.library().profile(wall, host.flipped());
        for (boolean first : new boolean[] {true, false}) {
            Joint jamb = (first ? run.start() : run.end()).joint();
            double outer = run.curve()
                    .along(jamb.at(jamb.patch().ports().get(1).points().get(0)));
            double inner = (first ? run.start() : run.end()).along();
            for (int i = 0; i < profile.layerCount(); i++) {
                Region band = band(
                        run, Math.min(outer, inner), Math.max(outer, inner), profile.offset(i), profile.offset(i + 1));
                add(Solid.Kind.WALL, run.edge(), wall.layers().get(i).material(), band, bottom, foot);
                add(Solid.Kind.WALL, run.edge(), wall.layers().get(i).material(), band, head, top);
            }
            jamb.pieces().stream()
                    .filter(piece -> Material.isReal(piece.material()))
                    .forEach(piece -> fill(run, fitting, piece.material(), piece.region(), foot, head));
        }
        Junctions.Profile section = building.junctions().of(wall, host.flipped(), opening, fitting.joinery());
        List<Double> heights = Stream.concat(
                        Stream.of(bottom, top),
                        section.heights().stream()
                                .map(height -> height + foot)
                                .filter(height -> height > bottom && height < top))
                .sorted()
                .toList();
        for (int i = 1; i < heights.size(); i++) {
            for (Junctions.Band band : section.across((heights.get(i - 1) + heights.get(i)) / 2 - foot)) {
                boolean leaf = band.material().equals(Material.LEAF)
                        && fitting.joinery() != null
                        && fitting.joinery().symbol() != Joinery.Symbol.NONE;
                boolean glazed = opening.slot() == Slot.WINDOW
                        || (leaf && requireNonNull(fitting.joinery()).symbol() == Joinery.Symbol.SLIDING);
                double inset = leaf ? Math.max(0, band.to() - band.from() - (glazed ? GLASS : LEAF)) / 2 : 0;
                if (leaf || Material.isReal(band.material())) {
                    fill(
                            run,
                            fitting,
                            leaf ? glazed ? Solid.GLASS : Solid.LEAF : band.material(),
                            band(run, run.start().along(), run.end().along(), -band.from() - inset, -band.to() + inset),
                            heights.get(i - 1),
                            heights.get(i));
                }
            }
        }
    }

    /** The frame and the leaf are the opening's, and the rest is its wall's. */
    private void fill(Run run, Fitting fitting, String material, Region region, double from, double to) {
        boolean own = material.equals(Solid.GLASS)
                || material.equals(Solid.LEAF)
                || (fitting.joinery() != null
                        && material.equals(fitting.joinery().frame().material())
                        && drawing.usage().label(run.edge()).detail() instanceof Wall wall
                        && wall.layers().stream()
                                .noneMatch(layer -> layer.material().equals(material)));
        add(own ? Solid.Kind.OPENING : Solid.Kind.WALL, own ? run.id() : run.edge(), material, region, from, to);
    }

    private static Region band(Run run, double from, double to, double one, double other) {
        double[] stations = run.curve().stations(from, to, run.profile().halfWidth());
        return new Region(List.of(Ring.between(
                run.curve().points(stations, Math.min(one, other)),
                run.curve().points(stations, Math.max(one, other)))));
    }

    private void add(Solid.Kind kind, String cell, String material, Region region, double from, double to) {
        if (Math.min(top, to) - Math.max(bottom, from) > Tolerance.COINCIDENT) {
            parts.computeIfAbsent(
                            new Solid(
                                    storey,
                                    kind,
                                    cell,
                                    cell,
                                    material,
                                    new Region(List.of()),
                                    Math.max(bottom, from),
                                    Math.min(top, to)),
                            key -> new ArrayList<>())
                    .add(region);
        }
    }
}
