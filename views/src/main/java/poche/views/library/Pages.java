package poche.views.library;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.ColorPicker;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import poche.model.building.Specimen;
import poche.model.geometry.Tolerance;
import poche.model.library.Barrier;
import poche.model.library.Column;
import poche.model.library.Hatch;
import poche.model.library.Joinery;
import poche.model.library.JointRule;
import poche.model.library.Library;
import poche.model.library.Material;
import poche.model.library.Space;
import poche.model.library.UValue;
import poche.model.library.Wall;
import poche.model.library.joint.Relayering;
import poche.model.sheet.Units;
import poche.model.sketch.EditException;
import poche.model.sketch.Opening;
import poche.views.panel.Form;

/** Makes the page of whichever entry is open. */
final class Pages {
    private final Shelf shelf;
    private final Fields fields;
    private final Form form;

    private Pages(Shelf shelf) {
        this.shelf = shelf;
        this.fields = new Fields(shelf);
        this.form = fields.form();
    }

    static Page of(Shelf shelf) {
        Pages pages = new Pages(shelf);
        if (shelf.key().isEmpty()) {
            return pages.library();
        }
        pages.fields.identity();
        if (shelf.key().orElseThrow().material()) {
            return pages.material();
        }
        return switch (Group.of(shelf.detail(), shelf.library())) {
            case SPACES -> pages.space();
            case WALLS, SLABS -> pages.wall();
            case DOORS, WINDOWS -> pages.joinery();
            case COLUMNS -> pages.column();
            case ITEMS -> pages.page(null, ItemPage.fill(pages.fields, shelf));
            case JOINTS, JAMBS -> new JointPage(shelf);
            case RULES -> pages.rule();
        };
    }

    private Page library() {
        form.text(
                "Name",
                () -> shelf.library().name(),
                name -> shelf.change("Name library", shelf.library().named(name.isBlank() ? "Library" : name.strip())));
        form.fact(
                "Holds",
                () -> shelf.library().materials().size() + " materials and "
                        + shelf.library().details().size() + " details");
        form.explain(
                "This is the project's own library, so the plan follows each change. To start from nothing, add two spaces, a material, a wall and a joint rule. An automatic label takes the first detail in the list that fits.");
        return new FormPage(shelf, form, Optional::empty, null, "Choose an entry on the left, or add one.");
    }

    private Page material() {
        Supplier<Material> it = shelf::material;
        ColorPicker picker = new ColorPicker();
        picker.setOnAction(event -> shelf.guarded(() -> shelf.put(it.get()
                .drawn(
                        Integer.parseInt(picker.getValue().toString().substring(2, 8), 16),
                        it.get().hatch(),
                        it.get().weight()))));
        form.row(
                "Colour",
                picker,
                () -> picker.setValue(Color.web(String.format("#%06x", it.get().colour()))));
        fields.constant(
                "Hatch",
                Hatch.values(),
                () -> it.get().hatch(),
                hatch -> shelf.put(it.get()
                        .drawn(
                                it.get().colour(),
                                hatch,
                                hatch == Hatch.MEMBRANE
                                        ? Math.max(0.35, it.get().weight())
                                        : it.get().weight())));
        fields.number(
                "Line weight",
                () -> it.get().weight(),
                Material.LIGHTEST,
                Material.HEAVIEST,
                weight -> shelf.put(it.get().drawn(it.get().colour(), it.get().hatch(), weight)));
        form.text(
                "Conductivity",
                () -> Optional.ofNullable(it.get().conductivity())
                        .map(value -> Units.plain(value, 4))
                        .orElse(""),
                typed -> shelf.put(it.get()
                        .conducting(
                                typed.isBlank()
                                        ? null
                                        : Fields.number(typed, Material.LEAST_CONDUCTIVITY, Material.MOST_CONDUCTIVITY),
                                it.get().air())));
        fields.constant(
                "Air space",
                Material.Air.values(),
                () -> it.get().air(),
                air -> shelf.put(it.get().conducting(it.get().conductivity(), air)));
        enclosure(it);
        form.explain(
                "Line weight is millimetres on paper, and conductivity W/(m·K). A membrane is drawn as a line in its colour.");
        return new FormPage(
                shelf,
                form,
                () -> Optional.of(Specimen.of(it.get())),
                null,
                "A material is shared by all details that use it.");
    }

    private void enclosure(Supplier<Material> it) {
        for (Barrier barrier : Barrier.values()) {
            form.tick(
                    barrier == Barrier.AIR ? "Airtight" : "Insulates",
                    () -> it.get().barriers().contains(barrier),
                    on -> shelf.put(it.get()
                            .enclosing(
                                    Stream.of(Barrier.values())
                                            .filter(each -> each == barrier
                                                    ? on
                                                    : it.get().barriers().contains(each))
                                            .collect(Collectors.toSet()),
                                    it.get().clear())));
        }
        form.tick(
                "Lets in light",
                () -> it.get().clear(),
                clear -> shelf.put(it.get().enclosing(it.get().barriers(), clear)));
    }

    private Page space() {
        form.tick(
                "Open air",
                () -> ((Space) shelf.detail()).exterior(),
                exterior ->
                        shelf.put(new Space(shelf.detail().id(), shelf.detail().name(), exterior)));
        form.tick(
                "Heated",
                () -> ((Space) shelf.detail()).heated(),
                heated ->
                        shelf.put(new Space(shelf.detail().id(), shelf.detail().name(), false, false, heated)));
        form.tick(
                "The earth",
                () -> ((Space) shelf.detail()).earth(),
                earth -> shelf.put(new Space(shelf.detail().id(), shelf.detail().name(), earth, earth, true)));
        return page(
                null,
                "Rooms take the first space that is not open air, and the outside the first that is. The earth lies under the lowest storey.");
    }

    private Page wall() {
        Supplier<Wall> it = () -> (Wall) shelf.detail();
        fields.ticks(
                it.get().slab() ? "Above" : "Left side",
                () -> shelf.library().spaces(),
                () -> it.get().left(),
                left -> shelf.put(it.get().between(left, it.get().right())));
        fields.ticks(
                it.get().slab() ? "Below" : "Right side",
                () -> shelf.library().spaces(),
                () -> it.get().right(),
                right -> shelf.put(it.get().between(it.get().left(), right)));
        form.fact("Thickness", () -> fields.shown(it.get().thickness()));
        form.fact(
                "U-value",
                () -> UValue.of(it.get(), shelf.library()).stream()
                        .mapToObj(value -> String.format(Locale.ROOT, "%.3f W/(m²·K), by EN ISO 6946", value))
                        .findFirst()
                        .orElse(it.get().layers().isEmpty() ? "None" : "Not known: a material has no conductivity"));
        Consumer<Function<Relayering, Library>> relayer = step ->
                shelf.change("Change " + it.get().name(), step.apply(new Relayering(shelf.library(), it.get())));
        return page(
                new LayerTable(
                        shelf,
                        true,
                        new LayerTable.Layers(
                                () -> it.get().layers(),
                                layers -> relayer.accept(wall -> wall.replace(layers)),
                                (index, layer) -> relayer.accept(wall -> wall.insert(index, layer)),
                                index -> relayer.accept(wall -> wall.remove(index)))),
                (it.get().slab()
                                ? "Layers run from the top down."
                                : "Layers run from the left side, at the top, to the right.")
                        + " Where layers meet, the higher priority runs through.");
    }

    private Page joinery() {
        Supplier<Joinery> it = () -> (Joinery) shelf.detail();
        Supplier<Joinery.Size> size = () -> it.get().size();
        Supplier<Joinery.Frame> frame = () -> it.get().frame();
        Consumer<Joinery.Size> resize =
                next -> shelf.put(it.get().built(next, frame.get(), it.get().symbol()));

        fields.constant(
                "Plan symbol",
                Joinery.Symbol.values(),
                () -> it.get().symbol(),
                symbol -> shelf.put(it.get().built(size.get(), frame.get(), symbol)));
        fields.length(
                "Width",
                () -> size.get().width(),
                1,
                Opening.LARGEST,
                width -> resize.accept(
                        new Joinery.Size(width, size.get().height(), size.get().sill())));
        fields.length(
                "Height",
                () -> size.get().height(),
                1,
                Opening.LARGEST,
                height -> resize.accept(
                        new Joinery.Size(size.get().width(), height, size.get().sill())));
        fields.length(
                "Sill",
                () -> size.get().sill(),
                0,
                Opening.LARGEST,
                sill -> resize.accept(
                        new Joinery.Size(size.get().width(), size.get().height(), sill)));
        frame(it);
        fields.ticks(
                "Sits in",
                () -> shelf.library().walls(),
                () -> it.get().walls(),
                walls -> shelf.put(
                        it.get().between(walls, it.get().left(), it.get().right())));
        fields.ticks(
                "Inner side",
                () -> shelf.library().spaces(),
                () -> it.get().left(),
                left -> shelf.put(
                        it.get().between(it.get().walls(), left, it.get().right())));
        fields.ticks(
                "Outer side",
                () -> shelf.library().spaces(),
                () -> it.get().right(),
                right -> shelf.put(it.get().between(it.get().walls(), it.get().left(), right)));
        return page(
                null,
                "A frame with no depth lines the whole wall. The setback is from the outer face; with none the frame is centred.");
    }

    private void frame(Supplier<Joinery> it) {
        Supplier<Joinery.Frame> frame = () -> it.get().frame();
        Consumer<Joinery.Frame> reframe = next -> {
            if (next.material() == null && frame.get().material() == null) {
                throw new EditException("Choose the frame's material first.");
            }
            shelf.put(it.get().built(it.get().size(), next, it.get().symbol()));
        };
        fields.material(
                "Frame",
                "None",
                () -> Objects.requireNonNullElse(frame.get().material(), ""),
                material -> reframe.accept(
                        material.isEmpty()
                                ? Joinery.Frame.NONE
                                : new Joinery.Frame(
                                        material,
                                        frame.get().width() > 0 ? frame.get().width() : 60,
                                        frame.get().depth(),
                                        frame.get().setback())));
        fields.length(
                "Frame width",
                () -> frame.get().width(),
                Tolerance.THINNEST_LAYER,
                Tolerance.THICKEST_LAYER,
                width -> reframe.accept(new Joinery.Frame(
                        frame.get().material(),
                        width,
                        frame.get().depth(),
                        frame.get().setback())));
        form.text(
                "Frame depth",
                () -> frame.get().depth() > 0 ? fields.shown(frame.get().depth()) : "",
                typed -> reframe.accept(new Joinery.Frame(
                        frame.get().material(),
                        frame.get().width(),
                        typed.isBlank() ? 0 : fields.length(typed, Tolerance.THINNEST_LAYER, Tolerance.THICKEST_LAYER),
                        frame.get().setback())));
        form.text(
                "Setback",
                () -> Optional.ofNullable(frame.get().setback())
                        .map(fields::shown)
                        .orElse(""),
                typed -> reframe.accept(new Joinery.Frame(
                        frame.get().material(),
                        frame.get().width(),
                        frame.get().depth(),
                        typed.isBlank() ? null : fields.length(typed, 0, Tolerance.THICKEST_LAYER))));
    }

    private Page column() {
        Supplier<Column> it = () -> (Column) shelf.detail();
        form.tick(
                "Round",
                () -> it.get().round(),
                round -> shelf.put(
                        it.get().shaped(round, it.get().width(), it.get().depth())));
        fields.length(
                "Width",
                () -> it.get().width(),
                1,
                Tolerance.THICKEST_LAYER,
                width -> shelf.put(it.get()
                        .shaped(
                                it.get().round(),
                                width,
                                it.get().round() ? width : it.get().depth())));
        fields.length(
                "Depth",
                () -> it.get().round() ? it.get().width() : it.get().depth(),
                1,
                Tolerance.THICKEST_LAYER,
                depth -> shelf.put(it.get()
                        .shaped(
                                it.get().round(),
                                it.get().round() ? depth : it.get().width(),
                                depth)));
        fields.material(
                "Material",
                null,
                () -> it.get().material(),
                material -> shelf.put(
                        it.get().built(material, it.get().priority(), it.get().casing())));
        fields.number(
                "Priority",
                () -> it.get().priority(),
                0,
                100,
                priority -> shelf.put(it.get()
                        .built(
                                it.get().material(),
                                (int) Math.round(priority),
                                it.get().casing())));
        fields.ticks(
                "Meets",
                () -> shelf.library().walls(),
                () -> it.get().accepts(),
                walls -> shelf.put(it.get().meeting(walls, it.get().spaces())));
        fields.ticks(
                "Stands in",
                () -> shelf.library().spaces(),
                () -> it.get().spaces(),
                spaces -> shelf.put(it.get().meeting(it.get().accepts(), spaces)));
        return page(
                new LayerTable(
                        shelf,
                        false,
                        LayerTable.Layers.plain(
                                () -> it.get().casing(),
                                casing -> shelf.put(it.get()
                                        .built(it.get().material(), it.get().priority(), casing)))),
                "The layers are the column's casing, from the core outwards.");
    }

    private Page rule() {
        Supplier<JointRule> it = () -> (JointRule) shelf.detail();
        fields.ticks(
                "Accepts",
                () -> shelf.library().rows(),
                () -> it.get().accepts(),
                walls -> shelf.put(new JointRule(
                        it.get().id(), it.get().name(), walls, it.get().minAngle())));
        fields.number(
                "Sharpest angle",
                () -> it.get().minAngle(),
                0,
                180,
                angle -> shelf.put(
                        new JointRule(it.get().id(), it.get().name(), it.get().accepts(), angle)));
        return page(
                null,
                "A rule derives the joint for any number of the walls that it accepts, wherever no drawn joint fits.");
    }

    private Page page(@Nullable LayerTable table, String prompt) {
        return new FormPage(
                shelf, form, () -> Optional.of(Specimen.of(shelf.detail(), shelf.library())), table, prompt);
    }
}
