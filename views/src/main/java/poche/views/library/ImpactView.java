package poche.views.library;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import poche.model.building.Impact;
import poche.model.building.Project;
import poche.model.building.Specimen;
import poche.model.drawing.WorkingDrawing;
import poche.model.library.Borrowing;
import poche.model.library.Detail;
import poche.model.library.Library;
import poche.views.document.Document;
import poche.views.panel.Later;
import poche.views.viewport.Settings;

/** Shows what another library would do to the project, before it is taken. */
public final class ImpactView extends HBox {
    /** How the other library is taken. */
    public enum Way {
        TAKE,
        UPDATE,
        SWITCH
    }

    private final Project project;
    private final int storey;
    private final Library other;
    private final Way way;
    private final Set<String> chosen = new LinkedHashSet<>();
    private final CheckBox freeing = new CheckBox("Make pins that it lacks automatic");
    private final TextArea report = new TextArea();
    private final Preview preview;
    private final Later working = new Later();

    public ImpactView(Document document, Settings settings, Library other, Way way) {
        super(12);
        this.project = document.snapshot().get();
        this.storey = document.storey();
        this.other = other;
        this.way = way;
        preview = new Preview(settings);
        preview.setPrefSize(400, 400);
        report.setId("impact");
        report.setEditable(false);
        report.setWrapText(true);
        report.setPrefSize(340, 400);
        VBox middle = new VBox(8, report);
        if (way == Way.TAKE) {
            ScrollPane list = new ScrollPane(
                    new VBox(5, other.details().stream().map(this::tick).toArray(Node[]::new)));
            list.setPrefSize(240, 400);
            getChildren().add(list);
        } else if (way == Way.SWITCH) {
            freeing.setSelected(true);
            freeing.setOnAction(event -> refresh());
            middle.getChildren().add(freeing);
        }
        getChildren().addAll(middle, preview);
        refresh();
    }

    /** Makes the change that is shown, as one undo step. */
    public void applyTo(Document document) {
        Library library = library();
        document.changeLibrary(
                way == Way.TAKE ? "Take details" : way == Way.UPDATE ? "Update library" : "Switch library",
                library,
                id -> freeing.isSelected() && library.detail(id).isEmpty() ? null : id);
    }

    private Library library() {
        return switch (way) {
            case TAKE -> Borrowing.take(project.library(), other, chosen);
            case UPDATE -> Borrowing.update(project.library(), other);
            case SWITCH -> other;
        };
    }

    private CheckBox tick(Detail detail) {
        CheckBox box = new CheckBox(detail.name());
        box.setMnemonicParsing(false);
        box.setOnAction(event -> {
            if (!chosen.remove(detail.id())) {
                chosen.add(detail.id());
            }
            refresh();
        });
        return box;
    }

    private void refresh() {
        Library library = library();
        boolean free = freeing.isSelected();
        report.setText("Working it out…");
        working.run(new Object(), () -> Impact.of(project, library, free), impact -> {
            report.setText((impact.errors().isEmpty()
                            ? "Nothing becomes discontinuous."
                            : "New errors:\n" + bullets(impact.errors()))
                    + "\n\n"
                    + (impact.changes().isEmpty()
                            ? way == Way.TAKE && chosen.isEmpty()
                                    ? "Tick the details to take."
                                    : "The library does not change."
                            : "In the library:\n" + bullets(impact.changes())));
            WorkingDrawing drawing = impact.plans().get(storey).drawing();
            if (!drawing.sketch().bounds().isEmpty()) {
                preview.showWithFaults(
                        new Specimen(drawing, drawing.sketch().bounds().grown(1200)));
            }
        });
    }

    private static String bullets(List<String> lines) {
        return lines.stream().map(line -> "• " + line).collect(Collectors.joining("\n"));
    }
}
