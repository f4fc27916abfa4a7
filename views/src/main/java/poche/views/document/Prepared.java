package poche.views.document;

import java.util.List;
import poche.model.building.Project;

/** A project whose storeys have been drawn, which takes long enough to be done on another thread. */
public final class Prepared {
    final Project project;
    final List<LiveStorey> storeys;

    public Prepared(Project project) {
        this(project, List.of());
    }

    Prepared(Project project, List<LiveStorey> known) {
        this.project = project;
        storeys = project.storeys().stream()
                .map(each -> known.stream()
                        .filter(live -> live.draws(each.sketch()))
                        .findFirst()
                        .orElseGet(() -> new LiveStorey(each.sketch(), project.library())))
                .toList();
        storeys.forEach(LiveStorey::current);
    }
}
