package poche.app.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import poche.model.drawing.Joint;
import poche.model.drawing.WorkingDrawing;
import poche.model.format.FileName;
import poche.model.format.project.Libraries;
import poche.model.library.Library;
import poche.model.sketch.Cell;
import poche.model.sketch.Opening;
import poche.model.sketch.Vertex;
import poche.views.document.Document;
import poche.views.library.ImpactView;
import poche.views.library.LibraryEditor;
import poche.views.library.Shelf;
import poche.views.panel.Form;
import poche.views.tool.Toolbox;

/** The library editor's window, and the actions that move libraries in and out of the project. */
final class LibraryWindow {
    private static final Map<String, List<String>> FILES = Map.of("Libraries and projects", List.of("json", "poche"));

    private final Toolbox toolbox;
    private final Document document;
    private final Dialogs dialogs;
    private final Chores chores;
    private final Actions actions;
    private final Shelf shelf;
    private @Nullable Stage stage;
    private @Nullable Path file;

    LibraryWindow(Stage owner, Toolbox toolbox, Dialogs dialogs, Chores chores, Actions actions) {

        this.toolbox = toolbox;
        this.document = toolbox.bench().document();
        this.dialogs = dialogs;
        this.chores = chores;
        this.actions = actions;
        shelf = new Shelf(document, toolbox.bench().settings());
        actions.add("library", "Edit the library", this::show)
                .icon(Feather.BOOK_OPEN)
                .key("Shortcut+L");
        actions.addEdit(
                        "edit-detail",
                        "Edit this detail",
                        () -> edit(cell -> Optional.ofNullable(document.drawing()
                                        .usage()
                                        .label(cell.id())
                                        .detail())
                                .ifPresent(detail -> shelf.openDetail(detail.id()))))
                .icon(Feather.EDIT_2)
                .when(() -> document.onlySelected().isPresent());
        actions.addEdit("edit-joint", "Edit this joint", () -> edit(shelf::editJointAt))
                .icon(Feather.EDIT)
                .key("J")
                .when(() -> document.onlySelected()
                        .filter(cell -> cell instanceof Vertex || cell instanceof Opening)
                        .isPresent())
                .named(() ->
                        document.onlySelected().orElse(null) instanceof Opening ? "Edit this jamb" : "Edit this joint");
        actions.add(
                "empty-library",
                "Start an empty library…",
                () -> offer(new Library("New library", List.of(), List.of()), ImpactView.Way.SWITCH));
        actions.add("take", "Take details from…", () -> choose(ImpactView.Way.TAKE));
        actions.add("update", "Update from a newer copy…", () -> choose(ImpactView.Way.UPDATE));
        actions.add("switch", "Switch to…", () -> choose(ImpactView.Way.SWITCH));
        actions.add("save-library", "Save the library as…", this::save).icon(Feather.DOWNLOAD);
        owner.setOnHidden(event -> Optional.ofNullable(stage).ifPresent(Stage::hide));
    }

    void show() {
        toolbox.cancel();
        if (stage == null) {
            stage = build();
        }
        stage.show();
        stage.toFront();
    }

    /** Shows the editor for a library that was opened from a file. */
    void showFor(Path opened) {
        file = opened;
        show();
    }

    /** Opens a joint of a section. */
    void editJoint(WorkingDrawing section, Joint joint) {
        toolbox.guarded(() -> {
            shelf.editJointIn(section, joint);
            show();
        });
    }

    private Stage build() {
        LibraryEditor editor = new LibraryEditor(
                shelf, (question, effects) -> dialogs.ask(question, effects, "Delete", "Cancel") == 0);
        MenuBar menus = new MenuBar(
                actions.menu("_File", "save save-library"),
                actions.menu("_Edit", "undo redo"),
                actions.menu("_Library", "empty-library take update switch"));
        menus.setUseSystemMenuBar(true);
        editor.setTop(menus);
        editor.disableProperty().bind(chores.visibleProperty());
        Stage made = new Stage();
        Scene scene = new Scene(editor, 1200, 680);
        scene.getStylesheets().add(Theme.STYLES);
        made.setScene(scene);
        made.setOnCloseRequest(event -> Form.commitTyping());
        Runnable title = () -> made.setTitle("Library: " + document.library().name() + " – Poche");
        shelf.listen(title);
        title.run();
        Framing.show(made, () -> {});
        return made;
    }

    private void edit(Consumer<Cell> open) {
        document.onlySelected().ifPresent(cell -> {
            open.accept(cell);
            show();
        });
    }

    private void choose(ImpactView.Way way) {
        List<Library> bundled = Libraries.BUNDLED.stream()
                .flatMap(name -> Libraries.bundled(name).stream())
                .toList();
        String[] answers = Stream.of(Stream.of("A file…"), bundled.stream().map(Library::name), Stream.of("Cancel"))
                .flatMap(names -> names)
                .toArray(String[]::new);
        int answer = dialogs.ask(
                "Which library?", "A library file, another project's library, or one that comes with Poche.", answers);
        if (answer == 0) {
            dialogs.fileToOpen(FILES, file)
                    .ifPresent(path -> chores.run(
                            "Reading " + path.getFileName(),
                            () -> Libraries.read(path),
                            library -> Platform.runLater(() -> offer(library, way))));
        } else if (answer <= bundled.size()) {
            offer(bundled.get(answer - 1), way);
        }
    }

    private void offer(Library other, ImpactView.Way way) {
        toolbox.cancel();
        ImpactView view = new ImpactView(document, toolbox.bench().settings(), other, way);
        String verb =
                switch (way) {
                    case TAKE -> "Take from";
                    case UPDATE -> "Update from";
                    case SWITCH -> "Switch to";
                };
        if (dialogs.confirm(verb + " \"" + other.name() + "\"", view, verb.substring(0, verb.indexOf(' ')))) {
            toolbox.guarded(() -> view.applyTo(document));
            if (other.details().isEmpty()) {
                show();
            }
        }
    }

    private void save() {
        Library library = document.library();
        dialogs.fileToWrite(
                        "Save the library",
                        Map.of("Poche library", List.of("json")),
                        file == null ? library.name().replaceAll("[\\\\/:*?\"<>|]", "-") : FileName.stem(file),
                        file)
                .ifPresent(path -> chores.run(
                        "Saving " + path.getFileName(),
                        () -> {
                            Libraries.write(library, path);
                            return path;
                        },
                        written -> {
                            file = written;
                            shelf.say("Saved " + written + ".");
                            toolbox.say("Saved " + written + ".");
                        }));
    }
}
