package poche.views.panel;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** One detail in the palette. */
final class PaletteRow extends HBox {
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private final @Nullable String detail;
    private final Label name;
    private final VBox words;
    private boolean objected;
    private boolean dragged;

    /** The detail is null for the row that makes labels automatic. */
    PaletteRow(@Nullable String detail, String title, Node picture) {
        this.detail = detail;
        name = new Label(title);
        name.setWrapText(true);
        words = new VBox(name);
        words.setAlignment(Pos.CENTER_LEFT);
        StackPane frame = new StackPane(picture);
        frame.getStyleClass().add("thumbnail");
        frame.setMinSize(50, 34);
        frame.setMaxSize(50, 34);
        getStyleClass().add("detail");
        getChildren().addAll(frame, words);
        setOnMousePressed(event -> dragged = false);
    }

    @Nullable
    String detail() {
        return detail;
    }

    String name() {
        return name.getText();
    }

    boolean isObjected() {
        return objected;
    }

    /** Greys the row, and gives the first sentence of a finding as the reason. */
    void object(String message) {
        objected = true;
        getStyleClass().add("objected");
        String reason = message.replaceFirst("(?s)(?<=[\"\\w])\\. (?=[A-Z])(?=([^\"]*\"[^\"]*\")*[^\"]*$).*", ".")
                .replaceFirst("^" + Pattern.quote('"' + name() + '"'), "It");
        words.getChildren().add(Form.remark(reason));
    }

    void markChosen(boolean chosen) {
        pseudoClassStateChanged(CHOSEN, chosen);
    }

    void markPinned() {
        mark("pinned");
    }

    void markAutomatic() {
        mark("automatic");
    }

    void onChoose(Runnable action) {
        setOnMouseClicked(event -> {
            if (!dragged && event.getButton() == MouseButton.PRIMARY) {
                action.run();
            }
        });
    }

    void onHover(Runnable enter, Runnable exit) {
        setOnMouseEntered(event -> enter.run());
        setOnMouseExited(event -> exit.run());
    }

    void onDrag(Consumer<MouseEvent> over, Consumer<MouseEvent> drop) {
        setOnMouseDragged(event -> {
            dragged |= !contains(event.getX(), event.getY());
            if (dragged) {
                setCursor(Cursor.CLOSED_HAND);
                over.accept(event);
            }
        });
        setOnMouseReleased(event -> {
            setCursor(null);
            if (dragged) {
                drop.accept(event);
            }
        });
    }

    private void mark(String how) {
        Label tag = Form.remark("In use, " + how);
        tag.getStyleClass().add(how);
        name.getStyleClass().add(how);
        words.getChildren().add(1, tag);
    }
}
