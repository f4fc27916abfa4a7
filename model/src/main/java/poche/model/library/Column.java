package poche.model.library;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.geometry.Ring;
import poche.model.geometry.Tolerance;
import poche.model.topology.Incidence;

/**
 * A post at a vertex, free-standing or with walls against it.
 *
 * @param width the core's size along the column's own x axis, or its diameter
 * @param casing the layers round the core, from it outwards
 * @param accepts the walls that may meet it
 * @param spaces the spaces that it may stand in
 */
public record Column(
        String id,
        String name,
        boolean round,
        double width,
        double depth,
        String material,
        int priority,
        List<Layer> casing,
        List<String> accepts,
        List<String> spaces)
        implements Detail {
    /** The core or one layer of casing, with all that lies inside it. */
    public record Coat(Level level, Ring outline, String material) {}

    public Column {
        casing = List.copyOf(casing);
        accepts = List.copyOf(accepts);
        spaces = List.copyOf(spaces);
    }

    public Column meeting(List<String> walls, List<String> around) {
        return new Column(id, name, round, width, depth, material, priority, casing, walls, around);
    }

    public Column shaped(boolean isRound, double newWidth, double newDepth) {
        return new Column(id, name, isRound, newWidth, newDepth, material, priority, casing, accepts, spaces);
    }

    public Column built(String core, int newPriority, List<Layer> coats) {
        return new Column(id, name, round, width, depth, core, newPriority, coats, accepts, spaces);
    }

    @Override
    public Slot slot() {
        return Slot.COLUMN;
    }

    @Override
    public List<Incidence<DetailCell>> links(Library library) {
        return library.linksFrom(
                Stream.concat(accepts.stream(), spaces.stream()).toList(), DetailCell.only(id));
    }

    /** From the core outwards. A coat goes before a wall's layer of the same priority, and never before the one inside it. */
    public List<Coat> coats() {
        List<Coat> coats =
                new ArrayList<>(List.of(new Coat(new Level(priority, Integer.MAX_VALUE), outline(0), material)));
        double grown = 0;
        int least = priority;
        for (Layer layer : casing) {
            grown += layer.thickness();
            least = Math.min(least, layer.priority());
            coats.add(new Coat(new Level(least, Integer.MAX_VALUE - coats.size()), outline(grown), layer.material()));
        }
        return coats;
    }

    private Ring outline(double grown) {
        if (!round) {
            return new Box(-width / 2, -depth / 2, width / 2, depth / 2)
                    .grown(grown)
                    .ring();
        }
        double outermost =
                width / 2 + casing.stream().mapToDouble(Layer::thickness).sum();
        int corners = 4 * (int) Math.ceil(Math.max(8, Math.PI / 2 / Math.sqrt(8 * Tolerance.CHORD / outermost)));
        return new Ring(IntStream.range(0, corners)
                .mapToObj(i -> Point.unit(2 * Math.PI * i / corners).times(width / 2 + grown))
                .toList());
    }
}
