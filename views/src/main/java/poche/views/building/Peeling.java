package poche.views.building;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import poche.model.building.Solid;
import poche.model.geometry.Box;
import poche.model.geometry.Polygons;

/**
 * What is taken away so that the inside shows.
 *
 * @param storey the only one that shows, or −1 for all
 * @param share how much of the building the plane leaves, from 0 to 1
 */
record Peeling(int storey, Set<String> hidden, Plane plane, double share) {
    static final Peeling NONE = new Peeling(-1, Set.of(), Plane.NONE, 0.7);

    /** What a cutting plane takes away. */
    enum Plane {
        NONE,
        TOP,
        SOUTH,
        NORTH,
        WEST,
        EAST
    }

    List<Solid> apply(List<Solid> solids) {
        Box box = solids.stream().map(solid -> solid.region().box()).reduce(Box.EMPTY, Box::union);
        double bottom = solids.stream().mapToDouble(Solid::bottom).min().orElse(0);
        double top =
                bottom + share * (solids.stream().mapToDouble(Solid::top).max().orElse(0) - bottom);
        Box kept = new Box(
                plane == Plane.WEST ? box.maxX() - share * box.width() : box.minX(),
                plane == Plane.SOUTH ? box.maxY() - share * box.height() : box.minY(),
                plane == Plane.EAST ? box.minX() + share * box.width() : box.maxX(),
                plane == Plane.NORTH ? box.minY() + share * box.height() : box.maxY());
        return solids.stream()
                .filter(solid -> (storey < 0 || solid.storey() == storey) && !hidden.contains(solid.material()))
                .flatMap(solid -> switch (plane) {
                    case NONE -> Stream.of(solid);
                    case TOP ->
                        Stream.of(solid.over(solid.region(), solid.bottom(), Math.min(top, solid.top())))
                                .filter(rest -> rest.top() > rest.bottom());
                    case SOUTH, NORTH, WEST, EAST ->
                        Polygons.within(solid.region(), kept).stream()
                                .map(rest -> solid.over(rest, solid.bottom(), solid.top()));
                })
                .toList();
    }
}
