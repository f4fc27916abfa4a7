package poche.model.library;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import poche.model.geometry.Box;
import poche.model.topology.Incidence;

/**
 * A piece of furniture, a fixture or equipment: a box that stands in a room. In its own coordinates its back runs along the
 * x axis with its middle at the origin, and it faces up the y axis.
 *
 * @param zones how deep its use zone is on each side that has one
 */
public record Item(
        String id,
        String name,
        Category category,
        Symbol symbol,
        double width,
        double depth,
        double height,
        Map<Side, Double> zones)
        implements Detail {
    public static final double LARGEST = 20_000;

    /** What it is scheduled as. */
    public enum Category {
        FURNITURE,
        FIXTURE,
        EQUIPMENT
    }

    /** How it is shown in plan. A stair rises from its front to its back, and leads to the next storey. */
    public enum Symbol {
        BOX,
        ROUND,
        BED,
        SOFA,
        TABLE,
        DESK,
        WARDROBE,
        TOILET,
        BASIN,
        BATH,
        SHOWER,
        SINK,
        HOB,
        APPLIANCE,
        STAIR
    }

    /** Left and right are as seen from in front. */
    public enum Side {
        FRONT,
        BACK,
        LEFT,
        RIGHT
    }

    public Item {
        zones = Collections.unmodifiableMap(new TreeMap<>(zones));
    }

    public Item shown(Category newCategory, Symbol newSymbol) {
        return new Item(id, name, newCategory, newSymbol, width, depth, height, zones);
    }

    public Item sized(double newWidth, double newDepth, double newHeight) {
        return new Item(id, name, category, symbol, newWidth, newDepth, newHeight, zones);
    }

    /** A zone of no depth is none. */
    public Item zoned(Side side, double zone) {
        Map<Side, Double> others = new TreeMap<>(zones);
        others.compute(side, (key, old) -> zone > 0 ? zone : null);
        return new Item(id, name, category, symbol, width, depth, height, others);
    }

    public Box box() {
        return new Box(-width / 2, 0, width / 2, depth);
    }

    public Box zone(Side side) {
        double reach = zones.getOrDefault(side, 0.0);
        return switch (side) {
            case FRONT -> new Box(-width / 2, depth, width / 2, depth + reach);
            case BACK -> new Box(-width / 2, -reach, width / 2, 0);
            case LEFT -> new Box(width / 2, 0, width / 2 + reach, depth);
            case RIGHT -> new Box(-width / 2 - reach, 0, -width / 2, depth);
        };
    }

    @Override
    public Slot slot() {
        return Slot.ITEM;
    }

    /** It is no cell of the sketch, so nothing bounds it. */
    @Override
    public List<Incidence<DetailCell>> links(Library library) {
        return List.of();
    }
}
