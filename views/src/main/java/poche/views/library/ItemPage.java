package poche.views.library;

import java.util.Locale;
import java.util.function.Supplier;
import poche.model.library.Item;

/** The fields of an item. */
final class ItemPage {
    private ItemPage() {}

    /** Returns the page's prompt. */
    static String fill(Fields fields, Shelf shelf) {
        Supplier<Item> it = () -> (Item) shelf.detail();
        fields.constant(
                "Category",
                Item.Category.values(),
                () -> it.get().category(),
                category -> shelf.put(it.get().shown(category, it.get().symbol())));
        fields.constant(
                "Plan symbol",
                Item.Symbol.values(),
                () -> it.get().symbol(),
                symbol -> shelf.put(it.get().shown(it.get().category(), symbol)));
        fields.length(
                "Width",
                () -> it.get().width(),
                1,
                Item.LARGEST,
                width -> shelf.put(
                        it.get().sized(width, it.get().depth(), it.get().height())));
        fields.length(
                "Depth",
                () -> it.get().depth(),
                1,
                Item.LARGEST,
                depth -> shelf.put(
                        it.get().sized(it.get().width(), depth, it.get().height())));
        fields.length(
                "Height",
                () -> it.get().height(),
                1,
                Item.LARGEST,
                height -> shelf.put(it.get().sized(it.get().width(), it.get().depth(), height)));
        fields.form().heading("Use zones");
        for (Item.Side side : Item.Side.values()) {
            fields.length(
                    side.name().charAt(0) + side.name().substring(1).toLowerCase(Locale.ROOT),
                    () -> it.get().zones().getOrDefault(side, 0.0),
                    0,
                    Item.LARGEST,
                    depth -> shelf.put(it.get().zoned(side, Math.rint(depth))));
        }
        return "A use zone is the floor that is needed on one side; 0 is none. A stair rises from its front to its back.";
    }
}
