package poche.views.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import poche.model.analysis.Analysis;
import poche.model.analysis.Constraints;
import poche.model.analysis.Refinement;
import poche.model.analysis.SpaceLayout;
import poche.model.analysis.Violation;
import poche.model.building.Furnishing;
import poche.model.building.Plan;
import poche.model.geometry.Point;
import poche.model.sheet.Annotation;
import poche.model.sheet.DisplayList;
import poche.model.sheet.Markings;
import poche.views.panel.Form;
import poche.views.viewport.Easel;
import poche.views.viewport.Look;
import poche.views.viewport.Settings;
import poche.views.viewport.Zoomable;

/** The use zones as a refinement would leave them, and the constraints that are broken now. */
public final class LayoutReport {
    private static final Color FAULT = Color.web("#d1242f");

    private LayoutReport() {}

    static Report of(Analysis analysis) {
        List<List<String>> rows = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        List<Refinement> refined = new ArrayList<>();
        for (int storey = 0; storey < analysis.building().plans().size(); storey++) {
            refined.add(Refinement.of(analysis.layout(storey)));
            for (Violation violation : Constraints.check(analysis.layout(storey))) {
                rows.add(List.of(
                        analysis.building().plans().get(storey).name(), violation.constraint(), violation.sentence()));
                cells.add(violation.ids().get(0));
            }
        }
        return new Report(
                (rows.isEmpty() ? "The layout meets every constraint. " : "")
                        + "Each dot is where something is used from, and its tint the floor that is nearest to it.",
                List.of("Storey", "Constraint", "What is wrong"),
                rows,
                cells,
                (easel, document) ->
                        refined.stream().skip(document.storey()).findFirst().ifPresent(each -> paint(each, easel)));
    }

    /** What a refinement does to a plan, to be confirmed. */
    public static Node preview(Plan plan, Refinement refinement, Settings settings) {
        DisplayList figures = DisplayList.of(plan.drawing());
        Set<String> kept = refinement.layout().elements().stream()
                .map(SpaceLayout.SpaceElement::id)
                .collect(Collectors.toSet());
        Zoomable picture = new Zoomable(settings);
        picture.setPrefSize(760, 400);
        picture.frame(figures.bounds());
        picture.show(easel -> {
            easel.drawing(figures);
            for (Furnishing item : Furnishing.on(plan)) {
                easel.areas(
                        kept.contains(item.id()) ? List.of() : List.of(item.footprint()),
                        FAULT.deriveColor(0, 1, 1, 0.6));
                Annotation annotation = new Annotation(easel.scale(), easel.units());
                Markings.add(item.mark(), plan.drawing(), figures, annotation);
                annotation.plot(easel);
            }
            paint(refinement, easel);
        });
        ListView<String> changes = new ListView<>(FXCollections.observableArrayList(refinement.removed().stream()
                .map(violation -> violation.sentence() + " "
                        + switch (violation.constraint()) {
                            case "SS.2" -> "Their zones merge.";
                            case "SS.1", "SS.3", "SS.4" -> "That use zone is dropped, and nothing is moved.";
                            default -> "It is removed.";
                        })
                .toList()));
        changes.setPlaceholder(Form.remark("Nothing has to go."));
        changes.setFixedCellSize(24);
        changes.setPrefHeight(110);
        VBox.setVgrow(picture, Priority.ALWAYS);
        return new VBox(8, picture, changes);
    }

    private static void paint(Refinement refinement, Easel easel) {
        Map<String, Point> positions = refinement.layout().elements().stream()
                .collect(Collectors.toMap(SpaceLayout.SpaceElement::id, SpaceLayout.SpaceElement::position));
        List<SpaceLayout.Subspace> zones = refinement.layout().subspaces();
        for (int i = 0; i < zones.size(); i++) {
            SpaceLayout.Subspace zone = zones.get(i);
            easel.areas(List.of(zone.shape()), Report.tint(i));
            easel.lines(
                    zone.surrounds().stream()
                            .map(served -> List.of(zone.position(), requireNonNull(positions.get(served.left()))))
                            .toList(),
                    easel.colour(Look.Role.TEXT),
                    1,
                    false);
            easel.dot(zone.position(), 3, easel.colour(Look.Role.PAPER), easel.colour(Look.Role.TEXT));
        }
        refinement.removed().forEach(violation -> easel.dot(violation.at(), 5, FAULT, FAULT));
    }
}
