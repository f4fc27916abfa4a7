package poche.views.library;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import poche.model.building.Specimen;
import poche.views.panel.Form;

/** A form beside a live picture, and perhaps a table of layers below them. */
final class FormPage implements Page {
    private final Shelf shelf;
    private final Form form;
    private final Preview preview;
    private final Supplier<Optional<Specimen>> specimen;
    private final @Nullable LayerTable table;
    private final String prompt;
    private final ScrollPane scroll = new ScrollPane();
    private List<Object> pictured = List.of();

    FormPage(Shelf shelf, Form form, Supplier<Optional<Specimen>> specimen, @Nullable LayerTable table, String prompt) {
        this.shelf = shelf;
        this.form = form;
        this.specimen = specimen;
        this.table = table;
        this.prompt = prompt;
        preview = new Preview(shelf.settings());
        preview.setMinSize(260, 230);
        preview.setPrefSize(380, 230);
        preview.setMaxHeight(280);
        form.setPrefWidth(420);
        HBox.setHgrow(form, Priority.ALWAYS);
        VBox all = new VBox(14, new HBox(18, form, preview));
        all.getChildren().addAll(Stream.ofNullable(table).toList());
        all.getStyleClass().add("page");
        scroll.setContent(all);
        scroll.setFitToWidth(true);
    }

    @Override
    public Node node() {
        return scroll;
    }

    @Override
    public void refresh() {
        form.refresh();
        if (table != null) {
            table.refresh();
        }
        List<Object> now = List.of(shelf.library(), shelf.settings().look());
        if (!now.equals(pictured)) {
            pictured = now;
            specimen.get().ifPresentOrElse(preview::show, () -> preview.setVisible(false));
        }
    }

    @Override
    public String prompt() {
        return prompt;
    }
}
