package poche.views.viewport;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.event.ActionEvent;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.views.document.Document;

/** One viewport, or the sketch and the drawing side by side, with a place to type on the plan. */
public final class PlanView extends StackPane {
    private final Camera camera;
    private final Viewport first;
    private final Viewport second;
    private final HBox row = new HBox(1);
    private final SplitPane column = new SplitPane(row);
    private final TextField field = new TextField();

    public PlanView(Document document, Camera camera, Settings settings, Handler handler) {
        this.camera = camera;
        first = new Viewport(document, camera, settings, handler);
        second = new Viewport(document, camera, settings, handler);
        second.show(Showing.DRAWING);
        for (Viewport viewport : viewports()) {
            HBox.setHgrow(viewport, Priority.ALWAYS);
            viewport.setPrefSize(0, 0);
        }
        row.getStyleClass().add("viewports");
        row.getChildren().add(first);
        field.setId("on-plan");
        field.setManaged(false);
        field.setVisible(false);
        field.setAlignment(Pos.CENTER);
        field.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                field.setVisible(false);
                focus();
                event.consume();
            }
        });
        field.focusedProperty().addListener((property, was, focused) -> {
            if (!focused && field.isVisible()) {
                field.fireEvent(new ActionEvent());
            }
        });
        column.setOrientation(Orientation.VERTICAL);
        getChildren().addAll(column, field);
    }

    public List<Viewport> viewports() {
        return List.of(first, second);
    }

    public void show(Showing showing) {
        first.show(showing);
        row.getChildren().setAll(first);
    }

    public void showSideBySide() {
        first.show(Showing.SKETCH);
        row.getChildren().setAll(first, second);
        layout();
    }

    /** Puts another view beside the plan, and gives it the larger part. */
    public void showBeside(Pane other) {
        first.show(Showing.BOTH);
        HBox.setHgrow(other, Priority.ALWAYS);
        other.setMinSize(0, 0);
        other.setPrefSize(280, 0);
        row.getChildren().setAll(first, other);
        layout();
    }

    /** Puts a panel under the plan, or with null takes it away with what it laid over the plan. */
    public void showUnder(@Nullable Node panel) {
        if (panel == null) {
            column.getItems().setAll(row);
            lay(easel -> {});
        } else if (column.getItems().size() == 1) {
            column.getItems().add(panel);
            column.setDividerPositions(0.62);
        }
        applyCss();
        layout();
    }

    /** Sets what is painted over the plan. */
    public void lay(Consumer<Easel> painter) {
        viewports().forEach(viewport -> viewport.lay(painter));
    }

    /** Moves the camera to show a part of the plan. */
    public void frame(Box box) {
        camera.show(box, Math.max(1, first.getWidth()), Math.max(1, first.getHeight()));
    }

    public void focus() {
        first.requestFocus();
    }

    /** The mouse at a place on the screen, if a viewport is there. */
    public Optional<Pointer> pointerAt(double screenX, double screenY) {
        for (Viewport viewport : viewports()) {
            Point2D local = viewport.getParent() == null ? null : viewport.screenToLocal(screenX, screenY);
            if (local != null && viewport.getLayoutBounds().contains(local)) {
                return Optional.of(viewport.pointer(local.getX(), local.getY()));
            }
        }
        return Optional.empty();
    }

    /** Opens a text field at a point of the plan. Enter, or a click elsewhere, hands over the text; Esc does not. */
    public void ask(Point at, String text, Consumer<String> then) {
        Point2D local = (second.isHover() ? second : first).localToParent(first.toLocal(at));
        field.resizeRelocate(
                Math.max(0, Math.min(getWidth() - 170, local.getX() - 85)),
                Math.max(0, Math.min(getHeight() - 32, local.getY() - 16)),
                170,
                32);
        field.setText(text);
        field.setOnAction(event -> {
            field.setVisible(false);
            focus();
            then.accept(field.getText());
        });
        field.setVisible(true);
        field.requestFocus();
        field.selectAll();
    }
}
