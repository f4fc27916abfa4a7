package poche.views.library;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.FlowPane;
import org.jspecify.annotations.Nullable;
import poche.model.library.Detail;
import poche.model.sheet.Units;
import poche.model.sketch.EditException;
import poche.views.panel.Form;

/** The kinds of field that the pages share, on one form. */
final class Fields {
    private final Shelf shelf;
    private final Form form;

    Fields(Shelf shelf) {
        this.shelf = shelf;
        this.form = new Form(shelf::guarded);
    }

    Form form() {
        return form;
    }

    /** The name and the id of the open entry. */
    void identity() {
        Supplier<String> name = () -> shelf.key().orElseThrow().material()
                ? shelf.material().name()
                : shelf.detail().name();
        form.text("Name", name, shelf::name);
        form.text("Id", () -> shelf.key().orElseThrow().id(), id -> shelf.rename(id.strip(), name.get()));
    }

    void length(String name, DoubleSupplier value, double least, double most, DoubleConsumer change) {
        form.text(name, () -> shown(value.getAsDouble()), typed -> change.accept(length(typed, least, most)));
    }

    void number(String name, DoubleSupplier value, double least, double most, DoubleConsumer change) {
        form.text(name, () -> Units.plain(value.getAsDouble(), 3), typed -> change.accept(number(typed, least, most)));
    }

    <T extends Enum<T>> void constant(String name, T[] values, Supplier<T> value, Consumer<T> change) {
        Map<T, String> options = new LinkedHashMap<>();
        Stream.of(values)
                .forEach(each -> options.put(
                        each,
                        each.name().charAt(0)
                                + each.name()
                                        .substring(1)
                                        .toLowerCase(Locale.ROOT)
                                        .replace('_', ' ')));
        form.choice(name, () -> options, () -> Optional.of(value.get()), change);
    }

    /** With a word for having none, that is offered too, as the empty id. */
    void material(String name, @Nullable String none, Supplier<String> value, Consumer<String> change) {
        form.choice(
                name,
                () -> {
                    Map<String, String> options = new LinkedHashMap<>(none == null ? Map.of() : Map.of("", none));
                    shelf.library().materials().forEach(material -> options.put(material.id(), material.name()));
                    return options;
                },
                () -> Optional.of(value.get()),
                change);
    }

    /** A box to tick for each of some details. Those that stay ticked keep their order. */
    void ticks(
            String name,
            Supplier<List<? extends Detail>> options,
            Supplier<List<String>> ticked,
            Consumer<List<String>> change) {
        FlowPane boxes = new FlowPane(12, 5);
        boxes.setPrefWrapLength(200);
        form.row(name, boxes, () -> {
            List<? extends Detail> details = options.get();
            List<String> key = details.stream()
                    .map(detail -> detail.id() + '\n' + detail.name())
                    .toList();
            if (!key.equals(boxes.getUserData())) {
                boxes.setUserData(key);
                boxes.getChildren()
                        .setAll(details.stream()
                                .map(detail -> tick(detail, ticked, change))
                                .toList());
            }
            IntStream.range(0, details.size())
                    .forEach(i -> ((CheckBox) boxes.getChildren().get(i))
                            .setSelected(ticked.get().contains(details.get(i).id())));
        });
    }

    /** A membrane is too thin for sixteenths of an inch. */
    String shown(double length) {
        Units units = shelf.settings().units();
        return units == Units.METRIC || (length != 0 && Math.abs(length) < 1.5)
                ? Units.plain(length, 2) + (units == Units.METRIC ? "" : " mm")
                : units.length(length);
    }

    double length(String typed, double least, double most) {
        double length = shelf.settings()
                .units()
                .parse(typed)
                .orElseThrow(() ->
                        new EditException("\"" + typed + "\" is not a length. Type it like 175, 12.5 or 5 1/2\"."));
        return within(length, least, most, " mm");
    }

    static double number(String typed, double least, double most) {
        return within(
                Units.number(typed).orElseThrow(() -> new EditException("\"" + typed + "\" is not a number.")),
                least,
                most,
                "");
    }

    private static double within(double value, double least, double most, String unit) {
        if (value < least || value > most) {
            throw new EditException(
                    "That must be from " + Units.plain(least, 3) + " to " + Units.plain(most, 3) + unit + ".");
        }
        return value + 0.0;
    }

    private CheckBox tick(Detail detail, Supplier<List<String>> ticked, Consumer<List<String>> change) {
        CheckBox box = new CheckBox(detail.name());
        box.setMnemonicParsing(false);
        box.setOnAction(event -> shelf.guarded(() -> change.accept(Stream.concat(
                        ticked.get().stream().filter(id -> !id.equals(detail.id())),
                        box.isSelected() ? Stream.of(detail.id()) : Stream.empty())
                .toList())));
        return box;
    }
}
