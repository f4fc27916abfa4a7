package poche.views.panel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.textfield.CustomTextField;
import org.kordamp.ikonli.feather.Feather;
import poche.model.library.Detail;
import poche.model.library.Material;
import poche.model.library.Slot;
import poche.model.library.Wall;
import poche.model.sketch.Cell;
import poche.model.sketch.Face;
import poche.model.usage.Repairs;
import poche.model.usage.Usage;
import poche.views.document.Document;
import poche.views.snap.Picker;
import poche.views.tool.Fresh;
import poche.views.tool.ToolKind;
import poche.views.tool.Toolbox;
import poche.views.viewport.PlanView;

/**
 * Lists details. For a selection, those that keep the usage continuous come first, and the others are grey with their
 * reason. Hovering previews, a click pins, and a row can be dragged onto any cell. While a tool is drawing, a click
 * chooses what it draws with.
 */
public final class Palette extends VBox {
    /** A detail is tried on at most so many cells, so that a huge selection stays quick. */
    private static final int MOST_TRIED = 2000;

    private final Toolbox toolbox;
    private final Document document;
    private final PlanView plan;
    private final Label heading = new Label();
    private final CustomTextField search = new CustomTextField();
    private final VBox rows = new VBox();
    private final Map<Detail, Node> thumbnails = new HashMap<>();
    private List<Object> pictured = List.of();
    private ToolKind shownFor = ToolKind.SELECT;

    public Palette(Toolbox toolbox, PlanView plan) {
        this.toolbox = toolbox;
        this.document = toolbox.bench().document();
        this.plan = plan;
        heading.getStyleClass().add("heading");
        search.setId("search");
        search.setPromptText("Search details");
        search.setLeft(Icon.of(Feather.SEARCH));
        search.textProperty().addListener((property, before, now) -> refresh());
        search.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                search.clear();
                plan.focus();
            }
        });
        ScrollPane scroll = new ScrollPane(rows);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setVgrow(scroll, Priority.ALWAYS);
        getStyleClass().addAll("panel", "palette");
        getChildren().addAll(heading, search, scroll);
        document.listenToDeeds(this::refresh);
        toolbox.bench().settings().listen(this::refresh);
        toolbox.listen(() -> {
            if (toolbox.kind() != shownFor) {
                refresh();
            }
        });
        refresh();
    }

    public void focusSearch() {
        search.requestFocus();
    }

    private void refresh() {
        shownFor = toolbox.kind();
        List<Object> now =
                List.of(document.library(), toolbox.bench().settings().look());
        if (!now.equals(pictured)) {
            thumbnails.clear();
            pictured = now;
        }
        rows.getChildren().clear();
        Map<Slot, List<Cell>> selected = document.selection().stream().collect(Collectors.groupingBy(Cell::slot));
        heading.setText(
                shownFor.makes().isPresent()
                        ? "Draw with"
                        : selected.isEmpty() ? "Details" : "Details for the selection");
        for (Slot slot : Slot.values()) {
            if (slot == Slot.SLAB) {
                addGroup(
                        slot,
                        shownFor.makes().isEmpty() && selected.containsKey(Slot.SPACE)
                                ? forDecks(requireNonNull(selected.get(Slot.SPACE)))
                                : List.of());
            } else if (shownFor.makes().equals(Optional.of(slot))) {
                addGroup(slot, forTool(slot));
            } else if (shownFor.makes().isEmpty() && (selected.isEmpty() || selected.containsKey(slot))) {
                addGroup(slot, selected.isEmpty() ? plain(slot) : forCells(slot, requireNonNull(selected.get(slot))));
            }
        }
        if (rows.getChildren().isEmpty()) {
            rows.getChildren().add(Form.remark("No detail matches."));
        }
    }

    private void addGroup(Slot slot, List<PaletteRow> group) {
        if (!group.isEmpty()) {
            Label title = new Label(slot.noun().toUpperCase(Locale.ROOT) + "S");
            title.getStyleClass().add("group");
            rows.getChildren().add(title);
            rows.getChildren().addAll(group);
        }
    }

    private List<PaletteRow> plain(Slot slot) {
        return found(slot)
                .map(detail -> {
                    PaletteRow row = row(detail);
                    row.onChoose(() -> {
                        if (slot == Slot.ITEM) {
                            toolbox.bench().fresh().setDetail(slot, detail.id());
                            toolbox.use(ToolKind.ITEM);
                        } else {
                            toolbox.say(
                                    "Drag " + detail.quoted() + " onto a " + slot.noun() + ", or select one first.");
                        }
                    });
                    return row;
                })
                .toList();
    }

    private List<PaletteRow> forTool(Slot slot) {
        Fresh fresh = toolbox.bench().fresh();
        List<PaletteRow> group = new ArrayList<>(slot == Slot.ITEM ? List.of() : List.of(automatic()));
        found(slot).map(this::row).forEach(group::add);
        for (PaletteRow row : group) {
            row.markChosen(Objects.equals(row.detail(), fresh.detail(slot)));
            row.onChoose(() -> {
                toolbox.guarded(() -> fresh.setDetail(slot, row.detail()));
                refresh();
                plan.focus();
            });
        }
        return group;
    }

    private List<PaletteRow> forCells(Slot slot, List<Cell> cells) {
        Usage usage = document.drawing().usage();
        List<Cell> tried = cells.subList(0, Math.min(cells.size(), MOST_TRIED));
        List<PaletteRow> group = new ArrayList<>(List.of(automatic()));
        found(slot).map(this::row).forEach(group::add);
        for (PaletteRow row : group) {
            new Repairs(usage).objection(tried, row.detail()).ifPresent(finding -> row.object(finding.message()));
            row.markChosen(cells.stream().allMatch(cell -> Objects.equals(cell.uses(), row.detail())));
            if (row.detail() != null && cells.stream().anyMatch(cell -> Objects.equals(cell.uses(), row.detail()))) {
                row.markPinned();
            } else if (cells.stream()
                    .map(cell -> usage.label(cell.id()).detail())
                    .anyMatch(detail -> detail != null && detail.id().equals(row.detail()))) {
                row.markAutomatic();
            }
            row.onHover(
                    () -> toolbox.guarded(
                            () -> document.preview(toolbox.operations().using(cells, row.detail()))),
                    document::endPreview);
            row.onChoose(() -> pin(cells, row));
        }
        group.sort(Comparator.comparing(PaletteRow::isObjected));
        return group;
    }

    /** A slab that has only open air above it is pinned as the rooms' roof, and any other as their floor. */
    private List<PaletteRow> forDecks(List<Cell> rooms) {
        return found(Slot.SLAB)
                .map(slab -> {
                    PaletteRow row = row(slab);
                    boolean roof = document.library().isRoof((Wall) slab);
                    if (rooms.stream()
                            .anyMatch(room -> slab.id().equals(roof ? ((Face) room).roof() : ((Face) room).floor()))) {
                        row.markPinned();
                    }
                    row.onChoose(() -> pin(rooms, row));
                    return row;
                })
                .toList();
    }

    private Stream<Detail> found(Slot slot) {
        List<String> words = List.of(search.getText().toLowerCase(Locale.ROOT).split("\\s+", -1));
        return document.library().suiting(slot).stream()
                .filter(detail -> words.stream().allMatch(keywords(detail)::contains));
    }

    /** A wall is found by its materials too. */
    private String keywords(Detail detail) {
        Stream<String> materials = detail instanceof Wall wall
                ? wall.layers().stream()
                        .flatMap(layer -> document.library().material(layer.material()).stream())
                        .map(Material::name)
                : Stream.empty();
        return Stream.concat(Stream.of(detail.name(), detail.id(), detail.slot().noun()), materials)
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
    }

    private PaletteRow automatic() {
        return new PaletteRow(null, "Automatic", Icon.of(Feather.ZAP));
    }

    private PaletteRow row(Detail detail) {
        Node picture = thumbnails.computeIfAbsent(
                detail,
                key -> Thumbnail.later(
                        key, document.library(), 48, 32, toolbox.bench().settings()));
        PaletteRow row = new PaletteRow(detail.id(), detail.name(), picture);
        row.onDrag(
                event -> toolbox.guarded(
                        () -> document.preview(toolbox.operations().using(target(detail, event), detail.id()))),
                event -> {
                    document.endPreview();
                    pin(target(detail, event), row);
                });
        return row;
    }

    private List<Cell> target(Detail detail, MouseEvent event) {
        return plan
                .pointerAt(event.getScreenX(), event.getScreenY())
                .flatMap(pointer ->
                        Picker.cellFor(detail.slot() == Slot.SLAB ? Slot.SPACE : detail.slot(), pointer, document))
                .stream()
                .toList();
    }

    private void pin(List<Cell> cells, PaletteRow row) {
        toolbox.guarded(
                () -> document.edit("Use " + row.name(), toolbox.operations().using(cells, row.detail())));
        plan.focus();
    }
}
