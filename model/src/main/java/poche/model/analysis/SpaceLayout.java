package poche.model.analysis;

import java.util.List;
import java.util.Map;
import java.util.Set;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.geometry.Segment;
import poche.model.library.Item;
import poche.model.topology.Pair;

/**
 * A network-based space layout, in Suter's terms. Its network is stated apart from its geometry, so that the two can disagree.
 *
 * @param adjacent the network's pairs of whole spaces that adjoin
 * @param attached the network's pairs of an enclosing element and a whole space on whose boundary it lies
 */
public record SpaceLayout(
        List<WholeSpace> spaces,
        List<Boundary> boundaries,
        List<SpaceElement> elements,
        List<Subspace> subspaces,
        Set<Set<String>> adjacent,
        Set<Pair<String, String>> attached) {
    /** A room. Each side of its region is a face. */
    public record WholeSpace(String id, String name, Region region) {}

    /**
     * A space boundary element, which has its space on its left.
     *
     * @param depth how far behind it the next space begins; negative where a joint is behind it
     */
    public record Boundary(String space, Segment side, double depth) {}

    /**
     * An item, which a room contains, or a door or a window, which encloses one. Heights count from the floor.
     *
     * @param name as it stands in a sentence
     * @param shape what it takes up, with a door's swing
     * @param reach how far from its position its faces are, if it encloses
     * @param defaults the positions of its use zones, by side
     */
    public record SpaceElement(
            String id,
            String name,
            boolean enclosing,
            Point position,
            Region shape,
            double bottom,
            double top,
            double reach,
            Map<Item.Side, Point> defaults) {}

    /**
     * A use zone.
     *
     * @param surrounds the element that it serves and the side of it, or several once zones are merged
     * @param shape its Voronoi cell within its room; empty until a refinement has made it
     */
    public record Subspace(Point position, List<Pair<String, Item.Side>> surrounds, Region shape) {
        public Subspace(Point position, String element, Item.Side side) {
            this(position, List.of(new Pair<>(element, side)), new Region(List.of()));
        }
    }

    /** The same spaces and network with other contents. */
    public SpaceLayout holding(List<SpaceElement> otherElements, List<Subspace> otherSubspaces) {
        return new SpaceLayout(spaces, boundaries, otherElements, otherSubspaces, adjacent, attached);
    }
}
