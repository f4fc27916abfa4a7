package poche.app.window;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import poche.model.building.Project;
import poche.model.format.FileName;
import poche.model.format.TextFile;
import poche.model.format.exchange.Export;
import poche.model.format.exchange.Import;
import poche.model.format.json.Json;
import poche.model.format.project.Libraries;
import poche.model.format.project.ProjectReader;
import poche.model.format.project.ProjectWriter;
import poche.model.usage.Finding;
import poche.views.document.Document;
import poche.views.document.Prepared;
import poche.views.sheet.ExportView;
import poche.views.tool.ToolKind;
import poche.views.tool.Toolbox;

/** New, open, save and export. Nothing that would lose work goes ahead without asking. */
final class DocumentFiles {
    private static final String PROJECT = "poche";

    /** What the window does once a file is open. */
    interface Outlets {
        void loaded();

        void openedLibrary(Path file);

        void imported(Import made);
    }

    private final Toolbox toolbox;
    private final Document document;
    private final Dialogs dialogs;
    private final Chores chores;
    private final Memory memory;
    private final Recovery recovery;
    private final Autosave autosave;
    private final Importing importing;
    private final Outlets outlets;
    private @Nullable Path file;
    private String name = "Untitled";

    DocumentFiles(
            Toolbox toolbox,
            Dialogs dialogs,
            Chores chores,
            Memory memory,
            Recovery recovery,
            Importing importing,
            Outlets outlets) {
        this.importing = importing;
        this.outlets = outlets;
        this.toolbox = toolbox;
        this.document = toolbox.bench().document();
        this.memory = memory;
        this.recovery = recovery;
        this.autosave = new Autosave(document, recovery, () -> Optional.ofNullable(file), toolbox::say);
        this.dialogs = dialogs;
        this.chores = chores;
    }

    String name() {
        return name;
    }

    /** Offers back the work that a killed editor left. Unless it is taken, opens the file that was asked for. */
    void start(Optional<Path> asked) {
        for (Recovery.Orphan orphan : orphans()) {
            String title = orphan.origin() == null ? "Untitled" : FileName.stem(orphan.origin());
            String when = DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                    .format(orphan.saved().atZone(ZoneId.systemDefault()));
            int answer = dialogs.ask(
                    "Recover the unsaved work on " + title + "?",
                    "Poche ended before it was saved. The copy is from " + when + ".",
                    "Recover",
                    "Discard",
                    "Later");
            if (answer == 0) {
                chores.run(
                        "Recovering " + title, () -> new Prepared(ProjectReader.read(orphan.project())), prepared -> {
                            show(prepared, orphan.origin(), title, false);
                            autosave.adopt(orphan);
                        });
                return;
            }
            if (answer == 1) {
                autosave.discard(orphan);
            }
        }
        asked.ifPresent(this::open);
    }

    /** Stops autosaving, and drops the copy unless it is to be offered at the next start. */
    void close(boolean dropping) {
        autosave.close(dropping);
    }

    /** Opens a copy of the project that comes with a bundled library. */
    void openExample(String library) {
        afterSafekeeping(() -> chores.run(
                "Opening the example",
                () -> new Prepared(Libraries.example(library)),
                prepared -> show(prepared, null, "Example", true)));
    }

    void startNew() {
        afterSafekeeping(() -> show(new Prepared(Project.empty(Libraries.standard())), null, "Untitled", true));
    }

    void chooseAndOpen() {
        dialogs.fileToOpen(
                        Map.of(
                                "Projects, libraries and plans to import",
                                List.of(PROJECT, "json", "csv", "dxf", "sh3d")),
                        file)
                .ifPresent(this::open);
    }

    /** Opens a project; starts one from another program's plan, or with a library; or lays a picture under this one. */
    void open(Path source) {
        if (Importing.isPicture(source)) {
            importing.underlay(source);
            return;
        }
        afterSafekeeping(() -> {
            if (FileName.extension(source).equals("json")) {
                chores.run(
                        "Opening " + source.getFileName(),
                        () -> new Prepared(Project.empty(Libraries.read(Json.parse(TextFile.read(source))))),
                        prepared -> {
                            show(prepared, null, "Untitled", true);
                            outlets.openedLibrary(source);
                        });
            } else if (Import.reads(source)) {
                importing.offer(source, (made, prepared) -> {
                    show(prepared, null, FileName.stem(source), false);
                    outlets.imported(made);
                });
            } else {
                chores.run(
                        "Opening " + source.getFileName(),
                        () -> new Prepared(ProjectReader.read(source)),
                        prepared -> show(prepared, source, FileName.stem(source), true));
            }
        });
    }

    /** Saves, under a new name if asked or if there is none, and then goes on. */
    void save(boolean renaming, Runnable then) {
        toolbox.cancel();
        Optional<Path> target = file != null && !renaming
                ? Optional.of(file)
                : dialogs.fileToWrite("Save", Map.of("Poche project", List.of(PROJECT)), name, file);
        target.ifPresent(path -> chores.run(
                "Saving " + path.getFileName(),
                () -> {
                    ProjectWriter.write(document.project(), path);
                    return path;
                },
                written -> {
                    file = written;
                    name = FileName.stem(written);
                    memory.remember(written);
                    document.markSaved();
                    toolbox.say("Saved " + written + ".");
                    then.run();
                }));
    }

    void export() {
        toolbox.cancel();
        ExportView view = new ExportView(document);
        if (!dialogs.offer("Sheets and export", view, "Export…")
                || (document.plans().stream()
                                .flatMap(plan -> plan.drawing().findings().stream())
                                .anyMatch(Finding::isError)
                        && dialogs.ask(
                                        "The plan has errors",
                                        "A drawing with errors should not go to site. It can be exported with the faults marked on it.",
                                        "Export with faults marked",
                                        "Cancel")
                                != 0)) {
            return;
        }
        Supplier<Export.Request> asked = view.request();
        dialogs.fileToWrite(
                        "Export",
                        Map.of(view.format().title(), List.of(view.format().extension())),
                        name,
                        file)
                .ifPresent(path -> chores.run(
                        "Exporting " + path.getFileName(),
                        () -> {
                            Export.Request request = asked.get();
                            return Export.of(path).write(request, request.set(), path);
                        },
                        warnings -> {
                            toolbox.say("Exported " + path + ".");
                            if (!warnings.isEmpty()) {
                                dialogs.tell("Exported, with a warning", String.join("\n", warnings));
                            }
                        }));
    }

    /** Goes on once unsaved work has been saved or given up. */
    void afterSafekeeping(Runnable then) {
        int answer = document.isDirty()
                ? dialogs.ask(
                        "Save the changes to " + name + "?",
                        "They will be lost otherwise.",
                        "Save",
                        "Don't save",
                        "Cancel")
                : 1;
        if (answer == 0) {
            save(false, then);
        } else if (answer == 1) {
            then.run();
        }
    }

    private List<Recovery.Orphan> orphans() {
        try {
            return recovery.orphans();
        } catch (IOException failure) {
            toolbox.say("Autosaved work could not be looked for: " + failure.getMessage());
            return List.of();
        }
    }

    private void show(Prepared prepared, @Nullable Path source, String title, boolean saved) {
        toolbox.use(ToolKind.SELECT);
        Optional.ofNullable(source).ifPresent(memory::remember);
        file = source;
        name = title;
        document.load(prepared, saved);
        outlets.loaded();
    }
}
