package poche.model.format.sqlite;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.analysis.Analysis;
import poche.model.analysis.Connectivity;
import poche.model.building.Building;
import poche.model.building.Deck;
import poche.model.building.Furnishing;
import poche.model.building.Overlay;
import poche.model.building.Plan;
import poche.model.building.Solid;
import poche.model.drawing.Room;
import poche.model.drawing.WorkingDrawing;
import poche.model.format.json.JsonOutput;
import poche.model.library.Column;
import poche.model.library.Detail;
import poche.model.library.Item;
import poche.model.library.Wall;
import poche.model.sheet.Numbering;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;
import poche.model.sketch.Vertex;
import poche.model.usage.Usage;

/** Fills the table behind the plain views. Lengths are millimetres, and areas square metres. */
final class PartTables {
    static final String SCHEMA = """
            create table parts(id text primary key, kind text, storey text, uses text, type text, one text, other text, host text,
              length real, width real, height real, sill real, area real, x real, y real, name text, number text, flat text, zone text, daylight integer, exit_distance real);
            create view rooms as select id, storey, number, name, uses, type, area, height, flat, zone, daylight, exit_distance from parts where kind = 'room';
            create view walls as select id, storey, uses, type, length, width as thickness, height, one as left_room, other as right_room from parts where kind = 'wall';
            create view slabs as select id, storey, kind, uses, type, width as thickness, area, one as above, other as below from parts where kind in ('floor', 'roof');
            create view openings as select id, storey, kind, number, uses, type, width, height, sill, host as wall, one as left_room, other as right_room from parts where kind in ('door', 'window');
            create view elements as select id, storey, kind, uses, type, width, length as depth, height, x, y, host as room from parts where kind in ('furniture', 'fixture', 'equipment', 'column');
            """;

    private static final List<String> COLUMNS = List.of(
            "one other host length width height sill area x y name number flat zone daylight exit_distance".split(" "));

    private final Analysis analysis;
    private final Building building;
    private final Numbering numbering;
    private final Table parts;

    private PartTables(Analysis analysis, Table parts) {
        this.analysis = analysis;
        this.building = analysis.building();
        this.numbering = new Numbering(building.plans());
        this.parts = parts;
    }

    static void fill(Connection connection, Analysis analysis, List<Integer> storeys) throws SQLException {
        try (Table parts = new Table(connection, "parts", 5 + COLUMNS.size())) {
            PartTables tables = new PartTables(analysis, parts);
            for (int storey : storeys) {
                tables.rooms(storey);
                tables.walls(storey);
                tables.slabs(storey);
                tables.elements(storey);
            }
        }
    }

    private void rooms(int storey) throws SQLException {
        WorkingDrawing drawing = building.plans().get(storey).drawing();
        Set<String> lit = Connectivity.daylit(drawing);
        for (Room room : drawing.rooms()) {
            Face face = room.face();
            Solid air = building.air(storey, room);
            add(
                    room.id(),
                    "room",
                    storey,
                    drawing.usage().label(room.id()).detail(),
                    JsonOutput.object(
                            "name",
                            face.name(),
                            "number",
                            numbering.of(room.id()),
                            "area",
                            Math.rint(room.area() / 100) / 1e4,
                            "height",
                            air.top() - air.bottom(),
                            "flat",
                            face.flat(),
                            "zone",
                            face.zone(),
                            "daylight",
                            lit.contains(room.id()) ? 1 : 0,
                            "exit_distance",
                            analysis.routes()
                                    .toExit(room.id())
                                    .map(route -> Math.rint(route.length()))
                                    .orElse(null)));
        }
    }

    private void walls(int storey) throws SQLException {
        Plan plan = building.plans().get(storey);
        Usage usage = plan.drawing().usage();
        for (Edge edge : usage.sketch().all(Edge.class)) {
            Detail detail = usage.label(edge.id()).detail();
            add(
                    edge.id(),
                    "wall",
                    storey,
                    detail,
                    JsonOutput.object(
                            "one",
                            edge.left(),
                            "other",
                            edge.right(),
                            "length",
                            Math.rint(usage.sketch().curve(edge.id()).length() * 100) / 100,
                            "width",
                            detail instanceof Wall wall ? wall.thickness() : null,
                            "height",
                            plan.storey().height()));
            for (Opening opening : usage.sketch().openings(edge.id())) {
                add(
                        opening.id(),
                        opening.slot().noun(),
                        storey,
                        usage.label(opening.id()).detail(),
                        JsonOutput.object(
                                "one",
                                edge.left(),
                                "other",
                                edge.right(),
                                "host",
                                edge.id(),
                                "width",
                                opening.width(),
                                "height",
                                opening.size().height(),
                                "sill",
                                opening.size().sill(),
                                "number",
                                numbering.of(opening.id())));
            }
        }
    }

    private void slabs(int storey) throws SQLException {
        for (Deck deck : Stream.of(storey, storey + 1)
                .flatMap(level -> building.decks(level).stream())
                .filter(deck -> deck.storey() == storey)
                .toList()) {
            Overlay overlay = building.overlay(deck.level());
            add(
                    deck.id(),
                    deck.isRoof() ? "roof" : "floor",
                    storey,
                    deck.slab(),
                    JsonOutput.object(
                            "one",
                            overlay.face(deck.face(), true).id(),
                            "other",
                            overlay.face(deck.face(), false).id(),
                            "width",
                            deck.slab() == null ? null : deck.slab().thickness(),
                            "area",
                            Math.rint(overlay.cells().region(deck.face()).area() / 100) / 1e4));
        }
    }

    private void elements(int storey) throws SQLException {
        Plan plan = building.plans().get(storey);
        Sketch sketch = plan.drawing().sketch();
        for (Furnishing each : Furnishing.on(plan)) {
            Item item = each.item();
            add(
                    each.id(),
                    item.category().name().toLowerCase(Locale.ROOT),
                    storey,
                    item,
                    JsonOutput.object(
                            "host",
                            sketch.faceAt(each.centre()).id(),
                            "width",
                            item.width(),
                            "length",
                            item.depth(),
                            "height",
                            item.height(),
                            "x",
                            each.centre().tidied().x(),
                            "y",
                            each.centre().tidied().y()));
        }
        for (Vertex vertex : sketch.all(Vertex.class)) {
            if (plan.drawing().usage().label(vertex.id()).detail() instanceof Column column) {
                add(
                        vertex.id(),
                        "column",
                        storey,
                        column,
                        JsonOutput.object(
                                "host",
                                sketch.star(vertex.id()).isEmpty()
                                        ? sketch.faceAt(vertex.at()).id()
                                        : null,
                                "width",
                                column.width(),
                                "length",
                                column.depth(),
                                "height",
                                plan.storey().height(),
                                "x",
                                vertex.at().x(),
                                "y",
                                vertex.at().y()));
            }
        }
    }

    private void add(String id, String kind, int storey, @Nullable Detail detail, Map<String, Object> values)
            throws SQLException {
        parts.add(Stream.concat(
                        Stream.of(
                                id,
                                kind,
                                building.plans().get(storey).name(),
                                detail == null ? null : detail.id(),
                                detail == null ? null : detail.name()),
                        COLUMNS.stream().map(values::get))
                .toArray());
    }
}
