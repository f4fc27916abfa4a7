package poche.model.library;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import poche.model.topology.Complex;
import poche.model.topology.Incidence;

/**
 * A row of layers from left to right. Its two ports are its sides, each with the spaces that it accepts.
 *
 * @param slab whether it lies flat, as a floor or a roof, with its left side on top
 */
public record Wall(String id, String name, List<Layer> layers, List<String> left, List<String> right, boolean slab)
        implements Detail, Sided {
    public Wall {
        layers = List.copyOf(layers);
        left = List.copyOf(left);
        right = List.copyOf(right);
    }

    public Wall(String id, String name, List<Layer> layers, List<String> left, List<String> right) {
        this(id, name, layers, left, right, false);
    }

    public Wall layered(List<Layer> others) {
        return new Wall(id, name, others, left, right, slab);
    }

    public Wall between(List<String> newLeft, List<String> newRight) {
        return new Wall(id, name, layers, newLeft, newRight, slab);
    }

    public double thickness() {
        return layers.stream().mapToDouble(Layer::thickness).sum();
    }

    /** Whether flipping it changes nothing. */
    public boolean isSymmetric() {
        return IntStream.range(0, layers.size() / 2)
                        .allMatch(i -> layers.get(i).equals(layers.get(layers.size() - 1 - i)))
                && left.containsAll(right)
                && right.containsAll(left);
    }

    @Override
    public Slot slot() {
        return slab ? Slot.SLAB : Slot.WALL;
    }

    @Override
    public Complex<DetailCell> cells(Library library) {
        Complex.Builder<DetailCell> row = Complex.<DetailCell>builder().cell(DetailCell.point(id, 0), 0);
        for (int i = 0; i < layers.size(); i++) {
            DetailCell layer = DetailCell.layer(id, i);
            row.cell(layer, 1).cell(DetailCell.point(id, i + 1), 0);
            row.row(layer, DetailCell.point(id, i), -1).row(layer, DetailCell.point(id, i + 1), 1);
        }
        return row.build();
    }

    @Override
    public List<Incidence<DetailCell>> links(Library library) {
        return Stream.concat(sideLinks(left, 0), sideLinks(right, layers.size()))
                .toList();
    }

    private Stream<Incidence<DetailCell>> sideLinks(List<String> spaces, int point) {
        return spaces.stream().map(space -> new Incidence<>(DetailCell.only(space), DetailCell.point(id, point)));
    }
}
