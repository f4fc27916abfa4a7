package poche.views.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.stage.Window;

/** Labelled fields that show values and hand over changes. It can be refreshed without losing the focus. */
public final class Form extends GridPane {
    private static final String COMMIT = "poche.commit";

    private final Consumer<Runnable> guard;
    private final List<Runnable> refreshers = new ArrayList<>();
    private boolean refreshing;

    /** Each change is run through the guard. */
    public Form(Consumer<Runnable> guard) {
        this.guard = guard;
        getStyleClass().add("form");
        ColumnConstraints names = new ColumnConstraints();
        names.setMinWidth(USE_PREF_SIZE);
        ColumnConstraints fields = new ColumnConstraints();
        fields.setHgrow(Priority.ALWAYS);
        getColumnConstraints().addAll(names, fields);
    }

    /** A line of small, quiet text that wraps. */
    public static Label remark(String text) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        label.getStyleClass().add("remark");
        return label;
    }

    /** Hands over what has been typed in any window. A menu, a shortcut or closing does not make a field lose the focus. */
    public static void commitTyping() {
        for (Window window : List.copyOf(Window.getWindows())) {
            Node field = window.getScene() == null ? null : window.getScene().getFocusOwner();
            if (field != null && field.getProperties().get(COMMIT) instanceof Runnable commit) {
                commit.run();
            }
        }
    }

    public void refresh() {
        refreshing = true;
        try {
            refreshers.forEach(Runnable::run);
        } finally {
            refreshing = false;
        }
    }

    public void fact(String name, Supplier<String> value) {
        Label label = new Label();
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        row(name, label, () -> label.setText(value.get()));
    }

    /** A field that hands over its text on Enter or on leaving it, if the text has changed. Esc puts the value back. */
    public void text(String name, Supplier<String> value, Consumer<String> change) {
        TextField field = new TextField();
        // What is being typed outlasts a refresh, unless the value has changed under it.
        Runnable show = () -> {
            if (!value.get().equals(field.getUserData())) {
                field.setUserData(value.get());
                field.setText(value.get());
            }
        };
        Runnable commit = () -> {
            String typed = field.getText();
            if (!typed.equals(field.getUserData())) {
                field.setText((String) field.getUserData());
                guard.accept(() -> change.accept(typed));
            }
        };
        field.setPrefColumnCount(6);
        field.getProperties().put(COMMIT, commit);
        field.addEventHandler(ActionEvent.ACTION, event -> commit.run());
        field.focusedProperty().addListener((property, was, focused) -> {
            if (!focused) {
                commit.run();
            }
        });
        field.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                field.setText(value.get());
            }
        });
        // With nothing typed there is nothing for the field to undo, and the keys are the document's.
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown()
                    && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)
                    && field.getText().equals(field.getUserData())) {
                event.consume();
                Map.copyOf(field.getScene().getAccelerators()).forEach((keys, action) -> {
                    if (keys.match(event)) {
                        action.run();
                    }
                });
            }
        });
        row(name, field, show);
    }

    /** A choice among named values. None is shown if the value is empty. */
    public <T> void choice(
            String name, Supplier<Map<T, String>> options, Supplier<Optional<T>> value, Consumer<T> change) {
        ComboBox<String> box = new ComboBox<>();
        List<T> values = new ArrayList<>();
        box.setMaxWidth(Double.MAX_VALUE);
        box.setPrefWidth(80);
        box.setOnAction(event -> {
            int index = box.getSelectionModel().getSelectedIndex();
            if (!refreshing && index >= 0 && !value.get().equals(Optional.of(values.get(index)))) {
                guard.accept(() -> change.accept(values.get(index)));
            }
        });
        row(name, box, () -> {
            Map<T, String> now = options.get();
            values.clear();
            values.addAll(now.keySet());
            if (!box.getItems().equals(List.copyOf(now.values()))) {
                box.getItems().setAll(now.values());
            }
            box.getSelectionModel()
                    .select(value.get().map(values::indexOf).orElse(-1).intValue());
        });
    }

    public void tick(String name, BooleanSupplier value, Consumer<Boolean> change) {
        CheckBox box = new CheckBox();
        box.setOnAction(event -> guard.accept(() -> change.accept(box.isSelected())));
        row(name, box, () -> box.setSelected(value.getAsBoolean()));
    }

    public void heading(String text) {
        Label label = new Label(text);
        label.getStyleClass().add("heading");
        add(label, 0, getRowCount(), 2, 1);
    }

    /** A remark across the form. */
    public void explain(String text) {
        add(remark(text), 0, getRowCount(), 2, 1);
    }

    public void button(String name, Runnable action) {
        Button button = new Button(name);
        button.setOnAction(event -> guard.accept(action));
        add(button, 1, getRowCount());
    }

    /** A control across the form, with what brings it up to date. */
    public void wide(String id, Node control, Runnable refresher) {
        control.setId("field-" + id);
        add(control, 0, getRowCount(), 2, 1);
        refreshers.add(refresher);
    }

    /** Any control, with what brings it up to date. Its id is its name in lower case. */
    public void row(String name, Node control, Runnable refresher) {
        control.setId("field-" + name.toLowerCase(Locale.ROOT).replaceAll("\\W+", "-"));
        Label label = new Label(name);
        label.setLabelFor(control);
        label.getStyleClass().add("name");
        addRow(getRowCount(), label, control);
        refreshers.add(refresher);
    }
}
