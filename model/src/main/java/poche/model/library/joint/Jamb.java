package poche.model.library.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.geometry.Tolerance;
import poche.model.library.Flank;
import poche.model.library.Joinery;
import poche.model.library.Material;
import poche.model.library.Profile;

/**
 * All that a derived jamb depends on. The structural opening starts at the origin and runs along the x axis, and both
 * profiles lie along that axis. The wall ends square, the frame stands against it, and each finish returns to the frame.
 *
 * @param blank whether the wall just ends square, as it does at a faulty opening
 */
public record Jamb(Profile wall, Profile row, Joinery.Frame frame, boolean blank) {
    /** An outermost layer that is thicker than this is a leaf of the wall, and does not return. */
    private static final double THICKEST_FINISH = 30;

    private record Block(Box box, String material) {}

    /** The patch. Its first port is the opening's and its second the wall's. */
    public Patch derive() {
        List<Block> blocks = new ArrayList<>(inOpening());
        double reach = Tolerance.PAST_MEETING
                + blocks.stream().mapToDouble(block -> block.box().maxX()).max().orElse(0);
        blocks.addAll(layers(row, 0, reach));
        blocks.addAll(layers(wall, -Tolerance.PAST_MEETING, 0));
        List<List<Point>> cuts = List.of(
                Limb.straight(row, new Point(reach, 0)).cut(true),
                Limb.straight(wall.reversed(), new Point(-Tolerance.PAST_MEETING, 0))
                        .cut(true));
        Tiles tiling = Tiling.of(
                blocks.stream().map(block -> block.box().ring().closed()).toList(),
                List.of(),
                cuts,
                point -> blocks.stream()
                        .filter(block -> block.box().contains(point))
                        .map(Block::material)
                        .findFirst()
                        .orElse(null));
        return new PatchTracer(tiling, cuts).trace();
    }

    private List<Block> inOpening() {
        List<Block> blocks = new ArrayList<>();
        if (blank) {
            return blocks;
        }
        Box leaf = layers(row, 0, frame.width()).stream()
                .filter(block -> block.material().equals(Material.LEAF))
                .findFirst()
                .orElseThrow()
                .box();
        if (frame.material() != null && frame.width() > 0) {
            blocks.add(new Block(leaf, frame.material()));
        }
        for (boolean onLeft : new boolean[] {true, false}) {
            Flank flank = onLeft ? wall.left() : wall.right();
            Flank.Band finish = flank.bands().get(flank.bands().size() - 1);
            double thickness = finish.outer() - finish.inner();

            if (!finish.core() && thickness <= THICKEST_FINISH) {
                double middle = leaf.centre().y();
                blocks.add(new Block(
                        onLeft
                                ? new Box(0, middle, thickness, finish.outer())
                                : new Box(0, -finish.outer(), thickness, middle),
                        finish.material()));
            }
        }
        return blocks;
    }

    private static List<Block> layers(Profile profile, double from, double to) {
        return IntStream.range(0, profile.layerCount())
                .mapToObj(i -> new Block(
                        Box.of(List.of(new Point(from, profile.offset(i)), new Point(to, profile.offset(i + 1)))),
                        profile.wall().layers().get(i).material()))
                .toList();
    }
}
