package poche.model.library;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * A wall's or a slab's thermal transmittance by the simplified method of EN ISO 6946. Heat flows down through a slab over open air or the earth, whose own resistance is not counted, and else up. Bridged layers take
 * the mean of the upper and the lower limit of resistance. There are no corrections for air gaps or fasteners.
 */
public final class UValue {
    private static final double INSIDE = 0.13;
    private static final double INSIDE_UPWARDS = 0.10;
    private static final double INSIDE_DOWNWARDS = 0.17;
    private static final double OUTSIDE = 0.04;

    /** The thickness of an unventilated air layer in millimetres, and its resistance. */
    private static final double[][] STILL_AIR = {{0, 0}, {5, 0.11}, {7, 0.13}, {10, 0.15}, {15, 0.17}, {25, 0.18}};

    private UValue() {}

    /** In W/(m²·K). Empty if the wall has no layers, or one that counts has no conductivity. */
    public static OptionalDouble of(Wall wall, Library library) {
        List<Layer> outwards = new ArrayList<>(wall.layers());
        boolean leftOpen = isOpenAir(wall.left(), library);
        boolean rightOpen = isOpenAir(wall.right(), library);
        if (leftOpen && !rightOpen) {
            Collections.reverse(outwards);
        }
        // A well ventilated layer, and all outside it, count as still air at the surface.
        List<Layer> counted = outwards.stream()
                .takeWhile(layer ->
                        library.material(layer.material()).orElseThrow().air() != Material.Air.VENTILATED)
                .toList();
        double inside = !wall.slab() ? INSIDE : rightOpen ? INSIDE_DOWNWARDS : INSIDE_UPWARDS;
        boolean grounded = wall.right().stream()
                .allMatch(id -> library.detail(id).orElse(null) instanceof Space space && space.earth());
        double surfaces = (leftOpen && rightOpen ? OUTSIDE : inside)
                + (rightOpen && grounded
                        ? 0
                        : (leftOpen || rightOpen) && counted.size() == outwards.size() ? OUTSIDE : inside);
        double lower = surfaces;
        // The share of the face that has each total resistance, rounded so that the paths stay few.
        Map<Double, Double> paths = Map.of(surfaces, 1.0);
        for (Layer layer : counted) {
            double share = layer.studs() == null ? 0 : layer.studs().percent() / 100;
            double between = resistance(layer.material(), layer.thickness(), library);
            double through =
                    layer.studs() == null ? between : resistance(layer.studs().material(), layer.thickness(), library);
            lower += share == 0 ? between : 1 / ((1 - share) / between + share / through);
            Map<Double, Double> longer = new TreeMap<>();
            paths.forEach((sum, part) -> {
                longer.merge(Math.rint((sum + between) * 1e3) / 1e3, part * (1 - share), Double::sum);
                longer.merge(Math.rint((sum + through) * 1e3) / 1e3, part * share, Double::sum);
            });
            paths = longer;
        }
        double upper = 1
                / paths.entrySet().stream()
                        .mapToDouble(path -> path.getValue() / path.getKey())
                        .sum();
        return outwards.isEmpty() || Double.isNaN(upper + lower)
                ? OptionalDouble.empty()
                : OptionalDouble.of(2 / (upper + lower));
    }

    /** Not a number if the material's conductivity is unknown. A membrane needs none. */
    private static double resistance(String id, double thickness, Library library) {
        Material material = library.material(id).orElseThrow();
        if (material.air() != Material.Air.NONE) {
            for (int i = 1; i < STILL_AIR.length; i++) {
                double[] below = STILL_AIR[i - 1];
                if (thickness < STILL_AIR[i][0]) {
                    return below[1]
                            + (STILL_AIR[i][1] - below[1]) * (thickness - below[0]) / (STILL_AIR[i][0] - below[0]);
                }
            }
            return STILL_AIR[STILL_AIR.length - 1][1];
        }
        if (material.conductivity() == null) {
            return material.hatch() == Hatch.MEMBRANE ? 0 : Double.NaN;
        }
        return thickness / 1000 / material.conductivity();
    }

    private static boolean isOpenAir(List<String> side, Library library) {
        return !side.isEmpty()
                && side.stream()
                        .allMatch(id -> library.detail(id).orElse(null) instanceof Space space && space.exterior());
    }
}
