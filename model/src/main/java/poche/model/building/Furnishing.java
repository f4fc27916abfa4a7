package poche.model.building;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import poche.model.drawing.Room;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.library.Item;
import poche.model.library.Library;

/** An item where it stands. */
public record Furnishing(Mark.Placed mark, Item item) {
    /** A storey's items, but for those that the library lacks. */
    public static List<Furnishing> on(Plan plan) {
        return plan.storey().marks().stream()
                .flatMap(mark -> of(mark, plan.drawing().library()).stream())
                .toList();
    }

    public static Optional<Furnishing> of(Mark mark, Library library) {
        return mark instanceof Mark.Placed placed
                        && library.detail(placed.uses()).orElse(null) instanceof Item item
                ? Optional.of(new Furnishing(placed, item))
                : Optional.empty();
    }

    public String id() {
        return mark.id();
    }

    public Point centre() {
        return mark.placement().apply(item.box().centre());
    }

    public Region footprint() {
        return new Region(List.of(item.box().ring().map(mark.placement()::apply)));
    }

    public boolean isStair() {
        return item.symbol() == Item.Symbol.STAIR;
    }

    /** A box on its room's floor; for a stair, steps up to the next floor. */
    public List<Solid> solids(Building building, int storey) {
        WorkingDrawing drawing = building.plans().get(storey).drawing();
        double floor = drawing.fibre(drawing.sketch().faceAt(centre()).id()).stream()
                .mapToDouble(room -> building.air(storey, (Room) room).bottom())
                .findFirst()
                .orElse(building.floor(storey));
        double height = isStair() ? building.floor(storey + 1) - floor : item.height();
        int steps = isStair() ? steps() : 1;
        return IntStream.range(0, steps)
                .mapToObj(step -> new Solid(
                        storey,
                        Solid.Kind.ITEM,
                        id(),
                        id(),
                        Solid.ITEM,
                        new Region(List.of(new Box(
                                        -item.width() / 2,
                                        item.depth() * step / steps,
                                        item.width() / 2,
                                        item.depth() * (step + 1) / steps)
                                .ring()
                                .map(mark.placement()::apply))),
                        floor,
                        floor + height * (steps - step) / (isStair() ? steps + 1 : 1)))
                .toList();
    }

    /** How many treads a stair of its length has. */
    public int steps() {
        return (int) Math.max(2, Math.round(item.depth() / 240));
    }
}
