package poche.views.exchange;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import poche.model.drawing.Clearance;
import poche.model.drawing.WorkingDrawing;
import poche.model.format.exchange.ThicknessWalls;
import poche.model.library.Wall;
import poche.model.sketch.Edge;
import poche.model.sketch.Edit;
import poche.model.sketch.Opening;
import poche.views.document.Document;
import poche.views.panel.Form;

/** Chooses a real detail for each plain wall that an import made. */
public final class MappingView extends VBox {
    private static final String NEAREST = " nearest";
    private static final String AUTOMATIC = " automatic";

    private final Map<Wall, String> choices = new LinkedHashMap<>();

    public MappingView(Document document) {
        super(10);
        Map<String, String> options = new LinkedHashMap<>();
        options.put(NEAREST, "The nearest in thickness that fits each place");
        options.put(AUTOMATIC, "Automatic");
        document.library().walls().forEach(wall -> options.put(wall.id(), wall.name()));
        Form form = new Form(Runnable::run);
        for (Wall wall : plain(document)) {
            choices.put(wall, NEAREST);
            form.choice(
                    wall.name(),
                    () -> options,
                    () -> Optional.ofNullable(choices.get(wall)),
                    choice -> choices.put(wall, choice));
        }
        form.refresh();
        ScrollPane scroll = new ScrollPane(form);
        scroll.setFitToWidth(true);
        scroll.setMaxHeight(420);
        setPrefWidth(480);
        getChildren()
                .addAll(
                        Form.remark(
                                "The walls of all storeys take their new details in one step. Each line becomes the middle of its wall's core. An opening that then runs into a joint is slid or narrowed."),
                        scroll);
    }

    /** The plain walls that some storey uses. */
    public static List<Wall> plain(Document document) {
        List<Wall> plain = document.library().walls().stream()
                .filter(ThicknessWalls::isPlain)
                .toList();
        return plain.stream()
                .filter(wall -> document.project().storeys().stream()
                        .flatMap(storey -> storey.sketch().cells().stream())
                        .anyMatch(cell -> wall.id().equals(cell.uses())))
                .toList();
    }

    public void applyTo(Document document) {
        document.editAll("Map imported walls", (drawing, edit) -> {
            for (Edge edge : drawing.sketch().all(Edge.class)) {
                if (drawing.usage().label(edge.id()).detail() instanceof Wall wall && choices.containsKey(wall)) {
                    String choice = choices.get(wall);
                    edit.use(
                            edge.id(),
                            choice.equals(AUTOMATIC)
                                    ? null
                                    : choice.equals(NEAREST)
                                            ? ThicknessWalls.nearest(edge, wall, drawing.usage())
                                                    .orElse(wall)
                                                    .id()
                                            : choice);
                }
            }
            edit.settle();
            refit(WorkingDrawing.of(edit.sketch(), drawing.library()), edit);
        });
    }

    private static void refit(WorkingDrawing mapped, Edit edit) {
        for (Opening opening : mapped.sketch().all(Opening.class)) {
            if (mapped.fibre(opening.id()).isEmpty()) {
                Clearance.nearest(mapped, opening).stream()
                        .filter(at -> Math.abs(at - opening.at()) < opening.width() / 2)
                        .mapToObj(at -> opening.placed(opening.edge(), at))
                        .findFirst()
                        .or(() -> Clearance.trimmed(mapped, opening).filter(part -> part.width() > opening.width() / 2))
                        .ifPresent(edit::replace);
            }
        }
    }
}
