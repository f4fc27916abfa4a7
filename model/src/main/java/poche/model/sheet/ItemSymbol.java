package poche.model.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import poche.model.building.Furnishing;
import poche.model.geometry.Paths;
import poche.model.geometry.Point;
import poche.model.library.Item;

/** Draws an item in plan. Its parts are laid out in shares of its width and depth, from its back left corner. */
public final class ItemSymbol {
    private final Furnishing furnishing;
    private final Item item;
    private final List<List<Point>> lines = new ArrayList<>();

    private ItemSymbol(Furnishing furnishing) {
        this.furnishing = furnishing;
        this.item = furnishing.item();
    }

    public static Symbol of(Furnishing furnishing) {
        ItemSymbol symbol = new ItemSymbol(furnishing);
        symbol.draw();
        return new Symbol(
                furnishing.item().id(),
                Layers.FURNITURE,
                furnishing.mark().placement(),
                Map.of(Pen.SEEN, symbol.lines));
    }

    private void draw() {
        if (!List.of(Item.Symbol.ROUND, Item.Symbol.TABLE, Item.Symbol.TOILET, Item.Symbol.DESK)
                .contains(item.symbol())) {
            box(0, 0, 1, 1);
        }
        switch (item.symbol()) {
            case BOX -> {}
            case ROUND -> oval(0, 0, 1, 1);
            case BED -> {
                int places = item.width() > 1200 ? 2 : 1;
                IntStream.range(0, places).forEach(i -> box((i + 0.12) / places, 0.04, (i + 0.88) / places, 0.22));
                path(0, 0.28, 1, 0.28);
                path(0.7, 0.28, 1, 0.45);
            }
            case SOFA -> sofa();
            case TABLE -> table();
            case DESK -> {
                box(0, 0, 1, 0.62);
                oval(0.5 - 220 / item.width(), 0.65, 0.5 + 220 / item.width(), 1);
            }
            case WARDROBE -> {
                path(0, 0.5, 1, 0.5);
                int hangers = (int) (item.width() / 150);
                IntStream.range(1, hangers).forEach(i -> path((i - 0.15) / hangers, 0.15, (i + 0.15) / hangers, 0.85));
            }
            case TOILET -> {
                box(0, 0, 1, 0.27);
                oval(0.05, 0.27, 0.95, 1);
            }
            case BASIN -> oval(0.1, 0.2, 0.9, 0.92);
            case BATH -> oval(0.04, 0.1, 0.96, 0.9);
            case SHOWER -> {
                path(0, 0, 1, 1);
                path(1, 0, 0, 1);
            }
            case SINK -> {
                box(0.06, 0.2, 0.48, 0.88);
                IntStream.range(0, 4).forEach(i -> path(0.56, 0.3 + 0.16 * i, 0.94, 0.3 + 0.16 * i));
            }
            case HOB ->
                IntStream.range(0, 4)
                        .forEach(i -> oval(
                                0.12 + 0.44 * (i % 2),
                                i < 2 ? 0.12 : 0.56,
                                0.44 + 0.44 * (i % 2),
                                i < 2 ? 0.44 : 0.88));
            case APPLIANCE -> oval(0.2, 0.2, 0.8, 0.8);
            case STAIR -> {
                IntStream.range(1, furnishing.steps())
                        .forEach(i -> path(0, (double) i / furnishing.steps(), 1, (double) i / furnishing.steps()));
                path(0.5, 1, 0.5, 0);
                path(0.35, 0.06, 0.5, 0, 0.65, 0.06);
            }
        }
    }

    private void sofa() {
        double arm = Math.min(0.2, 150 / item.width());
        int seats = (int) Math.max(1, Math.round(item.width() / 750));
        IntStream.range(0, seats)
                .forEach(i -> box(arm + (1 - 2 * arm) * i / seats, 0.22, arm + (1 - 2 * arm) * (i + 1) / seats, 1));
    }

    /** With its chairs pushed in. */
    private void table() {
        int chairs = (int) Math.max(1, item.width() / 600);
        box(0, 0.16, 1, 0.84);
        for (int i = 0; i < chairs; i++) {
            box((i + 0.2) / chairs, 0, (i + 0.8) / chairs, 0.16);
            box((i + 0.2) / chairs, 0.84, (i + 0.8) / chairs, 1);
        }
    }

    private void box(double x1, double y1, double x2, double y2) {
        path(x1, y1, x2, y1, x2, y2, x1, y2, x1, y1);
    }

    private void oval(double x1, double y1, double x2, double y2) {
        lines.add(Paths.circle(Point.ORIGIN, 1, 32).stream()
                .map(unit -> at((x1 + x2 + unit.x() * (x2 - x1)) / 2, (y1 + y2 + unit.y() * (y2 - y1)) / 2))
                .toList());
    }

    private void path(double... xy) {
        lines.add(IntStream.range(0, xy.length / 2)
                .mapToObj(i -> at(xy[2 * i], xy[2 * i + 1]))
                .toList());
    }

    private Point at(double across, double out) {
        return furnishing.mark().placement().apply(new Point((across - 0.5) * item.width(), out * item.depth()));
    }
}
