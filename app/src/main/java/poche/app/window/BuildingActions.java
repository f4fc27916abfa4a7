package poche.app.window;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.layout.Pane;
import org.kordamp.ikonli.feather.Feather;
import poche.views.building.LiveBuilding;
import poche.views.building.Storeys;
import poche.views.document.Document;
import poche.views.tool.Toolbox;
import poche.views.viewport.PlanView;
import poche.views.viewport.Settings;

/** The actions on storeys, and the views of the whole building. */
final class BuildingActions {
    private final PlanView plan;
    private final LiveBuilding building;
    private final Map<Class<?>, Pane> views = new HashMap<>();

    BuildingActions(Actions actions, Toolbox toolbox, PlanView plan, LiveBuilding building) {
        Document document = toolbox.bench().document();
        Settings settings = toolbox.bench().settings();
        Storeys storeys = new Storeys(document);
        this.plan = plan;
        this.building = building;
        actions.addEdit("add-storey", "Add a storey above", () -> storeys.add(false))
                .icon(Feather.PLUS_SQUARE);
        actions.addEdit("copy-storey", "Copy this storey", () -> storeys.add(true))
                .icon(Feather.LAYERS);
        actions.addEdit("delete-storey", "Delete this storey", storeys::delete)
                .when(() -> document.project().storeys().size() > 1);
        for (int by : new int[] {1, -1}) {
            String way = by > 0 ? "up" : "down";
            actions.addEdit("move-" + way, "Move it " + way, () -> storeys.move(by))
                    .when(() -> storeys.canMove(by));
            actions.addEdit("go-" + way, "Go " + way + " a storey", () -> document.showStorey(document.storey() + by))
                    .key(by > 0 ? "Page Up" : "Page Down")
                    .when(() -> storeys.canMove(by));
        }
        actions.addTicked(
                "below",
                "Show the storey below",
                settings::showsBelow,
                () -> settings.setShowsBelow(!settings.showsBelow()));
    }

    /** Puts a view beside the plan. It is made when it is first asked for. */
    <T extends Pane & LiveBuilding.View> void show(Class<T> kind, Supplier<T> make) {
        T view = kind.cast(views.computeIfAbsent(kind, key -> make.get()));
        plan.showBeside(view);
        building.show(this, view);
    }

    void hide() {
        building.show(this, null);
    }
}
