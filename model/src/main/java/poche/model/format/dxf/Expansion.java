package poche.model.format.dxf;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import poche.model.building.Underlay;
import poche.model.format.FileException;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;
import poche.model.geometry.Tolerance;
import poche.model.sketch.Cancellation;

/** Turns entities into lines and text in world coordinates, and follows inserts into their blocks. */
final class Expansion {
    private static final int DEEPEST = 32;
    private static final int MOST_ENTITIES = 2_000_000;
    private static final int CHORDS = 48;

    /** Where entities are: in which coordinates, on which layer those on layer 0 are, and whether they are annotation. */
    private record Scope(Affine place, String layer, boolean annotation) {}

    final List<DxfDrawing.Trace> traces = new ArrayList<>();
    final List<DxfDrawing.Label> labels = new ArrayList<>();
    final Map<String, Integer> skipped = new TreeMap<>();
    private final Map<String, Entity> blocks;
    private final Map<String, Entity> layers;
    private final Deque<Entity> within = new ArrayDeque<>();
    private final Map<Entity, Double> sizes = new HashMap<>();

    Expansion(Map<String, Entity> blocks, Map<String, Entity> layers) {
        this.blocks = blocks;
        this.layers = layers;
    }

    static String key(String name) {
        return name.toUpperCase(Locale.ROOT);
    }

    static boolean isHidden(Entity layer) {
        return layer.number(62, 7) < 0 || layer.flag(70, 1);
    }

    /** Counts first, so that a file that would expand without end is refused at once. */
    void addAll(List<Entity> entities) {
        double count = 0;
        for (Entity entity : entities) {
            count += size(entity);
            if (count > MOST_ENTITIES) {
                throw new FileException(
                        entity.place,
                        "the drawing has more than the limit of 2,000,000 lines once its blocks are expanded");
            }
        }
        entities.forEach(entity -> add(entity, new Scope(Affine.IDENTITY, "0", false)));
    }

    private double size(Entity entity) {
        Entity block = entity.type.equals("INSERT") || entity.type.equals("DIMENSION")
                ? blocks.get(key(entity.text(2)))
                : null;
        if (block == null) {
            return 1.0 + entity.corners.size() + entity.parts.size();
        }
        if (within.contains(block)) {
            throw new FileException(entity.place, "the block \"" + block.text(2) + "\" contains itself");
        }
        if (!sizes.containsKey(block)) {
            enter(block, entity);
            sizes.put(block, 1 + block.parts.stream().mapToDouble(this::size).sum());
            within.pop();
        }
        return requireNonNull(sizes.get(block))
                * (entity.type.equals("INSERT") ? count(entity, 70) * count(entity, 71) : 1);
    }

    private void enter(Entity block, Entity from) {
        within.push(block);
        if (within.size() > DEEPEST) {
            throw new FileException(from.place, "blocks are nested deeper than the limit of " + DEEPEST);
        }
    }

    private static double count(Entity insert, int code) {
        return Math.max(1, Math.floor(insert.number(code, 1)));
    }

    private void add(Entity entity, Scope outer) {
        if (entity.flag(60, 1)
                || entity.type.equals("ATTDEF")
                || (entity.type.equals("ATTRIB") && entity.flag(70, 1))) {
            return;
        }
        String own = entity.text(8);
        String layer = own.isEmpty() || own.equals("0")
                ? outer.layer()
                : Optional.ofNullable(layers.get(key(own)))
                        .map(entry -> entry.text(2))
                        .orElse(own);
        Scope world = new Scope(outer.place(), layer, outer.annotation());
        Scope object = new Scope(
                outer.place().then(Affine.objectOf(entity)).shifted(0, 0, entity.number(38, entity.number(30, 0))),
                layer,
                outer.annotation());
        switch (entity.flag(67, 1) ? "paper space" : entity.type) {
            case "LINE" ->
                line(
                        world,
                        entity,
                        world.place().apply(entity.point(10), entity.number(30, 0)),
                        world.place().apply(entity.point(11), entity.number(31, 0)),
                        0);
            case "CIRCLE" -> arc(object, entity, 0, 360);
            case "ARC" -> arc(object, entity, entity.number(50, 0), entity.number(51, 360));
            case "ELLIPSE" -> ellipse(world, entity);
            case "LWPOLYLINE" -> polyline(object, entity, entity.corners, entity.flag(70, 1));
            case "POLYLINE" -> {
                if (entity.flag(70, 16 | 64)) {
                    skipped.merge("mesh", 1, Integer::sum);
                } else {
                    polyline(
                            entity.flag(70, 8) ? world : object,
                            entity,
                            entity.parts.stream()
                                    .filter(vertex -> !vertex.flag(70, 16))
                                    .map(vertex -> new Entity.Corner(
                                            vertex.number(10, 0), vertex.number(20, 0), vertex.number(42, 0)))
                                    .toList(),
                            entity.flag(70, 1));
                }
            }
            case "LEADER" -> polyline(new Scope(world.place(), layer, true), entity, entity.corners, false);
            case "SOLID", "TRACE" ->
                polyline(
                        new Scope(object.place(), layer, true),
                        entity,
                        IntStream.of(10, 11, 13, 12)
                                .filter(entity::has)
                                .mapToObj(code ->
                                        new Entity.Corner(entity.number(code, 0), entity.number(code + 10, 0), 0))
                                .toList(),
                        true);
            case "TEXT", "ATTRIB" -> Texts.single(entity, object.place()).forEach(words -> label(layer, words));
            case "MTEXT" -> Texts.paragraph(entity, world.place()).forEach(words -> label(layer, words));
            case "INSERT" -> insert(object, entity);
            case "DIMENSION" -> block(new Scope(world.place(), layer, true), entity);
            default -> skipped.merge(entity.flag(67, 1) ? "paper space" : entity.type, 1, Integer::sum);
        }
    }

    private void insert(Scope scope, Entity insert) {
        Affine turned = scope.place()
                .shifted(insert.number(10, 0), insert.number(20, 0), 0)
                .turned(insert.number(50, 0));
        double columns = blocks.containsKey(key(insert.text(2))) ? count(insert, 70) : 1;
        double rows = blocks.containsKey(key(insert.text(2))) ? count(insert, 71) : 1;
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                block(
                        new Scope(
                                turned.shifted(column * insert.number(44, 0), row * insert.number(45, 0), 0)
                                        .scaled(insert.number(41, 1), insert.number(42, 1), insert.number(43, 1)),
                                scope.layer(),
                                scope.annotation()),
                        insert);
            }
        }
    }

    private void block(Scope scope, Entity user) {
        Cancellation.check();
        Entity block = blocks.get(key(user.text(2)));
        if (block == null) {
            skipped.merge(user.type + " of a missing block", 1, Integer::sum);
            return;
        }
        enter(block, user);
        Scope inner = new Scope(
                scope.place().shifted(-block.number(10, 0), -block.number(20, 0), -block.number(30, 0)),
                scope.layer(),
                scope.annotation());
        block.parts.forEach(part -> add(part, inner));
        within.pop();
    }

    /** In pieces of at most a half turn. */
    private void arc(Scope scope, Entity entity, double from, double to) {
        double sweep = 360 - (((from - to) % 360) + 360) % 360;
        int pieces = sweep > 180 ? 2 : 1;
        double bulge = StrictMath.tan(Math.toRadians(sweep / pieces) / 4);
        polyline(
                scope,
                entity,
                IntStream.rangeClosed(0, pieces)
                        .mapToObj(i -> entity.point(10)
                                .plus(
                                        Point.unit(Math.toRadians(from + sweep * i / pieces)),
                                        Math.abs(entity.number(40, 0))))
                        .map(point -> new Entity.Corner(point.x(), point.y(), bulge))
                        .toList(),
                false);
    }

    private void ellipse(Scope scope, Entity entity) {
        Point major = entity.point(11);
        Point minor = major.left().times(entity.number(40, 1) * Math.signum(entity.number(230, 1)));
        double from = entity.number(41, 0);
        double span = entity.number(42, 2 * Math.PI) - from;
        double sweep = span > 0 ? span : span + 2 * Math.PI;
        polyline(
                scope,
                entity,
                IntStream.rangeClosed(0, CHORDS)
                        .mapToObj(i -> Point.unit(from + sweep * i / CHORDS))
                        .map(unit -> entity.point(10).plus(major, unit.x()).plus(minor, unit.y()))
                        .map(point -> new Entity.Corner(point.x(), point.y(), 0))
                        .toList(),
                false);
    }

    /** A bulge is an angle, so it is mirrored but never scaled. An arc that is stretched becomes chords. */
    private void polyline(Scope scope, Entity entity, List<Entity.Corner> corners, boolean closed) {
        Affine place = scope.place();
        for (int i = 0; i < corners.size() - (closed ? 0 : 1); i++) {
            Entity.Corner corner = corners.get(i);
            Entity.Corner next = corners.get((i + 1) % corners.size());
            Point from = new Point(corner.x(), corner.y());
            Point to = new Point(next.x(), next.y());
            if (corner.bulge() == 0 || place.likeness() != 0) {
                line(scope, entity, place.apply(from, 0), place.apply(to, 0), corner.bulge() * place.likeness());
            } else {
                Curve unit = new Curve(Point.ORIGIN, new Point(1000, 0), corner.bulge());
                Segment.along(IntStream.rangeClosed(0, CHORDS / 2)
                                .mapToObj(k -> place.apply(
                                        from.plus(
                                                unit.at(unit.length() * 2 * k / CHORDS)
                                                        .turned(to.minus(from)),
                                                0.001),
                                        0))
                                .toList())
                        .forEach(chord -> line(scope, entity, chord.from(), chord.to(), 0));
            }
        }
    }

    private void line(Scope scope, Entity entity, Point from, Point to, double bulge) {
        if (!(from.length() <= Tolerance.FARTHEST && to.length() <= Tolerance.FARTHEST && Math.abs(bulge) <= 1000)) {
            skipped.merge(entity.type + " far out of range", 1, Integer::sum);
        } else if (traces.size() == MOST_ENTITIES) {
            throw new FileException(entity.place, "the drawing has more than the limit of 2,000,000 lines");
        } else if (from.distance(to) > 1e-5) {
            double width = entity.type.endsWith("POLYLINE")
                    ? Math.max(entity.number(43, 0), Math.min(entity.number(40, 0), entity.number(41, 0)))
                    : 0;
            double placed =
                    scope.place().apply(Point.ORIGIN, 0).distance(scope.place().apply(new Point(width, 0), 0));
            traces.add(new DxfDrawing.Trace(scope.layer(), from, to, bulge, placed, scope.annotation()));
        }
    }

    private void label(String layer, Underlay.Words words) {
        if (!words.text().isBlank()
                && words.at().length() <= Tolerance.FARTHEST / 1000
                && words.height() <= Tolerance.LONGEST
                && Double.isFinite(words.degrees())) {
            labels.add(new DxfDrawing.Label(layer, words));
        }
    }
}
