package poche.views.panel;

import java.util.List;
import java.util.Locale;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import poche.model.building.Mark;
import poche.model.library.Slot;
import poche.model.sketch.Cell;
import poche.views.document.Document;
import poche.views.tool.Toolbox;
import poche.views.viewport.PlanView;

/** Shows and edits the properties of the selection, or those of what the tool is about to draw. */
public final class Inspector extends VBox {
    private final Toolbox toolbox;
    private final Document document;
    private final Label heading = new Label();
    private final ScrollPane scroll = new ScrollPane();
    private Form form;
    private List<Object> shown = List.of();

    public Inspector(Toolbox toolbox, PlanView plan) {
        this.toolbox = toolbox;
        this.document = toolbox.bench().document();
        this.form = new Form(toolbox::guarded);
        heading.getStyleClass().add("heading");
        scroll.setFitToWidth(true);
        setVgrow(scroll, Priority.ALWAYS);
        getStyleClass().add("panel");
        getChildren().addAll(heading, scroll);
        addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
                plan.focus();
            }
        });
        addEventFilter(ComboBox.ON_HIDDEN, event -> plan.focus());
        document.listenToDeeds(this::refresh);
        toolbox.bench().settings().listen(this::refresh);
        toolbox.listen(() -> {
            if (toolbox.kind().makes().isPresent() || !shown.contains(toolbox.kind())) {
                refresh();
            }
        });
        refresh();
    }

    private void refresh() {
        List<Cell> cells = document.selection();
        List<Slot> slots = cells.stream().map(Cell::slot).distinct().toList();
        List<String> items = document.selectedMarks().stream()
                .filter(Mark.Placed.class::isInstance)
                .map(Mark::id)
                .toList();
        List<Object> key = List.of(toolbox.kind(), document.selectedIds(), items, slots, document.sketch());
        if (!key.equals(shown)) {
            shown = key;
            form = new Form(toolbox::guarded);
            CellFields fields = new CellFields(form, toolbox);
            if (toolbox.kind().makes().isPresent()) {
                heading.setText("New " + toolbox.kind().title().toLowerCase(Locale.ROOT));
                fields.forTool(toolbox.kind());
            } else if (cells.isEmpty() && items.size() == 1) {
                heading.setText("Item");
                ItemFields.add(form, document, items.get(0));
            } else if (slots.size() == 1) {
                String noun = slots.get(0).noun();
                heading.setText(
                        cells.size() == 1
                                ? noun.toUpperCase(Locale.ROOT).charAt(0) + noun.substring(1)
                                : cells.size() + " " + noun + "s");
                fields.forSelection(slots.get(0), cells.size() == 1);
            } else {
                heading.setText(cells.isEmpty() ? "Storey" : cells.size() + " selected");
                fields.forMany(cells.isEmpty());
            }
            if (toolbox.kind().makes().isEmpty() && !cells.isEmpty()) {
                EndsField.add(form, document);
            }
            scroll.setContent(form);
        }
        form.refresh();
    }
}
