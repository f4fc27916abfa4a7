package poche.views.library;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import poche.model.building.Furnishing;
import poche.model.building.Plan;
import poche.model.drawing.Joint;
import poche.model.library.Detail;
import poche.model.library.DrawnJoint;
import poche.model.library.Library;
import poche.model.library.References;
import poche.model.sketch.EditException;

/** Copies, reorders and deletes the open entry. */
final class Housekeeping {
    private final Shelf shelf;
    private final BiPredicate<String, String> confirm;

    Housekeeping(Shelf shelf, BiPredicate<String, String> confirm) {
        this.shelf = shelf;
        this.confirm = confirm;
    }

    /** A copy is accepted wherever the original is, but by drawn joints. */
    void duplicate() {
        Library library = shelf.library();
        Shelf.Key key = shelf.key().orElseThrow();
        String id = library.freeId(Shelf.UNNAMED + key.id());
        if (key.material()) {
            shelf.add(
                    new Shelf.Key(true, id),
                    library.with(shelf.material().named(id, shelf.material().name() + ", copy")));
            return;
        }
        References both =
                new References(each -> each.equals(key.id()) ? List.of(each, id) : List.of(each), each -> each);
        shelf.add(
                new Shelf.Key(false, id),
                library.withDetails(Stream.concat(
                                library.details().stream()
                                        .map(each -> each instanceof DrawnJoint
                                                ? each
                                                : both.rewrite(each).orElseThrow()),
                                Stream.of(References.named(
                                        shelf.detail(), id, shelf.detail().name() + ", copy")))
                        .toList()));
    }

    /** Changes places with the neighbour of its kind. */
    void move(int by) {
        Library library = shelf.library();
        if (shelf.key().orElseThrow().material()) {
            shelf.change(
                    "Reorder", library.withMaterials(moved(library.materials(), shelf.material(), by, each -> true)));
        } else {
            Group group = Group.of(shelf.detail(), library);
            shelf.change(
                    "Reorder",
                    library.withDetails(
                            moved(library.details(), shelf.detail(), by, each -> Group.of(each, library) == group)));
        }
    }

    void delete() {
        Library library = shelf.library();
        Shelf.Key key = shelf.key().orElseThrow();
        List<Detail> users = library.details().stream()
                .filter(each ->
                        (key.material() ? References.materialsOf(each) : References.detailsOf(each)).contains(key.id()))
                .toList();
        if (key.material()) {
            if (!users.isEmpty()) {
                throw new EditException('"' + shelf.material().name() + "\" is used by " + names(users)
                        + ". Give them another material first.");
            }
            shelf.change(
                    "Delete " + shelf.material().name(),
                    library.withMaterials(library.materials().stream()
                            .filter(each -> !each.id().equals(key.id()))
                            .toList()));
            return;
        }
        References without = new References(id -> id.equals(key.id()) ? List.of() : List.of(id), id -> id);
        Library after = library.withDetails(library.details().stream()
                .filter(each -> !each.id().equals(key.id()))
                .flatMap(each -> without.rewrite(each).stream())
                .toList());
        Map<Boolean, List<Detail>> kept = users.stream()
                .collect(Collectors.partitioningBy(
                        user -> after.detail(user.id()).isPresent()));
        long cells = shelf.document().plans().stream()
                .map(Plan::drawing)
                .flatMap(drawing -> drawing.sketch().ids().stream()
                        .filter(cell -> shelf.detail()
                                        .equals(drawing.usage().label(cell).detail())
                                || drawing.fibre(cell).stream()
                                        .anyMatch(element -> element instanceof Joint joint
                                                && joint.family().equals(key.id()))))
                .count();
        List<String> effects = new ArrayList<>();
        if (cells > 0) {
            effects.add("The plan uses it in " + cells
                    + (cells == 1 ? " place, which becomes" : " places, which become") + " automatic.");
        }
        long placed = shelf.document().plans().stream()
                .flatMap(plan -> Furnishing.on(plan).stream())
                .filter(item -> item.item().id().equals(key.id()))
                .count();
        if (placed > 0) {
            effects.add("It stands in " + placed + (placed == 1 ? " place" : " places")
                    + " on the plan, where it will be flagged as missing.");
        }
        kept.forEach((stays, details) -> {
            if (!details.isEmpty()) {
                effects.add((stays ? "It is accepted by " : "These joints are drawn for it, and go with it: ")
                        + names(details) + ".");
            }
        });
        if (effects.isEmpty()
                || confirm.test("Delete " + shelf.detail().quoted() + "?", String.join("\n\n", effects))) {
            shelf.document()
                    .changeLibrary(
                            "Delete " + shelf.detail().name(),
                            after,
                            id -> library.detail(id).isPresent()
                                            && after.detail(id).isEmpty()
                                    ? null
                                    : id);
        }
    }

    private static <T> List<T> moved(List<T> all, T item, int by, Predicate<T> alike) {
        List<T> moved = new ArrayList<>(all);
        int from = all.indexOf(item);
        IntStream.iterate(from + by, i -> i >= 0 && i < all.size(), i -> i + by)
                .filter(i -> alike.test(all.get(i)))
                .findFirst()
                .ifPresent(to -> Collections.swap(moved, from, to));
        return moved;
    }

    private static String names(List<Detail> details) {
        return details.stream().map(Detail::quoted).collect(Collectors.joining(", "));
    }
}
