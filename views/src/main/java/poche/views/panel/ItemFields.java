package poche.views.panel;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import poche.model.building.Mark;
import poche.model.library.Slot;
import poche.model.sheet.Units;
import poche.model.sketch.EditException;
import poche.views.document.Document;

/** The fields of a placed item. */
final class ItemFields {
    private ItemFields() {}

    static void add(Form form, Document document, String id) {
        Supplier<Mark.Placed> it = () -> (Mark.Placed) document.marks().stream()
                .filter(mark -> mark.id().equals(id))
                .findFirst()
                .orElseThrow();
        form.choice(
                "Item",
                () -> {
                    Map<String, String> items = new LinkedHashMap<>();
                    document.library().suiting(Slot.ITEM).forEach(item -> items.put(item.id(), item.name()));
                    return items;
                },
                () -> Optional.of(it.get().uses()),
                item -> document.putMark("Change item", it.get().using(item)));
        form.text(
                "Angle",
                () -> Units.plain(it.get().degrees(), 2) + "°",
                typed -> document.putMark(
                        "Turn item",
                        it.get()
                                .turned(
                                        Units.number(typed)
                                                        .orElseThrow(() -> new EditException("\"" + typed
                                                                + "\" is not an angle. Type it like 30 or 22.5."))
                                                - it.get().degrees(),
                                        document.library())));
        form.explain("F turns it by a right angle. Its size and its use zones are in the library.");
    }
}
