package poche.views.building;

import atlantafx.base.theme.Styles;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import org.kordamp.ikonli.feather.Feather;
import poche.model.library.Material;
import poche.views.panel.Icon;

/** The controls that isolate a storey, hide materials and cut the building. */
final class PeelingBar extends FlowPane {
    private final ComboBox<String> storey = new ComboBox<>();
    private final MenuButton materials = new MenuButton("Materials");
    private final ComboBox<String> plane = new ComboBox<>(FXCollections.observableArrayList(
            "No cut", "Cut the top", "Cut the south", "Cut the north", "Cut the west", "Cut the east"));
    private final Slider share = new Slider(0, 1, Peeling.NONE.share());
    private final Set<String> hidden = new HashSet<>();
    private final Runnable changed;
    private List<Material> listed = List.of();

    PeelingBar(Runnable changed, Runnable fit) {
        super(4, 4);
        this.changed = changed;
        Button whole = new Button("", Icon.of(Feather.MAXIMIZE));
        whole.setTooltip(new Tooltip("Zoom to fit"));
        whole.setOnAction(event -> fit.run());
        storey.setId("isolate");
        materials.setId("materials");
        plane.setId("plane");
        plane.getSelectionModel().selectFirst();
        share.setPrefWidth(90);
        share.setBlockIncrement(0.02);
        share.disableProperty()
                .bind(plane.getSelectionModel().selectedIndexProperty().isEqualTo(0));
        storey.setOnAction(event -> changed.run());
        plane.setOnAction(event -> changed.run());
        share.valueProperty().addListener((property, before, now) -> changed.run());
        setPadding(new Insets(4));
        getChildren().addAll(storey, materials, plane, share, whole);
        getChildren().forEach(control -> {
            control.setFocusTraversable(false);
            control.getStyleClass().add(Styles.SMALL);
        });
    }

    Peeling peeling() {
        return new Peeling(
                storey.getSelectionModel().getSelectedIndex() - 1,
                Set.copyOf(hidden),
                List.of(Peeling.Plane.values()).get(plane.getSelectionModel().getSelectedIndex()),
                share.getValue());
    }

    void offer(List<String> storeys, List<Material> used) {
        List<String> names =
                Stream.concat(Stream.of("All storeys"), storeys.stream()).toList();
        if (!names.equals(storey.getItems())) {
            storey.getItems().setAll(names);
            storey.getSelectionModel().selectFirst();
        }
        if (!used.equals(listed)) {
            listed = used;
            materials.getItems().setAll(used.stream().map(this::tick).toList());
        }
    }

    private MenuItem tick(Material material) {
        CheckBox box = new CheckBox(material.name());
        box.setMnemonicParsing(false);
        box.setSelected(!hidden.contains(material.id()));
        box.setOnAction(event -> {
            if (!hidden.remove(material.id())) {
                hidden.add(material.id());
            }
            changed.run();
        });
        return new CustomMenuItem(box, false);
    }
}
