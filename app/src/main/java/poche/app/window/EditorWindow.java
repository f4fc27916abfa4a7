package poche.app.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import poche.model.building.Project;
import poche.model.building.Storey;
import poche.model.format.exchange.Import;
import poche.model.format.project.Libraries;
import poche.model.geometry.Point;
import poche.views.building.LiveBuilding;
import poche.views.document.Document;
import poche.views.exchange.MappingView;
import poche.views.panel.Form;
import poche.views.panel.Inspector;
import poche.views.panel.Palette;
import poche.views.panel.ProblemList;
import poche.views.tool.Bench;
import poche.views.tool.Fresh;
import poche.views.tool.Keys;
import poche.views.tool.ToolKind;
import poche.views.tool.Toolbox;
import poche.views.viewport.Camera;
import poche.views.viewport.PlanView;
import poche.views.viewport.Settings;

/** Lays the window out and wires its parts together. */
final class EditorWindow implements DocumentFiles.Outlets {
    private final Document document = new Document(Project.empty(Libraries.standard()));
    private final Bench bench = new Bench(document, new Camera(), new Settings(), new Fresh(), this::ask);
    private final Toolbox toolbox = new Toolbox(bench);
    private final PlanView plan = new PlanView(document, bench.camera(), bench.settings(), toolbox);
    private final ComboBox<String> storeys = new ComboBox<>();
    private final Stage stage;
    private final Chores chores;
    private final DocumentFiles files;
    private final LibraryWindow library;
    private final Importing importing;
    private final ProblemList problems;

    /** The user's folder holds the settings and the autosaved work. */
    EditorWindow(Stage stage, Dialogs dialogs, Path userFolder) {
        this.stage = stage;
        storeys.setPrefWidth(102);
        Memory memory = new Memory(userFolder, bench.settings());
        Theme.follow(bench.settings());
        chores = new Chores(dialogs);
        importing = new Importing(toolbox, dialogs, chores, () -> PlanActions.fit(document, plan));
        files = new DocumentFiles(toolbox, dialogs, chores, memory, new Recovery(userFolder), importing, this);
        Palette palette = new Palette(toolbox, plan);
        problems = new ProblemList(toolbox, plan, chores);
        Actions actions = new Actions(toolbox, chores::isBusy);
        defineFileActions(actions);
        library = new LibraryWindow(stage, toolbox, dialogs, chores, actions);
        LiveBuilding building = new LiveBuilding(document);
        PlanActions.define(
                actions, toolbox, plan, new BuildingActions(actions, toolbox, plan, building), library::editJoint);
        AnalyseActions.define(actions, toolbox, plan, building, dialogs, chores);
        actions.add("find", "Find a detail", palette::focusSearch)
                .icon(Feather.SEARCH)
                .key("Shortcut+F");
        actions.add("repair", "Repair all", problems::repairAll)
                .icon(Feather.TOOL)
                .key("Shortcut+R");
        actions.add(
                        "shortcuts",
                        "Keys and mouse",
                        () -> dialogs.list("Keys and mouse", Hints.with(actions.shortcuts())))
                .icon(Feather.HELP_CIRCLE)
                .key("F1");
        plan.viewports().forEach(viewport -> Bars.addContextMenu(actions, toolbox, viewport));
        toolbox.listen(() -> plan.viewports().forEach(viewport -> viewport.repaint(false)));
        document.listenToDeeds(() -> {
            stage.setTitle(files.name() + (document.isDirty() ? " •" : "") + " – Poche");
            listStoreys();
            bench.fresh().keepTo(document.library());
        });
        storeys.setId("storeys");
        storeys.setFocusTraversable(false);

        VBox top = new VBox(Bars.menus(actions, memory.recent(), files::open), Bars.tools(actions, storeys));
        BorderPane content = new BorderPane(panels(palette), top, null, StatusLine.of(toolbox), null);
        content.addEventFilter(KeyEvent.ANY, new Keys(toolbox));
        Scene scene = new Scene(new StackPane(content, chores), 1280, 720);
        scene.getStylesheets().add(Theme.STYLES);
        acceptDrops(scene);
        chores.visibleProperty().addListener((property, was, busy) -> {
            if (!busy) {
                plan.focus();
            }
        });
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        stage.setScene(scene);
        stage.setTitle("Untitled – Poche");
        actions.refresh();
        Framing.show(stage, this::loaded);
    }

    DocumentFiles files() {
        return files;
    }

    Toolbox toolbox() {
        return toolbox;
    }

    PlanView plan() {
        return plan;
    }

    private SplitPane panels(Palette palette) {
        SplitPane side = new SplitPane(new Inspector(toolbox, plan), problems);
        side.setOrientation(Orientation.VERTICAL);
        side.setDividerPositions(0.62);
        side.setMinWidth(250);
        palette.setMinWidth(225);
        SplitPane all = new SplitPane(palette, plan, side);
        all.setDividerPositions(0, 1);
        SplitPane.setResizableWithParent(palette, false);
        SplitPane.setResizableWithParent(side, false);
        return all;
    }

    private void defineFileActions(Actions actions) {
        actions.add("new", "New", files::startNew).icon(Feather.FILE).key("Shortcut+N");
        actions.add("open", "Open…", files::chooseAndOpen).icon(Feather.FOLDER).key("Shortcut+O");
        for (String name : Libraries.BUNDLED) {
            actions.add(
                    "example-" + name,
                    name.substring(0, 1).toUpperCase(Locale.ROOT)
                            + name.substring(1).replace('-', ' '),
                    () -> files.openExample(name));
        }
        actions.add("import", "Import…", files::chooseAndOpen)
                .icon(Feather.LOG_IN)
                .key("Shortcut+I");
        actions.add("underlay", "Place a drawing or a picture…", importing::chooseUnderlay)
                .icon(Feather.IMAGE);
        actions.addEdit("map", "Map imported walls…", importing::mapWalls);
        actions.add("save", "Save", () -> files.save(false, () -> {}))
                .icon(Feather.SAVE)
                .key("Shortcut+S");
        actions.add("save-as", "Save as…", () -> files.save(true, () -> {})).key("Shortcut+Shift+S");
        actions.add("export", "Sheets and export…", files::export)
                .icon(Feather.SHARE)
                .key("Shortcut+E");
        actions.add("quit", "Quit", this::quit).key("Shortcut+Q");
    }

    /** The file is opened once the drag has ended, since that may ask questions. */
    private void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> event.acceptTransferModes(
                event.getDragboard().hasFiles() && !chores.isBusy()
                        ? new TransferMode[] {TransferMode.COPY}
                        : TransferMode.NONE));
        scene.setOnDragDropped(event -> {
            event.getDragboard().getFiles().stream()
                    .findFirst()
                    .ifPresent(file -> Platform.runLater(() -> files.open(file.toPath())));
            event.setDropCompleted(true);
        });
    }

    private void quit() {
        if (!chores.isBusy()) {
            Form.commitTyping();
            files.afterSafekeeping(() -> {
                files.close(true);
                stage.hide();
            });
        }
    }

    private void listStoreys() {
        storeys.setOnAction(null);
        List<String> names =
                document.project().storeys().stream().map(Storey::name).toList();
        if (!names.equals(storeys.getItems())) {
            storeys.getItems().setAll(names);
        }
        storeys.getSelectionModel().select(document.storey());
        storeys.setOnAction(event -> showStorey(storeys.getSelectionModel().getSelectedIndex()));
    }

    private void showStorey(int index) {
        if (index >= 0 && index != document.storey()) {
            toolbox.use(ToolKind.SELECT);
            document.showStorey(index);
            plan.focus();
        }
    }

    private void ask(Point at, String text, Consumer<String> then) {
        plan.ask(at, text, typed -> toolbox.guarded(() -> then.accept(typed)));
    }

    @Override
    public void openedLibrary(Path file) {
        library.showFor(file);
    }

    @Override
    public void imported(Import made) {
        problems.showImport(made.places());
        toolbox.say(
                MappingView.plain(document).isEmpty()
                        ? "Imported."
                        : "Imported. Library → Map imported walls gives the plain walls real details.");
    }

    @Override
    public void loaded() {
        problems.showImport(List.of());
        toolbox.use(ToolKind.SELECT);
        listStoreys();
        PlanActions.fit(document, plan);
        plan.focus();
    }
}
