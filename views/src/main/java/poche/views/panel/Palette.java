package poche.views.panel;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import poche.model.library.Detail;
import poche.model.sketch.Cell;
import poche.views.tool.Bench;
import poche.views.tool.Toolbox;

/** Lists the details that the selected cells can use. A click pins one. */
public final class Palette extends VBox {
    private final Bench bench;
    private final Toolbox toolbox;

    public Palette(Bench bench, Toolbox toolbox) {
        super(2);
        this.bench = bench;
        this.toolbox = toolbox;
        bench.document().listen(news -> refresh());
        refresh();
    }

    private void refresh() {
        List<Cell> selection = bench.document().selection();
        getChildren().clear();
        if (selection.isEmpty()) {
            getChildren().add(new Label("Select a wall, a room or a joint."));
            return;
        }
        add("Automatic", null, selection);
        for (Detail detail : bench.document().library().details()) {
            add(
                    detail.name(),
                    detail.id(),
                    selection.stream()
                            .filter(cell -> cell.dimension() == detail.usedBy())
                            .toList());
        }
    }

    private void add(String name, @Nullable String detail, List<Cell> cells) {
        if (!cells.isEmpty()) {
            Button button = new Button(name);
            button.setMaxWidth(Double.MAX_VALUE);
            button.setOnAction(event -> toolbox.guarded(() ->
                    bench.document().edit("Use " + name, edit -> cells.forEach(cell -> edit.use(cell.id(), detail)))));
            getChildren().add(button);
        }
    }
}
