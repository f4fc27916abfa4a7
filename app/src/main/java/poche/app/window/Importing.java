package poche.app.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.layout.VBox;
import poche.model.building.Underlay;
import poche.model.format.FileName;
import poche.model.format.dxf.DxfDrawing;
import poche.model.format.exchange.DxfImport;
import poche.model.format.exchange.Import;
import poche.model.format.exchange.ThicknessWalls;
import poche.model.format.png.Pictures;
import poche.model.format.project.Libraries;
import poche.model.library.Library;
import poche.model.sketch.EditException;
import poche.model.topology.Pair;
import poche.views.document.Document;
import poche.views.document.Prepared;
import poche.views.exchange.ImportView;
import poche.views.exchange.MappingView;
import poche.views.tool.ToolKind;
import poche.views.tool.Toolbox;

/** Brings other programs' files in: as a new project, or as an underlay on this one. */
final class Importing {
    private static final List<String> PICTURES = List.of("png", "jpg", "jpeg", "pdf");

    private final Toolbox toolbox;
    private final Document document;
    private final Dialogs dialogs;
    private final Chores chores;
    private final Runnable fit;

    Importing(Toolbox toolbox, Dialogs dialogs, Chores chores, Runnable fit) {
        this.toolbox = toolbox;
        this.document = toolbox.bench().document();
        this.dialogs = dialogs;
        this.chores = chores;
        this.fit = fit;
    }

    static boolean isPicture(Path file) {
        return PICTURES.contains(FileName.extension(file));
    }

    /** Previews an import, and hands it over with its drawn project if it is taken. */
    void offer(Path file, BiConsumer<Import, Prepared> taken) {
        Library library = document.library().walls().stream().anyMatch(ThicknessWalls::isPlain)
                ? Libraries.standard()
                : document.library();
        preview(file, false, library, view -> {
            Supplier<Import> importing = view.importing();
            chores.run(
                    "Importing " + file.getFileName(),
                    () -> {
                        Import made = importing.get();
                        return new Pair<>(made, new Prepared(made.project()));
                    },
                    made -> taken.accept(made.left(), made.right()));
        });
    }

    void chooseUnderlay() {
        dialogs.fileToOpen(
                        Map.of(
                                "Drawings and pictures",
                                Stream.concat(Stream.of("dxf"), PICTURES.stream())
                                        .toList()),
                        null)
                .ifPresent(this::underlay);
    }

    void underlay(Path file) {
        if (FileName.extension(file).equals("dxf")) {
            preview(
                    file,
                    true,
                    document.library(),
                    view -> chores.run("Placing " + file.getFileName(), view.tracing(), this::place));
            return;
        }
        chores.run("Reading " + file.getFileName(), () -> Pictures.pages(file), pages -> {
            Spinner<Integer> page = new Spinner<>(1, Math.max(1, pages), 1);
            if (pages == 1
                    || dialogs.confirm("Which page?", new VBox(8, new Label("Page, of " + pages), page), "Place")) {
                int number = page.getValue();
                chores.run("Placing " + file.getFileName(), () -> Pictures.read(file, number), underlay -> {
                    place(underlay);
                    toolbox.use(ToolKind.SCALE_UNDERLAY);
                });
            }
        });
    }

    void mapWalls() {
        if (MappingView.plain(document).isEmpty()) {
            throw new EditException("No wall has one of the plain details that an import makes.");
        }
        MappingView view = new MappingView(document);
        if (dialogs.confirm("Map imported walls", view, "Map")) {
            view.applyTo(document);
        }
    }

    private void place(Underlay underlay) {
        document.setUnderlay("Place underlay", underlay);
        fit.run();
    }

    private void preview(Path file, boolean tracing, Library library, Consumer<ImportView> confirmed) {
        chores.run(
                "Reading " + file.getFileName(),
                () -> Optional.of(file)
                        .filter(each -> FileName.extension(each).equals("dxf"))
                        .map(each -> new DxfImport(each.toString(), DxfDrawing.read(each))),
                dxf -> {
                    ImportView view = new ImportView(
                            file,
                            dxf.orElse(null),
                            tracing,
                            library,
                            toolbox.bench().settings());
                    if (dialogs.confirm(
                            (tracing ? "Trace over " : "Import ") + file.getFileName(),
                            view,
                            tracing ? "Place" : "Import")) {
                        confirmed.accept(view);
                    }
                });
    }
}
