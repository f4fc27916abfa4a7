package poche.views.library;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import poche.model.geometry.Tolerance;
import poche.model.library.Layer;
import poche.model.library.Material;
import poche.model.sheet.Units;
import poche.model.sketch.EditException;
import poche.views.panel.Form;
import poche.views.panel.Icon;

/** The layers of a wall or a casing, a row each. */
final class LayerTable extends GridPane {
    /** Where the layers are, and how they are changed. */
    record Layers(
            Supplier<List<Layer>> get,
            Consumer<List<Layer>> replace,
            BiConsumer<Integer, Layer> insert,
            IntConsumer remove) {
        /** Layers that nothing else depends on. */
        static Layers plain(Supplier<List<Layer>> get, Consumer<List<Layer>> replace) {
            return new Layers(
                    get,
                    replace,
                    (index, layer) -> replace.accept(Stream.of(
                                    get.get().subList(0, index),
                                    List.of(layer),
                                    get.get().subList(index, get.get().size()))
                            .flatMap(List::stream)
                            .toList()),
                    index -> replace.accept(IntStream.range(0, get.get().size())
                            .filter(i -> i != index)
                            .mapToObj(get.get()::get)
                            .toList()));
        }
    }

    private final Shelf shelf;
    private final boolean ofWall;
    private final Layers layers;
    private final List<Form> rows = new ArrayList<>();
    private int shown = -1;

    LayerTable(Shelf shelf, boolean ofWall, Layers layers) {
        this.shelf = shelf;
        this.ofWall = ofWall;
        this.layers = layers;
        getStyleClass().add("form");
    }

    void refresh() {
        int count = layers.get().get().size();
        if (count != shown) {
            shown = count;
            getChildren().clear();
            rows.clear();
            IntStream.range(0, count).forEach(this::addLayer);
            Button add = new Button("Add layer", Icon.of(Feather.PLUS));
            add.setId("add-layer");
            add.setOnAction(event -> shelf.guarded(() -> insert(count)));
            add(add, 1, count + 1);
        }
        rows.forEach(Form::refresh);
    }

    private void addLayer(int index) {
        Fields fields = new Fields(shelf);
        Supplier<Layer> it = () -> layers.get().get().get(index);
        Consumer<Layer> set = layer -> rearrange(all -> all.set(index, layer));
        fields.material(
                "Material",
                null,
                () -> it.get().material(),
                material -> set.accept(it.get().of(material, it.get().studs())));
        fields.length(
                "Thickness",
                () -> it.get().thickness(),
                Tolerance.THINNEST_LAYER,
                Tolerance.THICKEST_LAYER,
                thickness -> set.accept(it.get().sized(thickness)));
        fields.number(
                "Priority",
                () -> it.get().priority(),
                0,
                100,
                priority -> set.accept(
                        it.get().ranked((int) Math.round(priority), it.get().core())));
        if (ofWall) {
            addWallFields(fields, it, set);
        }
        layOut(fields, index);
    }

    private static void addWallFields(Fields fields, Supplier<Layer> it, Consumer<Layer> set) {
        Supplier<Optional<Layer.Studs>> studs =
                () -> Optional.ofNullable(it.get().studs());
        fields.form()
                .tick(
                        "Core",
                        () -> it.get().core(),
                        core -> set.accept(it.get().ranked(it.get().priority(), core)));
        fields.material(
                "Studs",
                "None",
                () -> studs.get().map(Layer.Studs::material).orElse(""),
                material -> set.accept(it.get()
                        .of(
                                it.get().material(),
                                material.isEmpty()
                                        ? null
                                        : new Layer.Studs(
                                                material,
                                                studs.get()
                                                        .map(Layer.Studs::percent)
                                                        .orElse(15.0)))));
        fields.form()
                .text(
                        "Studs %",
                        () -> studs.get()
                                .map(each -> Units.plain(each.percent(), 1))
                                .orElse(""),
                        typed -> set.accept(it.get()
                                .of(
                                        it.get().material(),
                                        new Layer.Studs(
                                                studs.get()
                                                        .orElseThrow(() ->
                                                                new EditException("Choose the studs' material first."))
                                                        .material(),
                                                Fields.number(typed, 0, 100)))));
    }

    /** The fields are made as a form's, and then laid out along a row, under their names. */
    private void layOut(Fields fields, int index) {
        List<Node> cells = List.copyOf(fields.form().getChildren());
        add(new Label(Integer.toString(index + 1)), 0, index + 1);
        for (int i = 0; i < cells.size(); i += 2) {
            Node control = cells.get(i + 1);
            control.setId(control.getId() + "-" + (index + 1));
            if (control instanceof ComboBox<?> box) {
                box.setPrefWidth(i == 0 ? 200 : 140);
            }
            if (index == 0) {
                add(cells.get(i), i / 2 + 1, 0);
            }
            add(control, i / 2 + 1, index + 1);
        }
        add(
                new HBox(
                        button(
                                Feather.ARROW_UP,
                                "Move up",
                                index > 0,
                                () -> rearrange(all -> Collections.swap(all, index, index - 1))),
                        button(
                                Feather.ARROW_DOWN,
                                "Move down",
                                index < shown - 1,
                                () -> rearrange(all -> Collections.swap(all, index, index + 1))),
                        button(Feather.PLUS, "Insert a layer above", true, () -> insert(index)),
                        button(
                                Feather.X,
                                "Remove this layer",
                                true,
                                () -> layers.remove().accept(index))),
                cells.size() / 2 + 1,
                index + 1);
        rows.add(fields.form());
    }

    private void insert(int index) {
        List<Material> materials = shelf.library().materials();
        if (shown == Layer.MOST || materials.isEmpty()) {
            throw new EditException(
                    materials.isEmpty()
                            ? "A layer needs a material. Add one first."
                            : "There can be at most " + Layer.MOST + " layers.");
        }
        layers.insert()
                .accept(index, new Layer(materials.get(shown % materials.size()).id(), 15, 10, false));
    }

    private void rearrange(Consumer<List<Layer>> change) {
        List<Layer> all = new ArrayList<>(layers.get().get());
        change.accept(all);
        layers.replace().accept(all);
    }

    private Button button(Feather glyph, String tip, boolean enabled, Runnable action) {
        Button button = new Button("", Icon.of(glyph));
        button.setTooltip(new Tooltip(tip));
        button.setAccessibleText(tip);
        button.setDisable(!enabled);
        button.getStyleClass().addAll(Styles.FLAT, "small-icon");
        button.setOnAction(event -> shelf.guarded(action));
        return button;
    }
}
