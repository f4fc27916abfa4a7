package poche.views.sheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import poche.model.building.Paper;
import poche.model.building.Project;
import poche.model.building.SheetSetup;
import poche.model.building.Storey;
import poche.model.format.exchange.Export;
import poche.model.sheet.DoesNotFit;
import poche.model.sheet.Sheet;
import poche.model.sheet.SheetSet;
import poche.model.sheet.Units;
import poche.model.sketch.EditException;
import poche.views.document.Document;
import poche.views.panel.Form;
import poche.views.panel.Later;
import poche.views.viewport.Settings;
import poche.views.viewport.Zoomable;

/** The choices of an export beside a preview of each sheet. The paper, the scale and the title block are the project's. */
public final class ExportView extends HBox {
    private record Made(List<Sheet> sheets, @Nullable DoesNotFit misfit) {}

    private final Document document;
    private final Label notice = Form.remark("");
    private final Form form = new Form(this::guarded);
    private final Zoomable canvas = new Zoomable(new Settings());
    private final VBox offers = new VBox(6);
    private final Later making = new Later();
    private final Later recording = new Later();
    private Export format = Export.PDF;
    private String storey = "";
    private List<Sheet> sheets = List.of();
    private String sheet = "";
    private int dpi = Export.USUAL_DPI;

    public ExportView(Document document) {
        super(14);
        this.document = document;
        form.choice(
                "Format",
                () -> named(Stream.of(Export.values()), Export::title),
                () -> Optional.of(format),
                chosen -> format = chosen);
        form.choice(
                "Storey",
                () -> named(
                        Stream.concat(
                                Stream.of(""),
                                document.project().storeys().stream().map(Storey::name)),
                        name -> name.isEmpty() ? "All" : name),
                () -> Optional.of(storey),
                name -> storey = name);
        form.choice(
                "Sheet",
                () -> named(
                        sheets.stream().map(Sheet::number),
                        number -> number + "  "
                                + sheets.stream()
                                        .filter(each -> each.number().equals(number))
                                        .findFirst()
                                        .orElseThrow()
                                        .title()),
                () -> shown().map(Sheet::number),
                number -> sheet = number);
        addSetupFields();
        form.heading("Title block");
        for (SheetSetup.Field field : SheetSetup.Field.values()) {
            form.text(
                    field.name().charAt(0) + field.name().substring(1).toLowerCase(Locale.ROOT),
                    () -> setup().get(field),
                    text -> set(setup().with(field, text.strip())));
        }
        form.setPrefWidth(290);
        form.setMinWidth(290);
        // Enter hands over a field's text, and does not export.
        form.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
            }
        });
        canvas.setPrefSize(760, 520);
        canvas.getStyleClass().add("desk");
        offers.setAlignment(Pos.CENTER);
        offers.setPickOnBounds(false);
        VBox preview = new VBox(4, new StackPane(canvas, offers), notice);
        VBox.setVgrow(preview.getChildren().get(0), Priority.ALWAYS);
        setHgrow(preview, Priority.ALWAYS);
        getChildren().addAll(form, preview);
        refresh();
    }

    private void addSetupFields() {
        form.choice(
                "Paper",
                () -> named(
                        Stream.concat(Stream.of(""), Paper.SIZES.stream().map(Paper::name)),
                        name -> name.isEmpty() ? "Smallest that fits" : name),
                () -> Optional.of(
                        Optional.ofNullable(setup().paper()).map(Paper::name).orElse("")),
                name -> set(setup().on(Paper.named(name).orElse(null), setup().scale())));
        form.choice(
                "Scale",
                () -> named(
                        Stream.of(Stream.of(0.0), SheetSet.scales(setup()).stream(), Stream.ofNullable(setup().scale()))
                                .flatMap(scales -> scales)
                                .sorted(),
                        scale -> scale == 0 ? "Automatic" : "1:" + Units.plain(scale, 2)),
                () -> Optional.of(Objects.requireNonNullElse(setup().scale(), 0.0)),
                scale -> set(setup().on(setup().paper(), scale == 0 ? null : scale)));
        form.choice(
                "PNG",
                () -> named(Stream.of(72, 100, 150, 200, 300, 600), each -> each + " dpi"),
                () -> Optional.of(dpi),
                chosen -> dpi = chosen);
        form.tick("In feet", () -> setup().imperial(), feet -> set(setup().showing(setup().north(), feet)));
        form.text(
                "North",
                () -> Units.plain(setup().north(), 2) + "°",
                typed -> set(setup().showing(angle(typed), setup().imperial())));
    }

    private static double angle(String typed) {
        return Units.number(typed)
                        .orElseThrow(() -> new EditException("\"" + typed
                                + "\" is not an angle. Type how far north is turned to the left, like 30."))
                % 360;
    }

    public Export format() {
        return format;
    }

    /** Any thread may ask for the request, on a copy of the project as it is now. */
    public Supplier<Export.Request> request() {
        Supplier<Project> copy = document.snapshot();
        String only = storey.isEmpty() ? null : storey;
        String number = format == Export.PDF ? null : shown().map(Sheet::number).orElse(null);
        int resolution = dpi;
        return () -> new Export.Request(copy.get(), only, number, resolution);
    }

    private void refresh() {
        form.refresh();
        Supplier<Export.Request> request = request();
        making.run(
                List.of(setup(), storey),
                () -> {
                    try {
                        return new Made(request.get().set().sheets(false), null);
                    } catch (DoesNotFit tooLarge) {
                        return new Made(List.of(), tooLarge);
                    }
                },
                this::made);
        shown().ifPresent(each -> recording.run(each, () -> new Recording(each), made -> made.showIn(canvas)));
    }

    private void made(Made made) {
        sheets = made.sheets();
        offers.getChildren().clear();
        if (made.misfit() != null) {
            canvas.show(easel -> {});
            offers.getChildren().add(new Label(made.misfit().getMessage()));
            for (SheetSetup offer : made.misfit().offers()) {
                Button button = new Button("Use " + DoesNotFit.words(offer));
                button.setOnAction(event -> guarded(() -> set(offer)));
                offers.getChildren().add(button);
            }
        }
        refresh();
    }

    private Optional<Sheet> shown() {
        return sheets.stream()
                .filter(each -> each.number().equals(sheet))
                .findFirst()
                .or(() -> sheets.stream().findFirst());
    }

    private SheetSetup setup() {
        return document.project().setup();
    }

    private void set(SheetSetup setup) {
        document.change("Set up sheets", document.project().with(setup));
    }

    private void guarded(Runnable action) {
        notice.setText("");
        try {
            action.run();
        } catch (EditException refused) {
            notice.setText(refused.getMessage());
        }
        refresh();
    }

    private static <T> Map<T, String> named(Stream<T> values, Function<T, String> name) {
        return values.collect(Collectors.toMap(value -> value, name, (a, b) -> a, LinkedHashMap::new));
    }
}
