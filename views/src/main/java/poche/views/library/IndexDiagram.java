package poche.views.library;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.CubicCurve;
import javafx.scene.shape.Polygon;
import org.jspecify.annotations.Nullable;
import poche.model.library.Detail;
import poche.model.library.DetailCell;
import poche.model.library.Joinery;
import poche.model.library.Library;
import poche.model.library.Sided;
import poche.model.library.Slot;
import poche.model.library.Space;
import poche.model.library.Wall;
import poche.model.topology.Incidence;
import poche.views.panel.Form;

/** The index space: details by dimension, with an arrow for each incidence that {@code belongsTo} induces. */
final class IndexDiagram extends BorderPane {
    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");
    private static final double[] LEFTS = {8, 160, 385};
    private static final double[] WIDTHS = {98, 155, 175};
    private static final double ROW = 22;
    private static final List<String> TITLES = List.of("0: POINTS", "1: ROWS OF LAYERS", "2: PATCHES");

    private record Spot(String id, String name, int column) {}

    private final Shelf shelf;
    private final Pane sheet = new Pane();
    private final Label links = Form.remark("");
    private final Map<Node, List<String>> ends = new HashMap<>();
    private @Nullable Library drawn;

    IndexDiagram(Shelf shelf) {
        this.shelf = shelf;
        links.setId("links");
        ScrollPane below = new ScrollPane(links);
        below.setFitToWidth(true);
        below.setPrefHeight(84);
        below.getStyleClass().add("findings");
        setCenter(new ScrollPane(sheet));
        setBottom(below);
    }

    void refresh() {
        Library library = shelf.library();
        if (library.equals(drawn)) {
            return;
        }
        drawn = library;
        sheet.getChildren().clear();
        ends.clear();
        links.setText(
                "An arrow leads from a detail to one that can bound it. Click a detail to light its arrows, and twice to open it.");
        List<Spot> spots = new ArrayList<>();
        library.details().stream()
                .filter(detail -> detail.slot() != Slot.ITEM)
                .forEach(detail -> spots.add(new Spot(
                        detail.id(), detail.name(), detail instanceof Space ? 0 : detail instanceof Sided ? 1 : 2)));
        library.all(Joinery.class)
                .forEach(joinery -> spots.add(new Spot(joinery.jamb(), "Jambs of " + joinery.name(), 2)));
        List<List<Spot>> columns = IntStream.range(0, 3)
                .mapToObj(i -> spots.stream().filter(spot -> spot.column() == i).toList())
                .toList();
        double height =
                ROW * Math.max(10, columns.stream().mapToInt(List::size).max().orElse(0));
        Map<String, Label> labels = new LinkedHashMap<>();
        for (int i = 0; i < 3; i++) {
            Label title = new Label(TITLES.get(i));
            title.getStyleClass().add("group");
            title.relocate(LEFTS[i], 0);
            sheet.getChildren().add(title);
            for (int k = 0; k < columns.get(i).size(); k++) {
                labels.put(
                        columns.get(i).get(k).id(),
                        label(
                                columns.get(i).get(k),
                                18 + height * (k + 0.5) / columns.get(i).size()));
            }
        }
        for (Spot spot : spots) {
            library.index().linksTo(spot.id()).stream()
                    .collect(Collectors.groupingBy(
                            link -> link.cell().belongsTo(), LinkedHashMap::new, Collectors.toList()))
                    .forEach((from, behind) ->
                            arrow(requireNonNull(labels.get(from)), requireNonNull(labels.get(spot.id())), behind));
        }
        sheet.getChildren().addAll(labels.values());
    }

    private Label label(Spot spot, double y) {
        Label label = new Label(spot.name());
        label.getStyleClass().add("spot");
        label.setPrefSize(WIDTHS[spot.column()], ROW - 3);
        label.setTooltip(new Tooltip(spot.name()));
        label.relocate(LEFTS[spot.column()], y);
        label.setOnMouseClicked(event -> {
            ends.forEach((arrow, ids) -> light(arrow, ids.contains(spot.id())));
            if (event.getClickCount() == 2) {
                shelf.openDetail(spot.id().replaceFirst(":jamb$", ""));
            }
        });
        return label;
    }

    private void arrow(Label from, Label to, List<Incidence<DetailCell>> behind) {
        double x1 = from.getLayoutX() + from.getPrefWidth();
        double y1 = from.getLayoutY() + from.getPrefHeight() / 2;
        double x2 = to.getLayoutX();
        double y2 = to.getLayoutY() + to.getPrefHeight() / 2;
        Supplier<CubicCurve> curve = () -> new CubicCurve(x1, y1, x1 + 25, y1, x2 - 30, y2, x2 - 5, y2);
        CubicCurve line = curve.get();
        CubicCurve reach = curve.get();
        Polygon head = new Polygon(x2, y2, x2 - 6, y2 - 3, x2 - 6, y2 + 3);
        Stream.of(line, reach).forEach(each -> each.setFill(null));
        reach.setStroke(Color.TRANSPARENT);
        reach.setStrokeWidth(7);
        line.getStyleClass().add("line");
        head.getStyleClass().add("head");
        Group arrow = new Group(reach, line, head);
        arrow.getStyleClass().addAll(x2 - x1 > WIDTHS[1] ? List.of("incidence", "far") : List.of("incidence"));
        arrow.setOnMouseClicked(event -> {
            ends.keySet().forEach(each -> light(each, each.equals(arrow)));
            links.setText(from.getText() + " → " + to.getText() + ", " + behind.size()
                    + (behind.size() == 1 ? " link: " : " links: ")
                    + behind.stream()
                            .map(link -> words(link.cell()) + " → " + words(link.boundary()))
                            .collect(Collectors.joining(", ")));
        });
        ends.put(
                arrow,
                List.of(
                        behind.get(0).cell().belongsTo(),
                        behind.get(0).boundary().belongsTo()));
        sheet.getChildren().add(arrow);
    }

    private static void light(Node arrow, boolean lit) {
        arrow.pseudoClassStateChanged(LIT, lit);
        arrow.setViewOrder(lit ? -1 : 0);
    }

    private String words(DetailCell cell) {
        Detail detail = shelf.library().detail(cell.belongsTo()).orElse(null);
        if (cell.part().length() == 1) {
            return detail instanceof Space
                    ? "the space"
                    : detail instanceof Joinery ? "the opening" : "each joint of the family";
        }
        int index = Integer.parseInt(cell.part().substring(1));
        if (detail instanceof Wall wall) {
            return cell.part().startsWith("l")
                    ? "layer " + (index + 1)
                    : index == 0
                            ? "left face"
                            : index == wall.layers().size() ? "right face" : "line " + index + "|" + (index + 1);
        }
        return (cell.part().startsWith("v") ? "vertex " : "edge ") + index;
    }
}
