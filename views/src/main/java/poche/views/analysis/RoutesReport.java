package poche.views.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import poche.model.analysis.Analysis;
import poche.model.analysis.Connectivity;
import poche.model.analysis.Routes;
import poche.model.building.Building;
import poche.model.building.Plan;
import poche.model.drawing.Room;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Point;
import poche.model.sheet.Lettering;
import poche.model.sheet.Numbering;
import poche.model.sheet.Units;
import poche.model.sketch.Cell;
import poche.model.sketch.Face;
import poche.model.sketch.Ids;
import poche.model.topology.FiniteSpace;
import poche.views.document.Document;
import poche.views.viewport.Easel;
import poche.views.viewport.Look;

/** The rooms' connectivity graph, each room's way out, and the rooms that have no way out or no daylight. */
final class RoutesReport {
    private static final Color SHUT = Color.web("#d1242f", 0.25);
    private static final Color DARK = Color.web("#57606a", 0.22);

    private final Building building;
    private final Routes routes;
    private final Units units;
    private final Map<String, Routes.Route> out = new HashMap<>();
    private final List<List<List<Point>>> graphs = new ArrayList<>();
    private final Set<String> lit = new HashSet<>();
    private final Map<List<String>, Optional<Routes.Route>> asked = new HashMap<>();

    private RoutesReport(Analysis analysis, Units units) {
        building = analysis.building();
        routes = analysis.routes();
        this.units = units;
    }

    static Report of(Analysis analysis, Units units) {
        RoutesReport made = new RoutesReport(analysis, units);
        Numbering numbering = new Numbering(made.building.plans());
        List<List<String>> rows = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        for (int storey = 0; storey < made.building.plans().size(); storey++) {
            Plan plan = made.building.plans().get(storey);
            made.lit.addAll(Connectivity.daylit(plan.drawing()));
            made.graphs.add(graph(plan.drawing()));
            for (Room room : made.routes.rooms(storey).stream()
                    .sorted(Comparator.comparing(each -> numbering.of(each.id()), Ids.ORDER))
                    .toList()) {
                Optional<Routes.Route> way = made.routes.toExit(room.id());
                way.ifPresent(route -> made.out.put(room.id(), route));
                rows.add(List.of(
                        plan.name(),
                        Report.name(room.face(), numbering),
                        way.map(made::length).orElse("No way out"),
                        made.lit.contains(room.id()) ? "Yes" : "No"));
                cells.add(room.id());
            }
        }
        return new Report(
                "Select a room for its way out from its farthest corner, or two for the way between them. Grey rooms have no daylight, and red ones no way out.",
                List.of("Storey", "Room", "To an exit", "Daylight"),
                rows,
                cells,
                made::paint);
    }

    /** From each door to the middles of its rooms. */
    private static List<List<Point>> graph(WorkingDrawing drawing) {
        FiniteSpace<String> dual = Connectivity.of(drawing);
        Map<String, Point> middles = drawing.rooms().stream()
                .collect(Collectors.toMap(
                        Room::id,
                        room -> room.region().roomiest().orElse(room.box()).centre()));
        return drawing.runs().stream()
                .filter(run -> dual.points().contains(run.id()))
                .flatMap(run -> dual.boundary(run.id()).stream()
                        .flatMap(room -> Stream.ofNullable(middles.get(room)))
                        .map(middle -> List.of(
                                run.curve().at((run.start().along() + run.end().along()) / 2), middle)))
                .toList();
    }

    private void paint(Easel easel, Document document) {
        int storey = document.storey();
        if (storey >= graphs.size()) {
            return;
        }
        for (Room room : routes.rooms(storey)) {
            if (!out.containsKey(room.id()) || !lit.contains(room.id())) {
                easel.areas(List.of(room.region()), out.containsKey(room.id()) ? DARK : SHUT);
            }
        }
        Color edge = easel.colour(Look.Role.PINNED).deriveColor(0, 1, 1, 0.6);
        easel.lines(graphs.get(storey), edge, 1.2, false);
        graphs.get(storey).forEach(line -> easel.dot(line.get(0), 2.5, edge, edge));
        List<String> rooms = document.selection().stream()
                .filter(Face.class::isInstance)
                .map(Cell::id)
                .toList();
        Optional<Routes.Route> way = rooms.size() == 2
                ? asked.computeIfAbsent(rooms, two -> routes.between(two.get(0), two.get(1)))
                : rooms.stream().findFirst().map(out::get);
        way.ifPresent(route -> {
            for (int i = 1; i < route.steps().size(); i++) {
                Routes.Step to = route.steps().get(i);
                boolean here = to.storey() == storey && route.steps().get(i - 1).storey() == storey;
                easel.lines(
                        List.of(List.of(route.steps().get(i - 1).at(), to.at())),
                        easel.colour(Look.Role.GUIDE),
                        here ? 3.5 : 1.5,
                        !here);
            }
            easel.dot(route.steps().get(0).at(), 5, easel.colour(Look.Role.PAPER), easel.colour(Look.Role.GUIDE));
            easel.caption(
                    route.steps().get(0).at().plus(new Point(0, 14), easel.pixel()),
                    Lettering.LEVEL,
                    length(route),
                    Font.font(null, FontWeight.BOLD, 13),
                    easel.colour(Look.Role.GUIDE));
        });
    }

    private String length(Routes.Route route) {
        return units == Units.METRIC
                ? String.format(Locale.ROOT, "%.1f m", route.length() / 1000)
                : Math.round(route.length() / 304.8) + " ft";
    }
}
