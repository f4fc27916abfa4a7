package poche.app.window;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import org.controlsfx.control.action.Action;
import org.controlsfx.control.action.ActionCheck;
import org.controlsfx.control.action.ActionUtils;
import org.kordamp.ikonli.feather.Feather;
import poche.views.panel.Form;
import poche.views.panel.Icon;
import poche.views.tool.Toolbox;

/** Makes the window's actions, each once for its menu item, its button and its shortcut, and keeps their state. */
final class Actions {
    private final Toolbox toolbox;
    private final BooleanSupplier busy;
    private final Map<String, Action> byId = new LinkedHashMap<>();
    private final List<Runnable> refreshers = new ArrayList<>();

    /** An action that shows in menus with a tick. ControlsFX fires it whenever the tick changes, also to follow the state. */
    @ActionCheck
    private final class Ticked extends Action {
        Ticked(String text, BooleanSupplier on, Runnable deed) {
            super(text);
            setEventHandler(event -> {
                if (isSelected() != on.getAsBoolean()) {
                    run(deed);
                }
            });
        }
    }

    /** Sets what is optional about an action. */
    final class Draft {
        private final Action action;

        private Draft(Action action) {
            this.action = action;
        }

        Draft icon(Icon icon) {
            action.setGraphic(icon);
            return this;
        }

        Draft icon(Feather glyph) {
            return icon(Icon.of(glyph));
        }

        Draft key(String combination) {
            action.setAccelerator(KeyCombination.keyCombination(combination));
            action.setLongText(
                    action.getText() + "  (" + action.getAccelerator().getDisplayText() + ")");
            return this;
        }

        Draft when(BooleanSupplier enabled) {
            refreshers.add(() -> action.setDisabled(!enabled.getAsBoolean()));
            return this;
        }

        Draft named(Supplier<String> text) {
            refreshers.add(() -> action.setText(text.get()));
            return this;
        }
    }

    Actions(Toolbox toolbox, BooleanSupplier busy) {
        this.toolbox = toolbox;
        this.busy = busy;
        toolbox.listen(this::refresh);
        toolbox.bench().document().listenToDeeds(this::refresh);
    }

    Draft add(String id, String text, Runnable deed) {
        return put(id, new Action(text, event -> run(deed)));
    }

    /** An action on the plan, which ends any gesture first and cannot harm the document by failing. */
    Draft addEdit(String id, String text, Runnable deed) {
        return add(id, text, () -> {
            toolbox.cancel();
            toolbox.guarded(deed);
        });
    }

    Draft addTicked(String id, String text, BooleanSupplier on, Runnable deed) {
        Action action = new Ticked(text, on, deed);
        refreshers.add(() -> action.setSelected(on.getAsBoolean()));
        return put(id, action);
    }

    /** The actions of some ids, parted by spaces. A bar stands for a separator. */
    List<Action> list(String ids) {
        return Stream.of(ids.split(" "))
                .map(id -> id.equals("|") ? ActionUtils.ACTION_SEPARATOR : requireNonNull(byId.get(id), id))
                .toList();
    }

    Menu menu(String title, String ids) {
        return new Menu(title, null, list(ids).stream().map(Actions::item).toArray(MenuItem[]::new));
    }

    /** Buttons that never take the focus from the plan. */
    List<Node> buttons(String ids, ActionUtils.ActionTextBehavior text) {
        return list(ids).stream()
                .<Node>map(action -> {
                    if (action == ActionUtils.ACTION_SEPARATOR) {
                        return new Separator(Orientation.VERTICAL);
                    }
                    ButtonBase button = action instanceof Ticked
                            ? ActionUtils.createToggleButton(action, text)
                            : ActionUtils.createButton(action, text);
                    button.setId(String.valueOf(action.getProperties().get("id")));
                    button.setAccessibleText(action.getText());
                    button.setFocusTraversable(false);
                    button.getStyleClass().add(Styles.FLAT);
                    return button;
                })
                .toList();
    }

    /** The name and the keys of each action that has a shortcut. */
    Map<String, String> shortcuts() {
        Map<String, String> shortcuts = new LinkedHashMap<>();
        byId.values().stream()
                .filter(action -> action.getAccelerator() != null)
                .forEach(action -> shortcuts.put(
                        action.getLongText().replaceFirst("…? {2}.*", ""),
                        action.getAccelerator().getDisplayText()));
        return shortcuts;
    }

    void refresh() {
        refreshers.forEach(Runnable::run);
    }

    static MenuItem item(Action action) {
        MenuItem item =
                action == ActionUtils.ACTION_SEPARATOR ? new SeparatorMenuItem() : ActionUtils.createMenuItem(action);
        item.setMnemonicParsing(false);
        return item;
    }

    private Draft put(String id, Action action) {
        action.setLongText(action.getText());
        action.getProperties().put("id", id);
        byId.put(id, action);
        return new Draft(action);
    }

    private void run(Runnable deed) {
        if (!busy.getAsBoolean()) {
            Form.commitTyping();
            deed.run();
        }
        refresh();
    }
}
