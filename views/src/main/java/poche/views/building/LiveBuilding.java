package poche.views.building;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.analysis.Analysis;
import poche.model.building.Building;
import poche.model.building.Project;
import poche.model.building.Storey;
import poche.model.usage.Finding;
import poche.views.document.Document;
import poche.views.panel.Later;

/** Builds the storeys into a building after each step, flags what is wrong with it, and hands it to the views that are open. */
public final class LiveBuilding {
    /** A larger project is only built while a view of it is open, since that takes as much again as the plans do. */
    private static final int MOST_CELLS = 20_000;

    /** Something that shows the building. */
    public interface View {
        /** Runs on another thread, and returns what is then to be done on the window's. */
        Runnable prepare(Analysis analysis);
    }

    private final Document document;
    private final Later building = new Later();
    private final Map<Object, View> views = new HashMap<>();

    public LiveBuilding(Document document) {
        this.document = document;
        document.listen(news -> {
            if (news.contains(Document.News.HISTORY)) {
                rebuild();
            }
        });
    }

    /** Opens a view in one of the window's places, or with null closes it. */
    public void show(Object place, @Nullable View open) {
        if (open == null) {
            views.remove(place);
        } else {
            views.put(place, open);
            rebuild();
        }
    }

    private void rebuild() {
        List<View> open = List.copyOf(views.values());
        List<Storey> storeys = document.project().storeys();
        if (open.isEmpty()
                && storeys.stream()
                                .mapToInt(storey -> storey.sketch().ids().size())
                                .sum()
                        > MOST_CELLS) {
            building.run("nothing", List::<List<Finding>>of, document::flagLate);
            return;
        }
        Supplier<Project> snapshot = document.snapshot();
        building.<Runnable>run(
                new Object(),
                () -> {
                    Analysis whole = new Analysis(new Building(snapshot.get().plans()));
                    List<List<Finding>> findings = IntStream.range(0, storeys.size())
                            .mapToObj(storey -> Stream.concat(
                                            whole.building().deckFindings(storey).stream(),
                                            whole.findings(storey).stream())
                                    .toList())
                            .toList();
                    List<Runnable> shown =
                            open.stream().map(view -> view.prepare(whole)).toList();
                    return () -> {
                        document.flagLate(findings);
                        shown.forEach(Runnable::run);
                    };
                },
                Runnable::run);
    }
}
