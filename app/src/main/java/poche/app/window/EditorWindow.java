package poche.app.window;

import atlantafx.base.theme.PrimerLight;
import java.util.Locale;
import javafx.application.Application;
import javafx.geometry.Insets;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToolBar;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import poche.model.building.Project;
import poche.model.building.Storey;
import poche.model.format.exchange.Export;
import poche.model.format.project.Libraries;
import poche.views.document.Document;
import poche.views.panel.Palette;
import poche.views.panel.ProblemList;
import poche.views.tool.Bench;
import poche.views.tool.SelectTool;
import poche.views.tool.Toolbox;
import poche.views.tool.WallTool;
import poche.views.viewport.Camera;
import poche.views.viewport.Settings;
import poche.views.viewport.Showing;
import poche.views.viewport.Viewport;

/** Lays the window out and wires its parts together. */
final class EditorWindow {
    private final Document document = new Document(Project.empty(Libraries.standard()));
    private final Bench bench = new Bench(document, new Camera(), new Settings());
    private final Toolbox toolbox = new Toolbox(bench);
    private final Viewport viewport = new Viewport(document, bench.camera(), bench.settings(), toolbox);
    private final ComboBox<String> storeys = new ComboBox<>();
    private final DocumentFiles files;

    EditorWindow(Stage stage, Dialogs dialogs) {
        Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        Chores chores = new Chores(dialogs);
        files = new DocumentFiles(document, dialogs, chores, this::loaded);
        Label status = new Label(toolbox.status());
        status.setPadding(new Insets(4, 10, 4, 10));
        toolbox.listen(() -> {
            status.setText(toolbox.status());
            viewport.repaint(false);
        });
        document.listen(news -> stage.setTitle(files.name() + (document.isDirty() ? " •" : "") + " – Poche"));
        storeys.setOnAction(event ->
                document.showStorey(Math.max(0, storeys.getSelectionModel().getSelectedIndex())));
        VBox side = new VBox(
                8, new Label("Details"), new Palette(bench, toolbox), new Label("Problems"), new ProblemList(document));
        side.setPadding(new Insets(10));
        side.setPrefWidth(300);
        Scene scene =
                new Scene(new StackPane(new BorderPane(viewport, toolBar(), side, status, null), chores), 1280, 720);
        viewport.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                toolbox.escape();
            } else if (event.getCode() == KeyCode.DELETE) {
                delete();
            }
        });
        stage.setOnCloseRequest(event -> {
            event.consume();
            if (!chores.isBusy()) {
                files.afterSafekeeping(stage::hide);
            }
        });
        stage.setScene(scene);

        stage.setTitle("Poche");
        Framing.show(stage, this::loaded);
    }

    DocumentFiles files() {
        return files;
    }

    Document document() {
        return document;
    }

    Viewport viewport() {
        return viewport;
    }

    private ToolBar toolBar() {
        return new ToolBar(
                button("Open", files::chooseAndOpen),
                button("Save", () -> files.save(false, () -> {})),
                button("Export", () -> files.export(Export.USUAL_SCALE)),
                button("Undo", document::undo),
                button("Redo", document::redo),
                button("Delete", this::delete),
                button("Select", () -> toolbox.use(new SelectTool(bench))),
                button("Wall", () -> toolbox.use(new WallTool(bench))),
                button("Sketch", () -> viewport.show(Showing.SKETCH)),
                button("Drawing", () -> viewport.show(Showing.DRAWING)),
                button("Both", () -> viewport.show(Showing.BOTH)),
                storeys);
    }

    private static Button button(String name, Runnable action) {
        Button button = new Button(name);
        button.setId(name.toLowerCase(Locale.ROOT));
        button.setOnAction(event -> action.run());
        return button;
    }

    private void delete() {
        toolbox.guarded(() -> document.edit("Delete", edit -> edit.delete(document.selectedIds())));
    }

    private void loaded() {
        storeys.getItems()
                .setAll(document.project().storeys().stream().map(Storey::name).toList());
        storeys.getSelectionModel().select(0);
        bench.camera().show(document.figures().bounds(), viewport.getWidth(), viewport.getHeight());
    }
}
