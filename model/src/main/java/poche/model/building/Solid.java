package poche.model.building;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import poche.model.geometry.Point;
import poche.model.geometry.Polygons;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;
import poche.model.geometry.Segment;
import poche.model.library.Hatch;
import poche.model.library.Library;
import poche.model.library.Material;

/**
 * A prism of one material.
 *
 * @param part the id of the wall, column, opening or deck that it is part of
 * @param cell the cell of its storey's sketch that stands for that
 * @param material a library's, or {@link #GLASS}, {@link #LEAF} or {@link #ITEM}
 */
public record Solid(
        int storey, Kind kind, String part, String cell, String material, Region region, double bottom, double top) {
    public static final String GLASS = " glass";
    public static final String LEAF = " leaf";
    public static final String ITEM = " item";

    /** What it is part of. */
    public enum Kind {
        WALL,
        COLUMN,
        SLAB,
        OPENING,
        ROOM,
        ITEM
    }

    public double volume() {
        return region.area() * (top - bottom);
    }

    /** Its material as the library has it, or a stand-in. */
    public Material look(Library library) {
        return library.material(material)
                .orElseGet(() -> material.equals(GLASS)
                        ? new Material(GLASS, "Glass", 0x4f7f9c, Hatch.NONE)
                        : material.equals(LEAF)
                                ? new Material(LEAF, "Door leaf", 0xb58a5a, Hatch.NONE)
                                : material.equals(ITEM)
                                        ? new Material(ITEM, "Furniture and stairs", 0xcbb89d, Hatch.NONE)
                                        : new Material(material, "No detail", 0xffffff, Hatch.NONE));
    }

    public Solid over(Region other, double newBottom, double newTop) {
        return new Solid(storey, kind, part, cell, material, other, newBottom, newTop);
    }

    /** Its closed surface: for each triangle three times x, y and z, counter-clockwise from outside. */
    public double[] triangles() {
        DoubleStream.Builder all = DoubleStream.builder();
        for (Ring triangle : Polygons.triangles(region)) {
            triangle.points().forEach(point -> all.add(point.x()).add(point.y()).add(top));
            IntStream.of(2, 1, 0)
                    .mapToObj(triangle.points()::get)
                    .forEach(point -> all.add(point.x()).add(point.y()).add(bottom));
        }
        for (Segment side : region.sides()) {
            for (int corner : new int[] {0, 1, 3, 0, 3, 2}) {
                Point point = corner % 2 == 0 ? side.from() : side.to();
                all.add(point.x()).add(point.y()).add(corner < 2 ? bottom : top);
            }
        }
        return all.build().toArray();
    }
}
