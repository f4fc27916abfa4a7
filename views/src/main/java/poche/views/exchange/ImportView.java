package poche.views.exchange;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import poche.model.building.Underlay;
import poche.model.format.FileException;
import poche.model.format.FileName;
import poche.model.format.Unit;
import poche.model.format.exchange.DxfImport;
import poche.model.format.exchange.Import;
import poche.model.format.project.Libraries;
import poche.model.geometry.Box;
import poche.model.geometry.Region;
import poche.model.library.Library;
import poche.model.sheet.DisplayList;
import poche.model.sheet.Grain;
import poche.views.panel.Form;
import poche.views.panel.Later;
import poche.views.viewport.Look;
import poche.views.viewport.Settings;
import poche.views.viewport.UnderlayPainter;
import poche.views.viewport.Zoomable;

/** The choices of an import, beside what comes of them. A DXF file can be taken as walls, or as an underlay. */
public final class ImportView extends HBox {
    private record Outcome(
            @Nullable Import made, @Nullable Underlay source, List<String> summary, List<DisplayList> figures) {}

    private final Path file;
    private final @Nullable DxfImport dxf;
    private final boolean tracing;
    private final Form form = new Form(this::change);
    private final Set<String> layers = new TreeSet<>();
    private final Zoomable canvas;
    private final UnderlayPainter painter = new UnderlayPainter();
    private final Label summary = new Label();
    private final ListView<Import.Place> places = new ListView<>();
    private final Later working = new Later();
    private Library library;
    private Unit unit;
    private Import.Lines lines = Import.Lines.AUTO;
    private Outcome outcome = new Outcome(null, null, List.of(), List.of());
    private int storey;

    /** @param dxf the file as it has been read, if it is a DXF file */
    public ImportView(Path file, @Nullable DxfImport dxf, boolean tracing, Library current, Settings settings) {
        super(14);
        this.file = file;
        this.dxf = dxf;
        this.tracing = tracing;
        library = current;
        unit = dxf == null ? Unit.MM : dxf.likelyUnit(dxf.wallLayers());
        canvas = new Zoomable(settings);
        canvas.setPrefSize(720, 400);
        VBox left = new VBox(8, form);
        addFields();
        if (dxf != null) {
            layers.addAll(tracing ? dxf.visibleLayers() : dxf.wallLayers());
            ScrollPane list = new ScrollPane(
                    new VBox(5, dxf.layers().entrySet().stream().map(this::tick).toArray(Node[]::new)));
            list.setPrefHeight(200);
            VBox.setVgrow(list, Priority.ALWAYS);
            left.getChildren().addAll(new Label("Layers"), list);
        }
        left.setPrefWidth(320);
        left.setMinWidth(320);
        summary.setId("summary");
        summary.setWrapText(true);
        ScrollPane said = new ScrollPane(summary);
        said.setFitToWidth(true);
        said.setPrefSize(400, 130);
        places.setPrefSize(320, 130);
        places.setFixedCellSize(22);
        places.setPlaceholder(Form.remark("Nothing had to be changed."));
        places.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(Import.Place place, boolean empty) {
                super.updateItem(place, empty);
                setText(empty ? null : place.what());
            }
        });
        places.getSelectionModel()
                .selectedItemProperty()
                .addListener((property, before, place) ->
                        Optional.ofNullable(place).ifPresent(each -> canvas.frame(Box.around(each.at(), 1500))));
        setHgrow(said, Priority.ALWAYS);
        VBox right = new VBox(8, canvas, tracing ? said : new HBox(8, said, places));
        VBox.setVgrow(canvas, Priority.ALWAYS);
        setHgrow(right, Priority.ALWAYS);
        getChildren().addAll(left, right);
        change(() -> {});
    }

    /** Any thread may make the import, with the choices as they are now. */
    public Supplier<Import> importing() {
        Import.Options options =
                new Import.Options(FileName.extension(file).equals("sh3d") ? null : unit, List.copyOf(layers), lines);
        Library chosen = library;
        return () -> {
            if (dxf != null && options.layers().isEmpty()) {
                throw new FileException(file.toString(), "no layer is ticked");
            }
            return dxf == null ? Import.of(file, chosen, options) : dxf.make(chosen, options);
        };
    }

    /** The same for the underlay of a DXF file. */
    public Supplier<Underlay> tracing() {
        List<String> chosen = List.copyOf(layers);
        Unit given = unit;
        return () -> requireNonNull(dxf).underlay(chosen, given);
    }

    private void addFields() {
        if (!FileName.extension(file).equals("sh3d")) {
            form.choice(
                    "Units",
                    () -> new EnumMap<>(Map.of(
                            Unit.MM,
                            "Millimetres",
                            Unit.CM,
                            "Centimetres",
                            Unit.M,
                            "Metres",
                            Unit.IN,
                            "Inches",
                            Unit.FT,
                            "Feet")),
                    () -> Optional.of(unit),
                    chosen -> unit = chosen);
        }
        if (dxf != null && !tracing) {
            form.choice(
                    "Walls are",
                    () -> new EnumMap<>(Map.of(
                            Import.Lines.AUTO,
                            "Whichever suits the lines",
                            Import.Lines.FACES,
                            "Pairs of faces",
                            Import.Lines.CENTRES,
                            "Centre lines")),
                    () -> Optional.of(lines),
                    chosen -> lines = chosen);
        }
        if (!tracing) {
            Map<Library, String> libraries = new LinkedHashMap<>(Map.of(library, "As now: " + library.name()));
            Libraries.BUNDLED.forEach(
                    name -> Libraries.bundled(name).ifPresent(each -> libraries.put(each, each.name())));
            form.choice("Library", () -> libraries, () -> Optional.of(library), chosen -> library = chosen);
            form.choice(
                    "Show",
                    () -> {
                        Map<Integer, String> names = new LinkedHashMap<>();
                        Optional.ofNullable(outcome.made())
                                .ifPresent(made ->
                                        made.project().storeys().forEach(each -> names.put(names.size(), each.name())));
                        return names;
                    },
                    () -> Optional.of(storey),
                    index -> {
                        storey = index;
                        show(outcome);
                    });
        }
    }

    private CheckBox tick(Map.Entry<String, Long> layer) {
        CheckBox box = new CheckBox(layer.getKey() + "  (" + layer.getValue() + ")");
        box.setMnemonicParsing(false);
        box.setSelected(layers.contains(layer.getKey()));
        box.setOnAction(event -> change(() -> {
            if (!layers.remove(layer.getKey())) {
                layers.add(layer.getKey());
            }
        }));
        return box;
    }

    private void change(Runnable action) {
        action.run();
        form.refresh();
        Supplier<Import> importing = importing();
        Supplier<Underlay> source = tracing();
        List<String> chosen = List.copyOf(layers);
        Unit given = unit;
        working.run(
                List.of(chosen, given, lines, library),
                () -> {
                    Underlay underlay = dxf == null ? null : source.get();
                    List<String> size = dxf == null
                            ? List.of()
                            : Stream.concat(dxf.size(chosen, given).stream(), dxf.skipped().stream())
                                    .toList();
                    try {
                        Import made = tracing ? null : importing.get();
                        return made == null
                                ? new Outcome(null, underlay, size, List.of())
                                : new Outcome(
                                        made,
                                        underlay,
                                        made.summary(),
                                        made.project().plans().stream()
                                                .map(plan -> DisplayList.of(plan.drawing()))
                                                .toList());
                    } catch (FileException refused) {
                        return new Outcome(
                                null,
                                underlay,
                                Stream.concat(Stream.of(String.valueOf(refused.getMessage())), size.stream())
                                        .toList(),
                                List.of());
                    }
                },
                this::show);
    }

    private void show(Outcome next) {
        outcome = next;
        storey = Math.max(0, Math.min(storey, next.figures().size() - 1));
        form.refresh();
        List<String> said = next.summary().stream()
                .sorted(Comparator.comparing(line -> !line.startsWith("Warning")))
                .toList();
        summary.setText(String.join("\n", said));
        summary.getStyleClass()
                .setAll(
                        said.stream().anyMatch(line -> line.startsWith("Warning"))
                                ? List.of("label", "warning-sign")
                                : List.of("label"));
        List<Import.Place> here = next.made() == null
                ? List.of()
                : next.made().places().stream()
                        .filter(place -> place.storey() == storey)
                        .toList();
        places.getItems().setAll(here);
        Optional<DisplayList> figures = next.figures().stream().skip(storey).findFirst();
        canvas.frame(figures.map(DisplayList::bounds)
                .orElse(Box.EMPTY)
                .union(next.source() == null ? Box.EMPTY : next.source().box()));
        canvas.show(easel -> {
            easel.areas(List.of(new Region(List.of(easel.window().ring()))), easel.colour(Look.Role.PAPER));
            Optional.ofNullable(next.source()).ifPresent(source -> painter.paint(source, easel));
            figures.ifPresent(list -> {
                list.plot(easel, easel.window(), Grain.TINTED, 0);
                list.plotStamps(easel, easel.window(), List.of());
            });
            here.forEach(place -> easel.dot(place.at(), 6, Color.TRANSPARENT, easel.colour(Look.Role.SELECTED)));
        });
    }
}
