package poche.views.library;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import poche.model.library.Library;

/** Lists the library's entries under their headings. */
final class Contents extends VBox {
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private final Shelf shelf;
    private final TextField search = new TextField();
    private final VBox rows = new VBox();
    private final ScrollPane scroll = new ScrollPane(rows);
    private final Map<Optional<Shelf.Key>, Label> byKey = new LinkedHashMap<>();
    private List<Object> listed = List.of();
    private int openings;

    Contents(Shelf shelf) {
        this.shelf = shelf;
        search.setPromptText("Search the library");
        search.textProperty().addListener((property, before, now) -> refresh());
        scroll.setFitToWidth(true);
        scroll.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            List<Optional<Shelf.Key>> keys = List.copyOf(byKey.keySet());
            int next = keys.indexOf(shelf.key()) + (event.getCode() == KeyCode.DOWN ? 1 : -1);
            if ((event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.UP) && next >= 0 && next < keys.size()) {
                shelf.open(keys.get(next).orElse(null));
                event.consume();
            }
        });
        setVgrow(scroll, Priority.ALWAYS);
        getStyleClass().addAll("panel", "contents");
        getChildren().addAll(search, scroll);
    }

    /** Takes the keys, so that no field is left with them when its page goes. */
    void focus() {
        scroll.requestFocus();
    }

    void refresh() {
        Library library = shelf.library();
        if (!listed.equals(List.of(library, search.getText()))) {
            listed = List.of(library, search.getText());
            rows.getChildren().clear();
            byKey.clear();
            rows.getChildren().add(row(library.name(), null));
            group(
                    "MATERIALS",
                    library.materials().stream()
                            .filter(material -> isFound(material.name()))
                            .map(material -> {
                                Label row = row(material.name(), new Shelf.Key(true, material.id()));
                                Rectangle swatch =
                                        new Rectangle(12, 12, Color.web(String.format("#%06x", material.colour())));
                                swatch.setStroke(Color.GRAY);
                                row.setGraphic(swatch);
                                return row;
                            })
                            .toList());
            for (Group group : Group.values()) {
                group(
                        group.title(),
                        library.details().stream()
                                .filter(detail -> Group.of(detail, library) == group && isFound(detail.name()))
                                .map(detail -> row(detail.name(), new Shelf.Key(false, detail.id())))
                                .toList());
            }
        }
        byKey.forEach((key, row) -> row.pseudoClassStateChanged(CHOSEN, key.equals(shelf.key())));
        if (openings != shelf.openings()) {
            openings = shelf.openings();
            Platform.runLater(() -> Optional.ofNullable(byKey.get(shelf.key())).ifPresent(this::reveal));
        }
    }

    private void reveal(Label row) {
        scroll.applyCss();
        scroll.layout();
        double height = scroll.getViewportBounds().getHeight();
        double hidden = rows.getHeight() - height;
        double top = scroll.getVvalue() * hidden;
        if (hidden > 0 && (row.getLayoutY() < top || row.getLayoutY() + row.getHeight() > top + height)) {
            scroll.setVvalue(Math.max(0, Math.min(1, (row.getLayoutY() - height / 2) / hidden)));
        }
    }

    private boolean isFound(String name) {
        return name.toLowerCase(Locale.ROOT).contains(search.getText().strip().toLowerCase(Locale.ROOT));
    }

    private void group(String title, List<Label> entries) {
        if (!entries.isEmpty()) {
            Label heading = new Label(title);
            heading.getStyleClass().add("group");
            rows.getChildren().add(heading);
            rows.getChildren().addAll(entries);
        }
    }

    private Label row(String name, Shelf.@Nullable Key key) {
        Label row = new Label(name);
        row.setMaxWidth(Double.MAX_VALUE);
        row.getStyleClass().addAll(key == null ? List.of("detail", "heading") : List.of("detail"));
        row.setOnMousePressed(event -> {
            // A field that is being typed in hands over its text first, while its entry is still open.
            boolean same = shelf.key().equals(Optional.ofNullable(key));
            scroll.requestFocus();
            shelf.open(same ? shelf.key().orElse(null) : key);
        });
        byKey.put(Optional.ofNullable(key), row);
        return row;
    }
}
