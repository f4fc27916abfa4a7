package poche.views.panel;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import poche.model.drawing.Clearance;
import poche.model.format.exchange.Import;
import poche.model.geometry.Box;
import poche.model.library.Library;
import poche.model.sheet.FaultMarks;
import poche.model.sketch.Cell;
import poche.model.sketch.Face;
import poche.model.sketch.Fragment;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;
import poche.model.usage.Finding;
import poche.model.usage.LibraryCheck;
import poche.model.usage.Repair;
import poche.model.usage.Repairs;
import poche.model.usage.Rule;
import poche.model.usage.Usage;
import poche.views.document.Document;
import poche.views.tool.ToolKind;
import poche.views.tool.Toolbox;
import poche.views.viewport.PlanView;

/** Lists the storey's findings. A click zooms to one and offers its repairs, which hovering previews. */
public final class ProblemList extends VBox {
    /** How much of the plan is shown round a fault. */
    private static final double SURROUNDINGS = 2000;

    private static final int PAGE = 30;
    private static final int MOST_PLACES = 300;

    private final Toolbox toolbox;
    private final Document document;
    private final PlanView plan;
    private final Background background;
    private final Label heading = new Label();
    private final Button repairAll = new Button("Repair all");
    private final VBox rows = new VBox();
    private final Later checking = new Later();
    private List<Finding> listed = List.of();
    private List<Finding> inLibrary = List.of();
    private int most = PAGE;
    private List<Import.Place> imported = List.of();
    private @Nullable String open;

    public ProblemList(Toolbox toolbox, PlanView plan, Background background) {
        this.toolbox = toolbox;
        this.document = toolbox.bench().document();
        this.plan = plan;
        this.background = background;
        heading.getStyleClass().add("heading");
        heading.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(heading, Priority.ALWAYS);
        repairAll.setId("repair-all");
        repairAll.setMinWidth(USE_PREF_SIZE);
        repairAll.setFocusTraversable(false);
        repairAll.setOnAction(event -> repairAll());
        HBox top = new HBox(heading, repairAll);
        top.setAlignment(Pos.CENTER_LEFT);
        ScrollPane scroll = new ScrollPane(rows);
        scroll.setFitToWidth(true);
        setVgrow(scroll, Priority.ALWAYS);
        getStyleClass().add("panel");
        getChildren().addAll(top, scroll);
        document.listenToDeeds(this::refresh);
        refresh();
    }

    public void repairAll() {
        toolbox.cancel();
        Repairs repairs = new Repairs(document.drawing().usage());
        List<String> decked = listed.stream()
                .filter(Finding::isError)
                .map(Finding::cell)
                .distinct()
                .filter(id -> document.sketch().cell(id).orElse(null) instanceof Face face
                        && document.drawing().usage().label(id).isSound()
                        && !face.equals(face.decked(null, null)))
                .toList();
        background.run("Looking for repairs", repairs::all, repair -> {
            toolbox.guarded(() -> document.edit("Repair all", edit -> {
                repair.apply(edit);
                decked.forEach(id -> edit.replace(edit.sketch().face(id).decked(null, null)));
            }));
            long left = document.findings().stream()
                    .filter(Finding::isError)
                    .filter(finding -> !decked.contains(finding.cell()))
                    .count();
            int changed = repair.cells().size() + decked.size();
            toolbox.say("Changed " + changed + (changed == 1 ? " label. " : " labels. ")
                    + (left == 0
                            ? "Every detail fits."
                            : left + (left == 1 ? " fault needs" : " faults need")
                                    + " more than a label; click one to see what."));
            plan.focus();
        });
    }

    /** Lists, under the findings, the places that an import changed. */
    public void showImport(List<Import.Place> places) {
        imported = places;
        refresh();
    }

    private void addImport() {
        List<Import.Place> here = imported.stream()
                .filter(place -> place.storey() == document.storey())
                .toList();
        if (!here.isEmpty()) {
            Hyperlink dismiss = new Hyperlink("Dismiss");
            dismiss.setOnAction(event -> showImport(List.of()));
            HBox title = new HBox(8, new Label("Changed by the import"), dismiss);
            title.setAlignment(Pos.BASELINE_LEFT);
            rows.getChildren().add(title);
            rows.getChildren()
                    .addAll(here.stream()
                            .limit(MOST_PLACES)
                            .map(place -> {
                                Label row = new Label("○ " + place.what());
                                row.setWrapText(true);
                                row.setMinHeight(USE_PREF_SIZE);
                                row.getStyleClass().addAll("problem", "place");
                                row.setOnMouseClicked(event -> plan.frame(Box.around(place.at(), SURROUNDINGS / 2)));
                                return row;
                            })
                            .toList());
        }
    }

    private void refresh() {
        listed = document.settledFindings();
        heading.setText(listed.isEmpty() ? "Problems" : Finding.tally(listed));
        repairAll.setDisable(listed.stream().noneMatch(Finding::isError));
        rows.getChildren().clear();
        for (int i = 0; i < Math.min(most, listed.size()); i++) {
            rows.getChildren().add(row(listed.get(i), i + 1));
        }
        List<Node> elsewhere = elsewhere();
        if (listed.isEmpty()) {
            rows.getChildren()
                    .add(Form.remark(elsewhere.isEmpty() ? "None: every detail fits." : "None on this storey."));
        } else if (listed.size() > most) {
            Hyperlink more = new Hyperlink("Show more of the other " + (listed.size() - most));
            more.setOnAction(event -> {
                most += PAGE;
                refresh();
            });
            rows.getChildren().add(more);
        }
        rows.getChildren().addAll(elsewhere);
        addImport();
        Library library = document.library();
        checking.run(
                library,
                () -> LibraryCheck.findings(library).stream()
                        .filter(Finding::isError)
                        .toList(),
                errors -> {
                    if (!errors.equals(inLibrary)) {
                        inLibrary = errors;
                        refresh();
                    }
                });
    }

    /** The errors of the other storeys, and those of the library, whose faulty joints give way to derived ones. */
    private List<Node> elsewhere() {
        List<Node> notes = new ArrayList<>();
        for (int i = 0; i < document.project().storeys().size(); i++) {
            int storey = i;
            long errors = storey == document.storey() ? 0 : document.errorsOn(storey);
            if (errors > 0) {
                Hyperlink link = new Hyperlink(errors
                        + (errors == 1 ? " error on " : " errors on ")
                        + document.project().storeys().get(storey).name());
                link.setMnemonicParsing(false);
                link.setOnAction(event -> {
                    toolbox.use(ToolKind.SELECT);
                    document.showStorey(storey);
                    plan.focus();
                });
                notes.add(link);
            }
        }
        inLibrary.forEach(error -> notes.add(Form.remark("In the library, " + error.message())));
        return notes;
    }

    private Node row(Finding finding, int number) {
        Label sign = new Label(finding.isError() ? "▲" + number : "◆");
        sign.getStyleClass().add(finding.isError() ? "error-sign" : "warning-sign");
        sign.setMinWidth(USE_PREF_SIZE);
        Label message = new Label(finding.message());
        message.setWrapText(true);
        message.setMinHeight(USE_PREF_SIZE);
        HBox line = new HBox(6, sign, message);
        line.setOnMouseClicked(event -> show(finding));
        VBox row = new VBox(4, line);
        row.getStyleClass().add("problem");
        if (finding.isError()
                && finding.cell().equals(open)
                && document.selectedIds().equals(List.of(finding.cell()))) {
            row.getStyleClass().add("open");
            row.getChildren().addAll(offers(finding));
        }
        return row;
    }

    private void show(Finding finding) {
        Sketch sketch = document.sketch();
        toolbox.use(ToolKind.SELECT);
        open = finding.cell();
        document.select(
                finding.place() == null
                        ? List.of(finding.cell())
                        : finding.cells().stream()
                                .filter(id -> !(sketch.cell(id).orElse(null) instanceof Face))
                                .toList());
        Box box = Box.around(FaultMarks.place(finding, sketch), 0);
        for (String edge : Fragment.edgesOf(sketch, finding.place() == null ? List.of(finding.cell()) : List.of())) {
            box = box.union(sketch.curve(edge).box());
        }
        plan.frame(box.grown(SURROUNDINGS));
        plan.focus();
        refresh();
    }

    private List<Node> offers(Finding finding) {
        Usage usage = document.drawing().usage();
        Cell cell = document.sketch().cell(finding.cell()).orElseThrow();
        if (cell instanceof Face face && usage.label(cell.id()).isSound()) {
            return List.of(
                    face.floor() == null && face.roof() == null
                            ? Form.remark("No repair: the library lacks the slab, or its joint.")
                            : offer(new Repair("Make its floor and roof automatic", List.of(face.decked(null, null)))));
        }
        Repairs repairs = new Repairs(usage);
        List<Repair> offered =
                cell instanceof Opening opening && usage.label(cell.id()).isSound()
                        ? Clearance.repair(document.drawing(), opening).stream().toList()
                        : repairs.of(cell.id());
        if (offered.isEmpty()) {
            return List.of(Form.remark(
                    finding.rule() == Rule.MISFIT
                            ? "No label mends this: the sketch has to change."
                            : "No repair. " + repairs.lack(cell.id())));
        }
        return offered.stream().map(this::offer).toList();
    }

    private Node offer(Repair repair) {
        Button button = new Button(repair.description());
        button.getStyleClass().add("repair");
        button.setMnemonicParsing(false);
        button.setWrapText(true);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setMinHeight(USE_PREF_SIZE);
        button.setOnMouseEntered(event -> toolbox.guarded(() -> document.preview(repair::apply)));
        button.setOnMouseExited(event -> document.endPreview());
        button.setOnAction(event -> {
            toolbox.guarded(() -> document.edit("Repair", repair::apply));
            plan.focus();
        });
        return button;
    }
}
