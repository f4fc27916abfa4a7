package poche.app.window;

import atlantafx.base.controls.Spacer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.InvalidationListener;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ToolBar;
import javafx.scene.input.MouseEvent;
import org.controlsfx.control.action.Action;
import org.controlsfx.control.action.ActionUtils;
import poche.model.format.project.Libraries;
import poche.model.sketch.Cell;
import poche.model.sketch.Face;
import poche.views.document.Document;
import poche.views.snap.Picker;
import poche.views.tool.ToolKind;
import poche.views.tool.Toolbox;
import poche.views.viewport.Viewport;

/** Arranges the actions in menus, the toolbar and the context menu. */
final class Bars {
    private Bars() {}

    static MenuBar menus(Actions actions, ObservableList<Path> recent, Consumer<Path> open) {
        Menu recents = new Menu("Open recent");
        Runnable fill = () -> {
            recents.setDisable(recent.isEmpty());
            recents.getItems()
                    .setAll(recent.stream()
                            .map(path -> Actions.item(new Action(path.toString(), event -> open.accept(path))))
                            .toList());
        };
        fill.run();
        recent.addListener((InvalidationListener) changed -> fill.run());
        Menu file = actions.menu("_File", "new open | import | save save-as export | quit");
        file.getItems().add(2, recents);
        file.getItems()
                .add(
                        3,
                        actions.menu(
                                "Open an example",
                                Libraries.BUNDLED.stream()
                                        .map(name -> "example-" + name)
                                        .collect(Collectors.joining(" "))));
        file.getItems().add(6, actions.menu("Underlay", "underlay | scale-underlay move-underlay remove-underlay"));
        MenuBar bar = new MenuBar(
                file,
                actions.menu("_Edit", "undo redo | cut copy paste delete | all similar | find automatic repair"),
                actions.menu(
                        "_Draw",
                        "select | wall rectangle arc divider | door window column item name | dimension chain note section"),
                actions.menu("_Modify", "move rotate mirror | split flip hand"),
                actions.menu(
                        "_Storey", "add-storey copy-storey delete-storey | move-up move-down | go-up go-down below"),
                actions.menu(
                        "_Library",
                        "library edit-detail edit-joint | empty-library take update switch | map | save-library"),
                actions.menu(
                        "_Analyse",
                        "analyse-query | item analyse-layout refine | analyse-routes analyse-envelope analyse-groups"),
                actions.menu(
                        "_View", "sketch drawing both beside | sections solids | fit closer farther | dark imperial"),
                actions.menu("_Help", "shortcuts"));
        bar.setUseSystemMenuBar(true);
        return bar;
    }

    static ToolBar tools(Actions actions, Node storeys) {
        ToolBar bar = new ToolBar();
        bar.getItems()
                .addAll(actions.buttons(
                        "open save export | undo redo | select wall rectangle arc divider door window column item name | dimension section | move rotate mirror | fit library",
                        ActionUtils.ActionTextBehavior.HIDE));
        bar.getItems().add(new Spacer());
        bar.getItems()
                .addAll(actions.buttons(
                        "sketch drawing both beside sections solids", ActionUtils.ActionTextBehavior.SHOW));
        bar.getItems().add(storeys);
        return bar;
    }

    /** The secondary button ends a gesture. With none in hand it selects what is under it and offers what suits that. */
    static void addContextMenu(Actions actions, Toolbox toolbox, Viewport viewport) {
        Document document = toolbox.bench().document();
        ContextMenu menu = new ContextMenu();
        viewport.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
        viewport.onMenu((pointer, screen) -> {
            if (toolbox.cancel()) {
                return;
            }
            toolbox.use(ToolKind.SELECT);
            Cell cell = Picker.cellAt(pointer, document);
            if (!document.selectedIds().contains(cell.id())) {
                document.select(cell.id().equals(Face.OUTSIDE) ? List.of() : List.of(cell.id()));
            }
            menu.getItems()
                    .setAll(actions.list(suiting(cell)).stream()
                            .map(Actions::item)
                            .toList());
            menu.show(viewport, screen.getX(), screen.getY());
        });
    }

    private static String suiting(Cell cell) {
        if (cell.id().equals(Face.OUTSIDE)) {
            return "wall rectangle paste | all fit";
        }
        return switch (cell.slot()) {
            case SPACE, SLAB, ITEM -> "name automatic similar | move rotate mirror | copy paste";
            case WALL ->
                "flip split automatic similar | edit-detail | door window | move rotate mirror | cut copy delete";
            case DOOR, WINDOW -> "flip hand automatic similar | edit-detail edit-joint | delete";
            case JOINT, COLUMN -> "edit-joint | automatic similar | move | delete";
        };
    }
}
