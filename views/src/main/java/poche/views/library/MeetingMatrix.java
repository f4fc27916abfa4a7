package poche.views.library;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import poche.model.library.Arms;
import poche.model.library.DrawnJoint;
import poche.model.library.Library;
import poche.model.library.Wall;
import poche.model.sketch.EditException;
import poche.views.panel.Form;

/** Shows which walls can meet. A click opens the drawn joint of a pair, or starts one. */
final class MeetingMatrix extends ScrollPane {
    private final Shelf shelf;
    private @Nullable Library drawn;

    MeetingMatrix(Shelf shelf) {
        this.shelf = shelf;
        setFitToWidth(true);
    }

    void refresh() {
        Library library = shelf.library();
        if (library.equals(drawn)) {
            return;
        }
        drawn = library;
        List<Wall> walls = library.rows().stream()
                .filter(row -> !row.slab() || !row.layers().isEmpty())
                .toList();
        GridPane grid = new GridPane();
        for (int row = 0; row < walls.size(); row++) {
            Label name = new Label((row + 1) + "  " + walls.get(row).name());
            name.setMinWidth(60);
            name.setPadding(new Insets(0, 6, 0, 0));
            name.setTooltip(new Tooltip(walls.get(row).name()));
            grid.add(name, 0, row + 1);
            Label number = new Label(Integer.toString(row + 1));
            GridPane.setHalignment(number, HPos.CENTER);
            grid.add(number, row + 1, 0);
            for (int column = 0; column < walls.size(); column++) {
                grid.add(square(walls.get(row), walls.get(column), library), column + 1, row + 1);
            }
        }
        Label heading =
                new Label(library.slabs().isEmpty() ? "Which walls can meet" : "Which walls and slabs can meet");
        heading.getStyleClass().add("heading");
        VBox all = new VBox(
                heading,
                grid,
                Form.remark(
                        "●  a joint is drawn\n○  a rule derives it\n+  a gap: click to start the joint\n·  they share no space"));
        all.getStyleClass().addAll("panel", "matrix");
        setContent(all);
    }

    private Button square(Wall a, Wall b, Library library) {
        Optional<DrawnJoint> joint = library.joints().stream()
                .filter(each -> IntStream.range(0, each.legs().size())
                        .anyMatch(i -> each.legs().get(i).accepts().contains(a.id())
                                && IntStream.range(0, each.legs().size())
                                        .anyMatch(k -> k != i
                                                && each.legs().get(k).accepts().contains(b.id()))))
                .findFirst();
        boolean derived = library.rules().stream()
                .anyMatch(rule ->
                        library.index().relates(a, rule) && library.index().relates(b, rule));
        Optional<List<DrawnJoint.Leg>> legs = Arms.meeting(a, b, library);
        Button button = new Button(joint.isPresent() ? "●" : derived ? "○" : legs.isPresent() ? "+" : "·");
        button.setId("meet-" + a.id() + "-" + b.id());
        button.getStyleClass().add(joint.isPresent() || derived || legs.isEmpty() ? "square" : "gap");
        button.setTooltip(new Tooltip(a.name() + " and " + b.name()
                + joint.map(each -> ": " + each.name()).orElse("")));
        button.setOnAction(event -> shelf.guarded(() -> joint.ifPresentOrElse(
                each -> shelf.openDetail(each.id()),
                () -> shelf.startJoint(
                        legs.orElseThrow(() -> new EditException(
                                "No space can lie between " + a.quoted() + " and " + b.quoted() + ".")),
                        DrawnJoint.Part.JAMB))));
        return button;
    }
}
