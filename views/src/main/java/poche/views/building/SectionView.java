package poche.views.building;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import poche.model.analysis.Analysis;
import poche.model.building.Building;
import poche.model.building.Plan;
import poche.model.building.Section;
import poche.model.drawing.Joint;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Box;
import poche.model.geometry.Region;
import poche.model.sheet.Annotation;
import poche.model.sheet.DisplayList;
import poche.model.sheet.SectionMarks;
import poche.views.analysis.EnvelopeReport;
import poche.views.panel.Form;
import poche.views.viewport.Look;
import poche.views.viewport.Settings;
import poche.views.viewport.Zoomable;

/** Shows one section. A double click on a joint opens it in the library. */
public final class SectionView extends VBox implements LiveBuilding.View {
    private record Drawn(Plan plan, DisplayList figures, Building building) {}

    private final ComboBox<String> choice = new ComboBox<>();
    private final Label hint = Form.remark("");
    private final Zoomable canvas;
    private List<Drawn> sections = List.of();
    private List<Analysis.Leak> leaks = List.of();

    public SectionView(Settings settings, BiConsumer<WorkingDrawing, Joint> edit) {
        canvas = new Zoomable(settings);
        canvas.setId("section-canvas");
        canvas.onDoubleClick(at -> shown().ifPresent(section -> section.figures().elements(Box.around(at, 200)).stream()
                .filter(Joint.class::isInstance)
                .min(Comparator.comparingDouble(joint -> joint.box().centre().distance(at)))
                .ifPresent(joint -> edit.accept(section.plan().drawing(), (Joint) joint))));
        choice.setFocusTraversable(false);
        choice.setMinWidth(USE_PREF_SIZE);
        choice.setOnAction(event -> paint());
        settings.listen(this::paint);
        setVgrow(canvas, Priority.ALWAYS);
        HBox bar = new HBox(8, choice, hint);
        bar.setAlignment(Pos.CENTER_LEFT);
        bar.setPadding(new Insets(4));
        getStyleClass().add("beside-plan");
        getChildren().addAll(bar, canvas);
    }

    /** The section that is shown. */
    public Optional<Plan> section() {
        return shown().map(Drawn::plan);
    }

    @Override
    public Runnable prepare(Analysis analysis) {
        Building building = analysis.building();
        List<Analysis.Leak> found = analysis.leaks();
        List<Drawn> made = Section.all(building).stream()
                .map(plan -> new Drawn(plan, DisplayList.of(plan.drawing()), building))
                .toList();
        return () -> {
            int index = made.size() == sections.size() || sections.isEmpty()
                    ? Math.max(0, choice.getSelectionModel().getSelectedIndex())
                    : made.size() - 1;
            sections = made;
            leaks = found;
            choice.getItems()
                    .setAll(made.stream().map(each -> each.plan().name()).toList());
            choice.getSelectionModel().select(index);
            choice.setDisable(made.isEmpty());
            hint.setText(
                    made.isEmpty()
                            ? "Press Shift+S and draw a line across the plan."
                            : "Double-click a joint to draw it yourself.");
            paint();
        };
    }

    private Optional<Drawn> shown() {
        return sections.stream()
                .skip(Math.max(0, choice.getSelectionModel().getSelectedIndex()))
                .findFirst();
    }

    private void paint() {
        Box box = shown().map(section -> section.figures().bounds()).orElse(Box.EMPTY);
        canvas.frame(
                box.isEmpty()
                        ? box
                        : new Box(
                                box.minX() - 0.45 * box.width(),
                                box.minY(),
                                box.maxX() + 0.4 * box.width(),
                                box.maxY()));
        canvas.show(easel -> {
            easel.areas(List.of(new Region(List.of(easel.window().ring()))), easel.colour(Look.Role.PAPER));
            shown().ifPresent(section -> {
                easel.drawing(section.figures());
                Annotation annotation = new Annotation(easel.scale(), easel.units());
                SectionMarks.add(section.plan(), section.building(), annotation);
                annotation.plot(easel);
                leaks.stream()
                        .filter(leak -> leak.section() == sections.indexOf(section))
                        .forEach(leak -> EnvelopeReport.ring(leak.at(), leak.barrier(), easel));
            });
        });
    }
}
