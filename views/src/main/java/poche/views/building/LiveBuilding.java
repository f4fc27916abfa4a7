package poche.views.building;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import poche.model.building.Building;
import poche.model.building.Project;
import poche.model.building.Storey;
import poche.model.usage.Finding;
import poche.views.document.Document;
import poche.views.panel.Later;

/** Builds the storeys into a building after each step, flags its floors and roofs, and hands it to the view that is open. */
public final class LiveBuilding {
    /** A larger project is only built while a view of it is open, since that takes as much again as the plans do. */
    private static final int MOST_CELLS = 20_000;

    /** Something that shows the building. */
    public interface View {
        /** Runs on another thread, and returns what is then to be done on the window's. */
        Runnable prepare(Building building);
    }

    private final Document document;
    private final Later building = new Later();
    private @Nullable View view;

    public LiveBuilding(Document document) {
        this.document = document;
        document.listen(news -> {
            if (news.contains(Document.News.HISTORY)) {
                rebuild();
            }
        });
    }

    /** Null if none is open. */
    public void show(@Nullable View open) {
        view = open;
        rebuild();
    }

    private void rebuild() {
        View open = view;
        List<Storey> storeys = document.project().storeys();
        if (open == null
                && (document.library().slabs().isEmpty()
                        || storeys.stream()
                                        .mapToInt(
                                                storey -> storey.sketch().ids().size())
                                        .sum()
                                > MOST_CELLS)) {
            building.run("nothing", List::<List<Finding>>of, document::flagDecks);
            return;
        }
        Supplier<Project> snapshot = document.snapshot();
        building.<Runnable>run(
                new Object(),
                () -> {
                    Building whole = new Building(snapshot.get().plans());
                    List<List<Finding>> findings = IntStream.range(0, storeys.size())
                            .mapToObj(whole::deckFindings)
                            .toList();
                    Runnable shown = open == null ? () -> {} : open.prepare(whole);
                    return () -> {
                        document.flagDecks(findings);
                        shown.run();
                    };
                },
                Runnable::run);
    }
}
