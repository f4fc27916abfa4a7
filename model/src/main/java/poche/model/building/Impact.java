package poche.model.building;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import poche.model.drawing.WorkingDrawing;
import poche.model.library.Detail;
import poche.model.library.Library;
import poche.model.library.Material;
import poche.model.sketch.Change;
import poche.model.sketch.Ids;
import poche.model.sketch.Sketch;
import poche.model.usage.Finding;

/**
 * What another library would do to a project.
 *
 * @param changes what is added, changed or removed, a line each
 * @param errors the errors that the plans would have and do not have now, a line each
 * @param plans the plans as they would be drawn
 */
public record Impact(Library library, List<String> changes, List<String> errors, List<Plan> plans) {
    /** The project is only read. If pins are freed, those that the library lacks count as automatic. */
    public static Impact of(Project project, Library library, boolean freeingPins) {
        List<String> changes = new ArrayList<>();
        compare(
                project.library().materials(),
                library.materials(),
                Material::id,
                material -> "the material \"" + material.name() + '"',
                changes);
        compare(
                project.library().details(),
                library.details(),
                Detail::id,
                detail -> "the " + detail.slot().noun() + " " + detail.quoted(),
                changes);
        List<String> errors = new ArrayList<>();
        List<Plan> plans = new ArrayList<>();
        for (Plan now : project.plans()) {
            Sketch copy = Sketch.of(new Ids(), now.drawing().sketch().snapshot(Change.NONE));
            if (freeingPins) {
                copy.edit(edit -> edit.repin(id -> library.detail(id).isPresent() ? id : null));
            }
            WorkingDrawing after = WorkingDrawing.of(copy, library);
            Set<String> faulty = now.drawing().findings().stream()
                    .filter(Finding::isError)
                    .map(Finding::cell)
                    .collect(Collectors.toSet());
            after.findings().stream()
                    .filter(finding -> finding.isError() && !faulty.contains(finding.cell()))
                    .collect(Collectors.groupingBy(Finding::message, LinkedHashMap::new, Collectors.counting()))
                    .forEach((message, count) ->
                            errors.add(now.name() + (count > 1 ? ", " + count + " places: " : ": ") + message));
            plans.add(new Plan(now.storey().with(copy), after));
        }
        return new Impact(library, changes, errors, plans);
    }

    private static <T> void compare(
            List<T> before, List<T> after, Function<T, String> id, Function<T, String> words, List<String> changes) {
        Map<String, T> left =
                before.stream().collect(Collectors.toMap(id, each -> each, (a, b) -> a, LinkedHashMap::new));
        for (T each : after) {
            T old = left.remove(id.apply(each));
            if (!each.equals(old)) {
                changes.add((old == null ? "Adds " : "Changes ") + words.apply(each));
            }
        }
        left.values().forEach(each -> changes.add("Removes " + words.apply(each)));
    }
}
