package poche.model.library;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Tolerance;
import poche.model.topology.Complex;
import poche.model.topology.Incidence;

/**
 * A door or a window. It stands for a family: in each wall that it accepts it is a row of reveal, leaf and reveal,
 * with a jamb at each end.
 *
 * @param left the spaces that its inner side accepts
 * @param right the spaces that its outer side accepts
 * @param size the size that a new opening starts with
 */
public record Joinery(
        String id,
        String name,
        Slot slot,
        List<String> walls,
        List<String> left,
        List<String> right,
        Size size,
        Frame frame,
        Symbol symbol)
        implements Detail, Sided {
    /** The structural opening, and the height of its sill above the floor. */
    public record Size(double width, double height, double sill) {}

    /**
     * The frame in plan.
     *
     * @param material null if there is no frame
     * @param width how far it reaches into the opening
     * @param depth its size across the wall; 0 for a lining as deep as the wall
     * @param setback its distance from the wall's face on the outer side; null to centre it
     */
    public record Frame(
            @Nullable String material,
            double width,
            double depth,
            @Nullable Double setback) {
        public static final Frame NONE = new Frame(null, 0, 0, null);
    }

    /** How the leaf is shown in plan. */
    public enum Symbol {
        NONE,
        SWING,
        DOUBLE_SWING,
        SLIDING,
        OVERHEAD,
        FIXED,
        CASEMENT
    }

    public Joinery {
        walls = List.copyOf(walls);
        left = List.copyOf(left);
        right = List.copyOf(right);
    }

    public Joinery between(List<String> hosts, List<String> inner, List<String> outer) {
        return new Joinery(id, name, slot, hosts, inner, outer, size, frame, symbol);
    }

    public Joinery built(Size newSize, Frame newFrame, Symbol newSymbol) {
        return new Joinery(id, name, slot, walls, left, right, newSize, newFrame, newSymbol);
    }

    /** The id of the family of its jambs, which is a point of the index space too. */
    public String jamb() {
        return id + ":jamb";
    }

    @Override
    public Complex<DetailCell> cells(Library library) {
        return Complex.<DetailCell>builder()
                .cell(DetailCell.only(id), 0)
                .cell(DetailCell.only(jamb()), 0)
                .build();
    }

    @Override
    public List<Incidence<DetailCell>> links(Library library) {
        List<Incidence<DetailCell>> links = new ArrayList<>(library.linksFrom(left, DetailCell.only(id)));
        links.addAll(library.linksFrom(right, DetailCell.only(id)));
        links.addAll(library.linksFrom(walls, DetailCell.only(jamb())));
        links.add(new Incidence<>(DetailCell.only(id), DetailCell.only(jamb())));
        return links;
    }

    /**
     * The member of the family that lies in a wall. It is as thick as the wall, so that recesses are no part of a room.
     *
     * @param flipped whether the inner side lies on the right of the line that the host lies along
     */
    public Profile row(Profile host, boolean flipped) {
        Profile seen = (flipped ? host.reversed() : host).canonical();
        double thickness = host.wall().thickness();
        double depth = frame.depth() > 0 ? Math.min(frame.depth(), thickness) : thickness;
        double outer = frame.setback() == null ? (thickness - depth) / 2 : Math.min(frame.setback(), thickness - depth);
        double inner = thickness - depth - outer;
        inner = inner < Tolerance.THINNEST_LAYER ? 0 : inner;
        outer = outer < Tolerance.THINNEST_LAYER ? 0 : outer;
        List<Layer> layers = Stream.of(
                        new Layer(Material.REVEAL, inner, 0, true),
                        new Layer(Material.LEAF, thickness - inner - outer, 0, true),
                        new Layer(Material.REVEAL, outer, 0, true))
                .filter(layer -> layer.thickness() > 0)
                .toList();
        Profile row = Profile.of(new Wall(id + "#" + seen, name, layers, left, right))
                .shifted(thickness / 2 - seen.left().reach());
        return flipped ? row.reversed() : row;
    }
}
