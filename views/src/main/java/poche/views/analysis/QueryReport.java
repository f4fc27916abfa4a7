package poche.views.analysis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import poche.model.building.Building;
import poche.model.building.Furnishing;
import poche.model.drawing.Element;
import poche.model.format.sqlite.Database;
import poche.model.geometry.Region;
import poche.model.sketch.EditException;
import poche.model.sketch.Face;
import poche.model.topology.Pair;
import poche.views.viewport.Look;

/** A query's rows. Any value that is the id of a part lights that part. */
final class QueryReport {
    static final Map<String, String> READY = ready();

    private static final int MOST_ROWS = 5000;

    private QueryReport() {}

    static Report of(Building building, String sql) {
        List<List<String>> rows = new ArrayList<>();
        try {
            Database.query(
                    building,
                    sql,
                    row -> rows.add(row.stream().map(Database::text).toList()) && rows.size() <= MOST_ROWS + 1);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (EditException refused) {
            return Report.saying(String.valueOf(refused.getMessage()));
        }
        List<List<String>> shown = rows.stream().skip(1).limit(MOST_ROWS).toList();
        Map<String, Pair<Integer, Region>> shapes = shapes(building);
        Set<String> lit = shown.stream().flatMap(List::stream).collect(Collectors.toSet());
        List<String> ids = shown.stream()
                .map(row -> row.stream()
                        .filter(value -> shapes.containsKey(value)
                                || building.plans().stream()
                                        .anyMatch(
                                                plan -> plan.drawing().sketch().has(value)))
                        .findFirst()
                        .orElse(""))
                .toList();
        Set<String> firsts = Set.copyOf(ids);
        return new Report(
                rows.size() > MOST_ROWS + 1
                        ? "The first 5,000 rows."
                        : shown.size() + (shown.size() == 1 ? " row." : " rows."),
                rows.isEmpty() ? List.of() : rows.get(0),
                shown,
                ids,
                (easel, document) -> {
                    Color colour = easel.colour(Look.Role.GUIDE);
                    for (String id : lit) {
                        Stream<Region> regions = Stream.concat(
                                document.sketch().has(id)
                                        ? document.drawing().fibre(id).stream()
                                                .flatMap(element -> element.pieces().stream())
                                                .map(Element.Piece::region)
                                        : Stream.empty(),
                                Stream.ofNullable(shapes.get(id))
                                        .filter(shape -> shape.left() == document.storey())
                                        .map(Pair::right));
                        easel.areas(
                                regions.toList(),
                                colour.deriveColor(
                                        0,
                                        1.2,
                                        1.3,
                                        !firsts.contains(id)
                                                ? 0.12
                                                : document.sketch().cell(id).orElse(null) instanceof Face ? 0.3 : 0.6));
                    }
                });
    }

    /** The parts that are no cells of a plan, each with its storey. */
    private static Map<String, Pair<Integer, Region>> shapes(Building building) {
        Map<String, Pair<Integer, Region>> shapes = new HashMap<>();
        IntStream.range(0, building.plans().size())
                .forEach(storey -> Furnishing.on(building.plans().get(storey))
                        .forEach(item -> shapes.put(item.id(), new Pair<>(storey, item.footprint()))));
        IntStream.rangeClosed(0, building.plans().size())
                .forEach(level -> building.decks(level)
                        .forEach(deck -> shapes.put(
                                deck.id(),
                                new Pair<>(
                                        deck.storey(),
                                        building.overlay(level).cells().region(deck.face())))));
        return shapes;
    }

    private static Map<String, String> ready() {
        Map<String, String> ready = new LinkedHashMap<>();
        ready.put("Rooms by size", "select id, storey, number, name, area from rooms order by area desc");
        ready.put("Rooms with no daylight", "select id, storey, name, area from rooms where not daylight");
        ready.put(
                "Outer walls", "select id, storey, type, length from walls where 'outside' in (left_room, right_room)");
        ready.put(
                "Doors under 900",
                "select id, storey, number, type, width from openings where kind = 'door' and width < 900");
        ready.put(
                "Walls that touch a roof",
                "select distinct w.id, w.storey, w.type from walls w, slabs s where s.kind = 'roof' and touch(w.id, s.id)");
        ready.put(
                "What is in each room",
                "select e.id, e.type, r.name from elements e, rooms r where within(e.id, r.id) order by r.number");
        ready.put(
                "Items within 50 mm of a wall",
                "select distinct e.id, e.type from elements e, walls w where touch(e.id, w.id, 50)");
        ready.put(
                "∂∂ = 0: no rows",
                "select p.a, q.b, sum(p.alpha * q.alpha) as alpha from BD p join BD q on p.b = q.a group by p.a, q.b having sum(p.alpha * q.alpha) <> 0");
        return ready;
    }
}
