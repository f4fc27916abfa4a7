package poche.views.library;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import poche.model.library.Arms;
import poche.model.library.Detail;
import poche.model.library.DrawnJoint;
import poche.model.library.Joinery;
import poche.model.library.Library;
import poche.model.library.joint.Stencils;
import poche.model.sheet.Units;
import poche.model.sketch.EditException;
import poche.views.panel.Form;
import poche.views.panel.Later;

/** The fields of a drawn joint's arms: what each is, its angle, and the range in which the patch stays valid. */
final class ArmFields {
    private final Board board;
    private final Shelf shelf;
    private final Fields fields;
    private final Form form;
    private final Runnable swept;

    ArmFields(Board board, Fields fields, Runnable swept) {
        this.board = board;
        this.shelf = board.shelf();
        this.fields = fields;
        this.form = fields.form();
        this.swept = swept;
    }

    void addAll() {
        boolean jamb = board.joint().isJamb(shelf.library());
        int count = board.joint().legs().size();
        for (int arm = 0; arm < count; arm++) {
            identity(arm, jamb);
            if (!jamb && arm > 0) {
                angle(arm);
            }
        }
        if (jamb) {
            fields.constant(
                    "Edge",
                    DrawnJoint.Part.values(),
                    () -> board.joint().part(),
                    part -> shelf.put(board.joint().at(part)));
            fields.ticks(
                    "Also for",
                    () -> shelf.library().all(Joinery.class).stream()
                            .filter(joinery -> !joinery.id()
                                            .equals(leg(0).accepts().get(0))
                                    && (joinery.walls()
                                                    .contains(leg(1).accepts().get(0))
                                            || leg(0).accepts().contains(joinery.id())))
                            .toList(),
                    () -> leg(0).accepts(),
                    ids -> shelf.put(board.joint().withLegs(with(0, leg(0).accepting(ids)))));
        } else {
            form.heading("");
            if (count < DrawnJoint.MOST_LEGS) {
                form.button("Add an arm", this::addArm);
            }
            if (count > 1) {
                form.button(
                        "Remove the last arm",
                        () -> restart(board.joint().legs().subList(0, count - 1), true));
            }
        }
    }

    private void identity(int arm, boolean jamb) {
        boolean opening = jamb && arm == 0;
        form.heading("Arm " + (arm + 1));
        form.choice(
                (opening ? "Opening" : "Wall " + (arm + 1)),
                () -> {
                    Map<String, String> options = new LinkedHashMap<>();
                    Stream<? extends Detail> details = opening
                            ? shelf.library().all(Joinery.class).stream()
                            : (jamb ? shelf.library().walls() : shelf.library().rows())
                                    .stream()
                                            .filter(wall ->
                                                    !jamb || !wall.layers().isEmpty());
                    details.forEach(detail -> options.put(detail.id(), detail.name()));
                    return options;
                },
                () -> Optional.of(leg(arm).accepts().get(0)),
                id -> restart(with(arm, leg(arm).accepting(List.of(id))), true));
        form.tick(
                "Flipped",
                () -> leg(arm).flipped(),
                flipped -> restart(
                        with(
                                arm,
                                new DrawnJoint.Leg(
                                        leg(arm).accepts(),
                                        flipped,
                                        leg(arm).angle(),
                                        leg(arm).least(),
                                        leg(arm).most())),
                        false));
    }

    private void angle(int arm) {
        double least = leg(arm - 1).angle() + 1;
        double most = arm + 1 < board.joint().legs().size() ? leg(arm + 1).angle() - 1 : 359;
        fields.number("Drawn at", () -> leg(arm).angle(), least, most, degrees -> {
            List<DrawnJoint.Leg> legs = with(
                    arm,
                    new DrawnJoint.Leg(
                            leg(arm).accepts(),
                            leg(arm).flipped(),
                            degrees,
                            Math.min(degrees, leg(arm).least()),
                            Math.max(degrees, leg(arm).most())));
            if (shelf.library().stencils().patch(board.joint().withLegs(legs)).isPresent()) {
                shelf.put(board.joint().withLegs(legs));
            } else {
                restart(legs, false);
            }
        });
        Slider slider = new Slider(least, most, board.angle(arm));
        Label value = new Label();
        value.setMinWidth(34);
        value.textProperty().bind(slider.valueProperty().asString(Locale.ROOT, "%.0f°"));
        slider.setBlockIncrement(1);
        slider.setId("sweep-" + (arm + 1));
        slider.setPrefWidth(100);
        slider.valueProperty().addListener((property, before, now) -> {
            board.sweep(arm, Math.rint(now.doubleValue()));
            swept.run();
        });
        HBox.setHgrow(slider, Priority.ALWAYS);
        form.row("Sweep", new HBox(6, slider, value), () -> {});
        Label range = new Label();
        Later working = new Later();
        form.row("Valid", range, () -> {
            Stencils stencils = shelf.library().stencils();
            DrawnJoint joint = board.joint();
            working.run(
                    List.of(stencils, joint),
                    () -> stencils.patch(joint).isEmpty() ? "At no angle yet" : words(stencils.range(joint, arm)),
                    range::setText);
        });
        form.text(
                "Use from",
                () -> leg(arm).least() > 0 ? Units.plain(leg(arm).least(), 2) : "",
                typed -> shelf.put(board.joint()
                        .withLegs(with(
                                arm,
                                leg(arm).limited(
                                                typed.isBlank() ? 0 : Fields.number(typed, 0, leg(arm).angle()),
                                                leg(arm).most())))));
        form.text(
                "Use up to",
                () -> leg(arm).most() < 360 ? Units.plain(leg(arm).most(), 2) : "",
                typed -> shelf.put(board.joint()
                        .withLegs(with(
                                arm,
                                leg(arm).limited(
                                                leg(arm).least(),
                                                typed.isBlank()
                                                        ? 360
                                                        : Fields.number(typed, leg(arm).angle(), 360))))));
    }

    private static String words(Stencils.Range range) {
        return range.least() == range.most()
                ? "Only at " + Units.plain(range.least(), 1) + "°"
                : "From " + Units.plain(range.least(), 1) + "° to " + Units.plain(range.most(), 1) + "°";
    }

    private void addArm() {
        DrawnJoint.Leg last = leg(board.joint().legs().size() - 1);
        if (last.angle() > 356) {
            throw new EditException("There is no room for an arm after the last one.");
        }
        restart(
                Stream.concat(
                                board.joint().legs().stream(),
                                Stream.of(new DrawnJoint.Leg(
                                        leg(0).accepts().get(0),
                                        false,
                                        Math.min(last.angle() + 90, Math.rint((last.angle() + 360) / 2)))))
                        .toList(),
                true);
    }

    /** What was drawn was tied to the old arms. */
    private void restart(List<DrawnJoint.Leg> legs, boolean facing) {
        Library library = shelf.library();
        DrawnJoint fresh = Starters.joint(
                facing ? Arms.faced(legs, library).orElse(legs) : legs,
                board.joint().part(),
                library);
        DrawnJoint old = board.joint();
        board.commit(
                "Change arms",
                new DrawnJoint(
                        old.id(),
                        old.id().startsWith(Shelf.UNNAMED) ? fresh.name() : old.name(),
                        fresh.legs(),
                        fresh.areas(),
                        List.of(),
                        old.pinnedOnly(),
                        old.part()));
        shelf.say("The drawing starts again from the derived joint for these arms. Undo brings the old one back.");
    }

    private DrawnJoint.Leg leg(int arm) {
        return board.joint().legs().get(arm);
    }

    private List<DrawnJoint.Leg> with(int arm, DrawnJoint.Leg leg) {
        List<DrawnJoint.Leg> legs = new ArrayList<>(board.joint().legs());
        legs.set(arm, leg);
        return legs;
    }
}
