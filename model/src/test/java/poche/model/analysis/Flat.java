package poche.model.analysis;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import poche.model.building.Building;
import poche.model.building.Mark;
import poche.model.building.Project;
import poche.model.format.project.Libraries;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;
import poche.model.library.Joinery;
import poche.model.library.Library;
import poche.model.library.Slot;
import poche.model.sketch.Edit;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;
import poche.model.sketch.WallLabel;
import poche.model.usage.Finding;
import poche.model.usage.Rule;

/** Two rooms of the default library, 8 by 4 m with a partition at 3.5 m, to be added to. Its inner faces are 102.5 from its lines. */
final class Flat {
    private Project project = Project.empty(Libraries.standard());

    Flat() {
        edit(edit -> {
            Segment.along(new Box(0, 0, 8000, 4000).ring().closed())
                    .forEach(side -> edit.wall(side.from(), side.to(), 0, WallLabel.AUTOMATIC));
            edit.wall(new Point(3500, 0), new Point(3500, 4000), 0, WallLabel.AUTOMATIC);
        });
    }

    Flat edit(Consumer<Edit> steps) {
        sketch().edit(steps);
        return this;
    }

    Flat in(Library library) {
        project = project.with(library);
        return this;
    }

    /** It opens to the north, or to the west. */
    Flat opening(Slot slot, double x, double y) {
        return edit(edit -> edit.opening(
                new Opening(
                        "",
                        slot,
                        null,
                        "",
                        0,
                        new Joinery.Size(900, slot == Slot.DOOR ? 2100 : 1200, slot == Slot.DOOR ? 0 : 900),
                        true,
                        true),
                new Point(x, y),
                new Point(1, 1)));
    }

    Flat item(String item, double x, double y, double degrees) {
        return mark(new Mark.Placed(project.ids().fresh("m"), item, new Point(x, y), degrees));
    }

    Flat mark(Mark mark) {
        return marks(Stream.concat(project.storeys().get(0).marks().stream(), Stream.of(mark))
                .toList());
    }

    Flat marks(List<Mark> marks) {
        project = project.with(0, project.storeys().get(0).marked(marks));
        return this;
    }

    Sketch sketch() {
        return project.storeys().get(0).sketch();
    }

    String room(double x) {
        return sketch().faceAt(new Point(x, 2000)).id();
    }

    Analysis analysis() {
        return new Analysis(new Building(project.plans()));
    }

    List<String> warnings(Rule rule) {
        return analysis().findings(0).stream()
                .filter(finding -> finding.rule() == rule)
                .map(Finding::message)
                .toList();
    }
}
