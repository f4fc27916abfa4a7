package poche.views.tool;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import poche.model.building.Furnishing;
import poche.model.building.Mark;
import poche.model.geometry.Point;
import poche.model.library.Slot;
import poche.model.sketch.EditException;
import poche.views.viewport.Easel;
import poche.views.viewport.Pointer;

/** Stands an item at each click. */
final class ItemTool implements Tool {
    private final Bench bench;
    private double degrees;
    private Mark.@Nullable Placed shown;

    ItemTool(Bench bench) {
        this.bench = bench;
        if (bench.fresh().detail(Slot.ITEM) == null) {
            bench.fresh()
                    .setDetail(
                            Slot.ITEM,
                            bench.document().library().suiting(Slot.ITEM).stream()
                                    .findFirst()
                                    .orElseThrow(() -> new EditException(
                                            "The library has no items. Add some, or take them from another."))
                                    .id());
        }
    }

    @Override
    public String prompt() {
        return "Choose an item on the left, and click where it stands. It backs onto a wall that is near, unless Alt is down. F turns it.";
    }

    @Override
    public void move(Pointer pointer) {
        String item = bench.fresh().detail(Slot.ITEM);
        shown = item == null
                ? null
                : ItemPlace.near(pointer.at(), pointer.free(), new Mark.Placed("", item, Point.ORIGIN, degrees), bench);
    }

    @Override
    public void press(Pointer pointer) {
        if (shown != null) {
            bench.document()
                    .putMark(
                            "Place item",
                            new Mark.Placed(
                                    bench.document().project().ids().fresh("m"),
                                    shown.uses(),
                                    shown.at(),
                                    shown.degrees()));
        }
    }

    @Override
    public void leave() {
        shown = null;
    }

    @Override
    public boolean flip() {
        degrees = (degrees + 90) % 360;
        return true;
    }

    @Override
    public void paint(Easel easel) {
        Optional.ofNullable(shown)
                .flatMap(mark -> Furnishing.of(mark, bench.document().library()))
                .ifPresent(easel::item);
    }
}
