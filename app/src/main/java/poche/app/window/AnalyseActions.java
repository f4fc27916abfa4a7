package poche.app.window;

import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import poche.model.analysis.Analysis;
import poche.model.analysis.Refinement;
import poche.model.building.Building;
import poche.model.building.Project;
import poche.model.topology.Pair;
import poche.views.analysis.AnalysisView;
import poche.views.analysis.LayoutReport;
import poche.views.building.LiveBuilding;
import poche.views.document.Document;
import poche.views.tool.Toolbox;
import poche.views.viewport.PlanView;

/** The actions of the Analyse menu. */
final class AnalyseActions {
    private final Toolbox toolbox;
    private final Document document;
    private final PlanView plan;
    private final LiveBuilding building;
    private final Dialogs dialogs;
    private final Chores chores;
    private @Nullable AnalysisView view;
    private AnalysisView.@Nullable Topic topic;

    private AnalyseActions(Toolbox toolbox, PlanView plan, LiveBuilding building, Dialogs dialogs, Chores chores) {
        this.toolbox = toolbox;
        this.document = toolbox.bench().document();
        this.plan = plan;
        this.building = building;
        this.dialogs = dialogs;
        this.chores = chores;
    }

    static void define(
            Actions actions, Toolbox toolbox, PlanView plan, LiveBuilding building, Dialogs dialogs, Chores chores) {
        AnalyseActions all = new AnalyseActions(toolbox, plan, building, dialogs, chores);
        int key = 5;
        for (AnalysisView.Topic each : AnalysisView.Topic.values()) {
            actions.addTicked(
                            "analyse-" + each.name().toLowerCase(Locale.ROOT),
                            each.title(),
                            () -> all.topic == each,
                            () -> all.show(all.topic == each ? null : each))
                    .key("F" + key++);
        }
        actions.addEdit("refine", "Refine the layout…", all::refine);
    }

    private void show(AnalysisView.@Nullable Topic next) {
        boolean resized = (next == null) != (topic == null);
        topic = next;
        if (view == null) {
            view = new AnalysisView(document, toolbox.bench().settings(), plan, chores, this::show);
        }
        plan.showUnder(next == null ? null : view);
        if (next != null) {
            view.open(next);
        }
        building.show(AnalysisView.class, next == null ? null : view);
        if (resized) {
            PlanActions.fit(document, plan);
        }
        toolbox.say("");
    }

    /** Doors and windows are never removed, since those that are drawn lie on a room's boundary. */
    private void refine() {
        Supplier<Project> snapshot = document.snapshot();
        int storey = document.storey();
        chores.run(
                "Refining the layout",
                () -> {
                    Analysis analysis = new Analysis(new Building(snapshot.get().plans()));
                    return new Pair<>(analysis.building().plans().get(storey), Refinement.of(analysis.layout(storey)));
                },
                made -> {
                    if (dialogs.confirm(
                            "Refine the layout",
                            LayoutReport.preview(
                                    made.left(), made.right(), toolbox.bench().settings()),
                            "Refine")) {
                        Project project = document.project();
                        document.change(
                                "Refine layout",
                                project.with(
                                        storey,
                                        project.storeys()
                                                .get(storey)
                                                .marked(made.right().marks(made.left(), project.ids()))));
                    }
                });
    }
}
