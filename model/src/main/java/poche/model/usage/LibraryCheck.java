package poche.model.usage;

import java.util.ArrayList;
import java.util.List;
import poche.model.library.Library;
import poche.model.library.Wall;

/** Finds the gaps in a library that would leave cells of a plan with no detail. */
public final class LibraryCheck {
    private LibraryCheck() {}

    public static List<Finding> findings(Library library) {
        List<Finding> findings = new ArrayList<>();
        for (boolean exterior : new boolean[] {true, false}) {
            if (library.spaces().stream().noneMatch(space -> space.exterior() == exterior)) {
                findings.add(Finding.warning(
                        Rule.NO_DETAIL,
                        List.of(library.name()),
                        "The library has no " + (exterior ? "exterior" : "interior") + " space. Add one to it."));
            }
        }
        for (Wall wall : library.walls()) {
            if (library.rules().stream().noneMatch(rule -> library.index().relates(wall, rule))) {
                findings.add(Finding.warning(
                        Rule.NO_DETAIL,
                        List.of(wall.id()),
                        "No joint accepts " + wall.quoted() + ", so it cannot end anywhere. Add it to a joint rule."));
            }
        }
        return findings;
    }
}
