package poche.views.panel;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.jspecify.annotations.Nullable;
import poche.model.usage.Finding;
import poche.views.document.Document;

/** Lists the storey's findings with their reasons. A click selects the cell at fault. */
public final class ProblemList extends ListView<Finding> {
    public ProblemList(Document document) {
        setPlaceholder(new Label("No findings: every detail fits."));
        setCellFactory(list -> new Row());
        document.listen(news -> {
            if (!getItems().equals(document.findings())) {
                getItems().setAll(document.findings());
            }
        });
        setOnMouseClicked(event -> Optional.ofNullable(getSelectionModel().getSelectedItem())
                .ifPresent(finding -> document.select(List.of(finding.cell()))));
    }

    private static final class Row extends ListCell<Finding> {
        @Override
        protected void updateItem(@Nullable Finding finding, boolean empty) {
            super.updateItem(finding, empty);
            setWrapText(true);
            setPrefWidth(0);
            setStyle("-fx-cell-size: -1; -fx-padding: 6");
            setText(
                    finding == null
                            ? null
                            : (finding.isError() ? "▲ " + (getIndex() + 1) + "  " : "◆ ") + finding.message());
        }
    }
}
