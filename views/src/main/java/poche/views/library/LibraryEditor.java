package poche.views.library;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import poche.model.library.Library;
import poche.model.usage.Finding;
import poche.model.usage.LibraryCheck;
import poche.views.panel.Form;
import poche.views.panel.Icon;
import poche.views.panel.Later;
import poche.views.viewport.Camera;
import poche.views.viewport.Handler;
import poche.views.viewport.Showing;
import poche.views.viewport.Viewport;

/** The list of entries, the page of the open one, the index space, and the library's findings. */
public final class LibraryEditor extends BorderPane {
    private static final PseudoClass NOTICE = PseudoClass.getPseudoClass("notice");

    private final Shelf shelf;
    private final Contents contents;
    private final Tab entry = new Tab("Detail");
    private final Tab index = new Tab("What meets what");
    private final TabPane tabs = new TabPane(entry, index);
    private final IndexDiagram diagram;
    private final MeetingMatrix matrix;
    private final VBox findings = new VBox();
    private final Label status = new Label();
    private final Label effect = Form.remark("");
    private final List<Button> forEntry = new ArrayList<>();
    private final Later checking = new Later();
    private @Nullable Page page;
    private int openings = -1;

    /** The predicate asks a question, with its consequences. */
    public LibraryEditor(Shelf shelf, BiPredicate<String, String> confirm) {
        this.shelf = shelf;
        contents = new Contents(shelf);
        diagram = new IndexDiagram(shelf);
        matrix = new MeetingMatrix(shelf);
        contents.getChildren().add(0, buttons(new Housekeeping(shelf, confirm)));
        contents.setMinWidth(235);
        contents.setPrefWidth(235);
        SplitPane both = new SplitPane(diagram, matrix);
        both.setDividerPositions(0.6);
        index.setContent(both);
        index.setId("index-tab");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
        index.setOnSelectionChanged(event -> refresh());
        ScrollPane found = new ScrollPane(findings);
        found.setFitToWidth(true);
        found.setMaxHeight(110);
        found.getStyleClass().add("findings");
        status.setMaxWidth(Double.MAX_VALUE);
        status.setWrapText(true);
        status.setMinHeight(USE_PREF_SIZE);
        status.getStyleClass().add("status-bar");
        setLeft(contents);
        HBox.setHgrow(found, Priority.ALWAYS);
        SplitPane middle = new SplitPane(tabs);
        setCenter(new BorderPane(middle, null, null, new HBox(found, planLine(middle)), null));
        setBottom(status);
        shelf.listen(this::refresh);
        refresh();
    }

    /** Says how the plan fares, and can show it beside the page. */
    private HBox planLine(SplitPane middle) {
        Camera camera = new Camera();
        Viewport plan = new Viewport(shelf.document(), camera, shelf.settings(), new Handler() {});
        plan.show(Showing.DRAWING);
        CheckBox shown = new CheckBox("Show the plan");
        shown.setOnAction(event -> {
            middle.getItems().setAll(shown.isSelected() ? List.of(tabs, plan) : List.of(tabs));
            middle.setDividerPositions(0.68);
            camera.show(shelf.document().figures().bounds(), 0.32 * middle.getWidth(), middle.getHeight());
        });
        HBox line = new HBox(12, effect, shown);
        line.setAlignment(Pos.CENTER_RIGHT);
        line.setMinWidth(USE_PREF_SIZE);
        line.getStyleClass().add("findings");
        return line;
    }

    private HBox buttons(Housekeeping housekeeping) {
        MenuButton add = new MenuButton("Add");
        add.setId("add");
        new Starters(shelf).all().forEach((name, start) -> {
            if (List.of("Corner", "Joint rule").contains(name)) {
                add.getItems().add(new SeparatorMenuItem());
            }
            MenuItem item = new MenuItem(name);
            item.setOnAction(event -> shelf.guarded(start));
            add.getItems().add(item);
        });
        add.setMinWidth(USE_PREF_SIZE);
        HBox row = new HBox(
                add,
                button("duplicate", Feather.COPY, "Duplicate", housekeeping::duplicate),
                button(
                        "earlier",
                        Feather.ARROW_UP,
                        "Move up: automatic labels try it sooner",
                        () -> housekeeping.move(-1)),
                button("later", Feather.ARROW_DOWN, "Move down", () -> housekeeping.move(1)),
                button("remove", Feather.TRASH_2, "Delete", housekeeping::delete));
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    private Button button(String id, Feather glyph, String tip, Runnable action) {
        Button button = new Button("", Icon.of(glyph));
        button.setId(id);
        button.setTooltip(new Tooltip(tip));
        button.setAccessibleText(tip);
        button.getStyleClass().addAll(Styles.FLAT, "small-icon");
        button.setOnAction(event -> shelf.guarded(action));
        forEntry.add(button);
        return button;
    }

    private void refresh() {
        if (page == null || openings != shelf.openings()) {
            openings = shelf.openings();
            page = Pages.of(shelf);
            entry.setContent(page.node());
            tabs.getSelectionModel().select(entry);
            contents.focus();
        }
        page.refresh();
        contents.refresh();
        if (index.isSelected()) {
            diagram.refresh();
            matrix.refresh();
        }
        forEntry.forEach(button -> button.setDisable(shelf.key().isEmpty()));
        String prompt = index.isSelected()
                ? "Click an arrow for the links behind it, or a square to open or start that joint."
                : page.prompt();
        status.setText(shelf.notice().isEmpty() ? prompt : shelf.notice());
        status.pseudoClassStateChanged(NOTICE, !shelf.notice().isEmpty());
        effect.setText("Plan: "
                + Finding.tally(shelf.document().settledFindings()).toLowerCase(Locale.ROOT) + ", "
                + shelf.settings().units().area(shelf.document().drawing().netArea()));
        Library library = shelf.library();
        checking.run(library, () -> LibraryCheck.findings(library), this::list);
    }

    private void list(List<Finding> found) {
        findings.getChildren()
                .setAll(found.stream()
                        .map(finding -> {
                            Label sign = new Label(finding.isError() ? "▲" : "◆");
                            sign.getStyleClass().add(finding.isError() ? "error-sign" : "warning-sign");
                            Label row = new Label(finding.message(), sign);
                            row.setWrapText(true);
                            row.setMaxWidth(Double.MAX_VALUE);
                            row.getStyleClass().add("problem");
                            row.setOnMouseClicked(event -> shelf.openDetail(finding.cell()));
                            return row;
                        })
                        .toList());
        if (found.isEmpty()) {
            findings.getChildren().add(Form.remark("The library is sound."));
        }
    }
}
