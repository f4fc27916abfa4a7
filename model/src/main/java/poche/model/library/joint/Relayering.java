package poche.model.library.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import poche.model.geometry.Segment;
import poche.model.geometry.Tolerance;
import poche.model.library.Anchor;
import poche.model.library.DrawnJoint;
import poche.model.library.Guide;
import poche.model.library.Layer;
import poche.model.library.Library;
import poche.model.library.Wall;

/** Changes a wall's layers, and carries the joints that are drawn for it along. */
public final class Relayering {
    private final Library library;
    private final Wall wall;

    public Relayering(Library library, Wall wall) {
        this.library = library;
        this.wall = wall;
    }

    /** For as many layers as there are. A region that ends on a layer takes that layer's new material. */
    public Library replace(List<Layer> layers) {
        return carry(
                layers,
                (joint, after) -> joint.withAreas(joint.areas().stream()
                        .map(area -> new DrawnJoint.Area(
                                IntStream.range(0, layers.size())
                                        .filter(i ->
                                                wall.layers().get(i).material().equals(area.material())
                                                        && endsOn(area, joint, i))
                                        .mapToObj(i -> layers.get(i).material())
                                        .findFirst()
                                        .orElse(area.material()),
                                area.corners()))
                        .toList()));
    }

    /** The regions on either side part to let the layer in, and it is drawn as it would be derived. */
    public Library insert(int index, Layer layer) {
        List<Layer> layers = new ArrayList<>(wall.layers());
        layers.add(index, layer);
        return carry(layers, (joint, after) -> {
            Stencil before = library.stencils().drawn(joint);
            Stream<DrawnJoint.Area> parted = joint.areas().stream()
                    .map(area -> renumbered(
                            area,
                            joint,
                            (arm, line) -> line > index
                                            || (line == index
                                                    && (index == 0
                                                            || (index
                                                                            < wall.layers()
                                                                                    .size()
                                                                    && liesAfter(area, before, arm, index))))
                                    ? line + 1
                                    : line));
            Stream<DrawnJoint.Area> added =
                    Drafting.derived(joint, after).areas().stream().filter(area -> endsOn(area, joint, index));
            return renumberNotes(joint, (arm, line) -> line > index ? line + 1 : line)
                    .withAreas(Stream.concat(added, parted).toList());
        });
    }

    /** The layer's two lines become one, and the regions that lay between them go. */
    public Library remove(int index) {
        List<Layer> layers = new ArrayList<>(wall.layers());
        layers.remove(index);
        return carry(layers, (joint, after) -> {
            IntBinaryOperator closed = (arm, line) -> line > index ? line - 1 : line;
            Stencil stencil = after.stencils()
                    .drawn(joint.withAreas(joint.areas().stream()
                            .map(area -> renumbered(area, joint, closed))
                            .toList()));
            return renumberNotes(joint, closed)
                    .withAreas(stencil.joint().areas().stream()
                            .filter(area -> stencil.ring(area)
                                    .filter(ring -> Math.abs(ring.signedArea()) < Tolerance.THINNEST_LAYER)
                                    .isEmpty())
                            .toList());
        });
    }

    private Library carry(List<Layer> layers, BiFunction<DrawnJoint, Library, DrawnJoint> follow) {
        Library after = library.with(wall.layered(layers));
        return after.withDetails(after.details().stream()
                .map(detail -> detail instanceof DrawnJoint joint
                                && IntStream.range(0, joint.legs().size()).anyMatch(arm -> isOwn(joint, arm))
                        ? follow.apply(joint, after)
                        : detail)
                .toList());
    }

    private boolean isOwn(DrawnJoint joint, int arm) {
        return joint.legs().get(arm).accepts().get(0).equals(wall.id());
    }

    /** Whether a region has both lines of a layer among its corners on a cut of the wall. */
    private boolean endsOn(DrawnJoint.Area area, DrawnJoint joint, int layer) {
        return IntStream.range(0, joint.legs().size())
                .anyMatch(arm -> isOwn(joint, arm)
                        && IntStream.of(layer, layer + 1)
                                .allMatch(line -> area.corners()
                                        .contains(new Anchor(new Guide.Along(arm, line, 0), new Guide.Cut(arm)))));
    }

    /** Whether a region lies on the side of a line on which the later layers are, where it touches that line. */
    private static boolean liesAfter(DrawnJoint.Area area, Stencil stencil, int arm, int line) {
        Spoke spoke = stencil.spokes().get(arm);
        double later = Math.signum(spoke.lines().get(line + 1) - spoke.lines().get(line));
        double onLeft = 0;
        for (Segment side :
                stencil.ring(area).map(ring -> Segment.along(ring.closed())).orElse(List.of())) {
            if (Stream.of(side.from(), side.to())
                    .allMatch(end -> Math.abs(
                                    spoke.direction().cross(end) - spoke.lines().get(line))
                            < Tolerance.COINCIDENT)) {
                onLeft += spoke.direction().dot(side.to().minus(side.from()));
            }
        }
        return onLeft * later > 0;
    }

    private DrawnJoint.Area renumbered(DrawnJoint.Area area, DrawnJoint joint, IntBinaryOperator lines) {
        return new DrawnJoint.Area(
                area.material(),
                area.corners().stream()
                        .map(corner -> renumbered(corner, joint, lines))
                        .toList());
    }

    private DrawnJoint renumberNotes(DrawnJoint joint, IntBinaryOperator lines) {
        return joint.withNotes(joint.notes().stream()
                .map(note -> new DrawnJoint.Note(renumbered(note.at(), joint, lines), note.text()))
                .toList());
    }

    private Anchor renumbered(Anchor anchor, DrawnJoint joint, IntBinaryOperator lines) {
        IntBinaryOperator own = (arm, line) -> isOwn(joint, arm) ? lines.applyAsInt(arm, line) : line;
        return anchor.map(guide -> {
            if (guide instanceof Guide.Along along) {
                return new Guide.Along(along.arm(), own.applyAsInt(along.arm(), along.line()), along.offset());
            }
            if (guide instanceof Guide.Across across && across.datum() != null) {
                Guide.Datum datum = across.datum();
                return new Guide.Across(
                        across.arm(),
                        across.distance(),
                        new Guide.Datum(
                                own.applyAsInt(across.arm(), datum.line()),
                                datum.otherArm(),
                                own.applyAsInt(datum.otherArm(), datum.otherLine())));
            }
            return guide;
        });
    }
}
