package poche.views.analysis;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import poche.model.analysis.Analysis;
import poche.model.building.Building;
import poche.model.building.Project;
import poche.model.building.Storey;
import poche.views.building.LiveBuilding;
import poche.views.document.Document;
import poche.views.panel.Background;
import poche.views.panel.Form;
import poche.views.panel.Icon;
import poche.views.viewport.PlanView;
import poche.views.viewport.Settings;

/** Shows one report as a table, and keeps it up to date. A query is only run on request. */
public final class AnalysisView extends VBox implements LiveBuilding.View {
    /** What can be shown. */
    public enum Topic {
        QUERY("Query"),
        LAYOUT("Use zones"),
        ROUTES("Routes and daylight"),
        ENVELOPE("Envelope"),
        GROUPS("Flats and zones");

        private final String title;

        Topic(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    private final Document document;
    private final Settings settings;
    private final PlanView plan;
    private final Background background;
    private final ComboBox<String> topics = new ComboBox<>(FXCollections.observableArrayList(
            Stream.of(Topic.values()).map(Topic::title).toList()));
    private final TextField sql =
            new TextField(QueryReport.READY.values().iterator().next());
    private final HBox asking = new HBox(6);
    private final Label remark = Form.remark("");
    private final TableView<Integer> table = new TableView<>();
    private volatile Topic topic = Topic.QUERY;
    private Report report = Report.saying("");

    /** The consumer is told of each topic that is chosen here, and of null when the panel is to close. */
    public AnalysisView(
            Document document,
            Settings settings,
            PlanView plan,
            Background background,
            Consumer<@Nullable Topic> chosen) {
        super(4);
        this.document = document;
        this.settings = settings;
        this.plan = plan;
        this.background = background;
        MenuButton ready = new MenuButton("Ready");
        QueryReport.READY.forEach((name, text) -> {
            MenuItem item = new MenuItem(name);
            item.setOnAction(event -> {
                sql.setText(text);
                run();
            });
            ready.getItems().add(item);
        });
        Button run = new Button("Run");
        Button close = new Button("", Icon.of(Feather.X));
        run.setOnAction(event -> run());
        sql.addEventHandler(ActionEvent.ACTION, event -> run());
        close.setOnAction(event -> chosen.accept(null));
        topics.setOnAction(event -> Stream.of(Topic.values())
                .filter(each -> each != topic && each.title().equals(topics.getValue()))
                .forEach(chosen));
        table.getSelectionModel()
                .selectedItemProperty()
                .addListener((property, before, row) -> Optional.ofNullable(row)
                        .filter(index -> index < report.cells().size())
                        .ifPresent(this::select));
        sql.setId("sql");
        table.setId("report");
        remark.setId("report-remark");
        close.getStyleClass().add(Styles.FLAT);
        table.getStyleClass().add(Styles.DENSE);
        table.setFixedCellSize(24);
        table.setPlaceholder(new Label(""));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_LAST_COLUMN);
        Stream.of(topics, ready, run, close).forEach(control -> control.setMinWidth(USE_PREF_SIZE));
        HBox.setHgrow(sql, Priority.ALWAYS);
        HBox.setHgrow(asking, Priority.ALWAYS);
        setVgrow(table, Priority.ALWAYS);
        asking.getChildren().addAll(sql, run, ready);
        setPadding(new Insets(4));
        getStyleClass().add("beside-plan");
        getChildren().addAll(new HBox(6, topics, asking, close), remark, table);
    }

    public void open(Topic next) {
        topic = next;
        topics.setValue(next.title());
        asking.setVisible(next == Topic.QUERY);
        show(Report.saying(
                next == Topic.QUERY
                        ? "One SELECT on rooms, walls, slabs, openings, elements, CELLS, BD or COORD. Enter runs it."
                        : "Working…"));
    }

    @Override
    public Runnable prepare(Analysis analysis) {
        Topic asked = topic;
        Report made =
                switch (asked) {
                    case QUERY -> null;
                    case ROUTES -> RoutesReport.of(analysis, settings.units());
                    case LAYOUT -> LayoutReport.of(analysis);
                    case ENVELOPE -> EnvelopeReport.of(analysis);
                    case GROUPS -> GroupsReport.of(analysis.building(), settings.units());
                };
        return () -> Optional.ofNullable(made).filter(each -> asked == topic).ifPresent(this::show);
    }

    private void run() {
        Supplier<Project> snapshot = document.snapshot();
        String text = sql.getText();
        background.run(
                "Running the query",
                () -> QueryReport.of(new Building(snapshot.get().plans()), text),
                this::show);
    }

    private void show(Report next) {
        table.getItems().clear();
        report = next;
        remark.setText(next.remark());
        table.getColumns()
                .setAll(IntStream.range(0, next.columns().size())
                        .mapToObj(index -> {
                            TableColumn<Integer, String> column =
                                    new TableColumn<>(next.columns().get(index));
                            column.setCellValueFactory(row -> new SimpleStringProperty(
                                    next.rows().get(row.getValue()).get(index)));
                            column.setSortable(false);
                            column.setPrefWidth(Math.min(
                                    260,
                                    24
                                            + 8
                                                    * Stream.concat(
                                                                    Stream.of(next.columns()),
                                                                    next.rows().stream()
                                                                            .limit(100))
                                                            .mapToInt(row -> row.get(index)
                                                                    .length())
                                                            .max()
                                                            .orElse(0)));
                            return column;
                        })
                        .toList());
        table.getItems().setAll(IntStream.range(0, next.rows().size()).boxed().toList());
        plan.lay(easel -> next.overlay().accept(easel, document));
    }

    /** Goes to the storey that has the row's first cell. */
    private void select(int row) {
        List<String> ids = report.cells().get(row).lines().toList();
        List<Storey> storeys = document.project().storeys();
        ids.stream()
                .limit(1)
                .flatMap(id -> IntStream.range(0, storeys.size())
                        .boxed()
                        .filter(i -> storeys.get(i).sketch().has(id)
                                || storeys.get(i).marks().stream()
                                        .anyMatch(mark -> mark.id().equals(id))))
                .findFirst()
                .ifPresent(document::showStorey);
        document.select(ids);
    }
}
