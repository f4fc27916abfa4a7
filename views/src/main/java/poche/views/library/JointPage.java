package poche.views.library;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.ToolBar;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.feather.Feather;
import poche.model.geometry.Tolerance;
import poche.model.library.Anchor;
import poche.model.library.DrawnJoint;
import poche.model.library.Guide;
import poche.model.library.joint.Drafting;
import poche.views.panel.Form;
import poche.views.panel.Icon;

/** The joint editor: tools above the drawing, and the arms, the chosen point and the notes beside it. */
final class JointPage implements Page {
    private final Shelf shelf;
    private final Board board;
    private final JointCanvas canvas;
    private final Fields brush;
    private final ScrollPane side = new ScrollPane();
    private final BorderPane all = new BorderPane();
    private Form form;
    private List<Object> laidOut = List.of();

    JointPage(Shelf shelf) {
        this.shelf = shelf;
        board = new Board(shelf);
        canvas = new JointCanvas(board, new MoveGesture(board));
        form = new Form(shelf::guarded);
        shelf.library().materials().stream().findFirst().ifPresent(material -> board.setBrush(material.id()));
        brush = new Fields(shelf);
        brush.material(
                "With", "Nothing: a cut-out", () -> Objects.requireNonNullElse(board.brush(), ""), board::setBrush);
        brush.form().setPrefWidth(200);
        brush.form().setAlignment(Pos.CENTER_LEFT);
        ToggleGroup tools = new ToggleGroup();
        Button restart = new Button("Start again");
        restart.setId("restart");
        restart.setTooltip(new Tooltip("Replaces the drawing with the derived joint"));
        restart.setOnAction(event ->
                shelf.guarded(() -> board.commit("Start again", Drafting.derived(board.joint(), shelf.library()))));
        Button fit = new Button("", Icon.of(Feather.MAXIMIZE));
        fit.setTooltip(new Tooltip("Zoom to fit"));
        fit.setOnAction(event -> canvas.fit());
        Stream.of(restart, fit).forEach(button -> button.getStyleClass().add(Styles.FLAT));
        all.setTop(new ToolBar(
                tool("Move", Feather.MOUSE_POINTER, tools, () -> new MoveGesture(board)),
                tool("Cut", Feather.SCISSORS, tools, () -> new CutGesture(board)),
                tool("Rectangle", Feather.SQUARE, tools, () -> new RectangleGesture(board)),
                tool("Region", Feather.HEXAGON, tools, () -> new PolygonGesture(board)),
                tool("Paint", Feather.DROPLET, tools, () -> new RegionGesture(board, false)),
                tool("Erase", Feather.X_SQUARE, tools, () -> new RegionGesture(board, true)),
                tool("Note", Feather.TYPE, tools, () -> new NoteGesture(board, this::editLastNote)),
                brush.form(),
                restart,
                fit));
        tools.selectToggle(tools.getToggles().get(0));
        canvas.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                ((ToggleButton) tools.getToggles().get(0)).fire();
            }
        });
        side.setFitToWidth(true);
        side.setPrefWidth(320);
        side.getStyleClass().add("beside");
        all.setCenter(canvas);
        all.setRight(side);
    }

    @Override
    public Node node() {
        return all;
    }

    @Override
    public String prompt() {
        return canvas.gesture().prompt();
    }

    @Override
    public void refresh() {
        DrawnJoint joint = board.joint();
        List<Double> angles = joint.legs().stream().map(DrawnJoint.Leg::angle).toList();
        List<Object> now = List.of(angles, joint.notes().size(), board.chosen().isPresent());
        if (!now.equals(laidOut)) {
            if (!laidOut.contains(angles)) {
                board.settle();
                canvas.fit();
            }
            laidOut = now;
            Fields fields = new Fields(shelf);
            form = fields.form();
            board.chosen().ifPresent(anchor -> point(fields));
            fields.identity();
            form.tick(
                    "Pinned only",
                    () -> board.joint().pinnedOnly(),
                    only -> shelf.put(board.joint().pinnedOnly(only)));
            IntStream.range(0, joint.notes().size()).forEach(this::note);
            new ArmFields(board, fields, canvas::requestLayout).addAll();
            side.setContent(form);
        }
        form.refresh();
        brush.form().refresh();
        canvas.requestLayout();
    }

    private void point(Fields fields) {
        form.heading("Point");
        for (int i = 0; i < 2; i++) {
            boolean first = i == 0;
            Supplier<Guide> guide = () -> board.chosen()
                    .map(anchor -> first ? anchor.first() : anchor.second())
                    .orElseThrow();
            fields.length(
                    "Distance " + (i + 1),
                    () -> Board.distance(guide.get()),
                    -Tolerance.THICKEST_LAYER,
                    Tolerance.THICKEST_LAYER,
                    distance -> {
                        Anchor anchor = board.chosen().orElseThrow();
                        Guide from = guide.get();
                        Guide to = from instanceof Guide.Along along
                                ? new Guide.Along(along.arm(), along.line(), distance)
                                : new Guide.Across(from.arm(), distance, ((Guide.Across) from).datum());
                        board.choose(anchor.map(each -> each.equals(from) ? to : each));
                        board.commit("Move point", board.drafting().shift(anchor, from, to));
                    });
            form.fact("from", () -> board.words(guide.get()));
        }
        form.heading("Joint");
    }

    private void note(int index) {
        form.text("Note " + (index + 1), () -> board.joint().notes().get(index).text(), text -> {
            List<DrawnJoint.Note> notes = new ArrayList<>(board.joint().notes());
            DrawnJoint.Note old = notes.remove(index);
            if (!text.isBlank()) {
                notes.add(index, new DrawnJoint.Note(old.at(), text.strip()));
            }
            board.commit("Change note", board.joint().withNotes(notes));
        });
    }

    private void editLastNote() {
        Platform.runLater(() -> {
            if (form.lookup("#field-note-" + board.joint().notes().size()) instanceof TextField field) {
                field.requestFocus();
                field.selectAll();
            }
        });
    }

    private ToggleButton tool(String name, Feather glyph, ToggleGroup group, Supplier<Gesture> gesture) {
        ToggleButton button = new ToggleButton(name, Icon.of(glyph));
        button.setId("joint-" + name.toLowerCase(Locale.ROOT));
        button.setToggleGroup(group);
        button.getStyleClass().add(Styles.FLAT);
        button.setOnAction(event -> shelf.guarded(() -> {
            button.setSelected(true);
            canvas.use(gesture.get());
            canvas.requestFocus();
        }));
        return button;
    }
}
