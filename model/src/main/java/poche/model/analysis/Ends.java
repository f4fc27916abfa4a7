package poche.model.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.library.Sided;
import poche.model.library.Space;
import poche.model.sketch.Edge;
import poche.model.sketch.Fragment;
import poche.model.sketch.Opening;
import poche.model.sketch.Side;
import poche.model.sketch.Sketch;
import poche.model.topology.FunctionalNetwork;
import poche.model.usage.Resolution;
import poche.model.usage.Usage;

/** The ends of some cells, and the ports of their details that those are mated with. */
public final class Ends {
    /**
     * One occurrence of an incidence, as one of its two cells has it.
     *
     * @param occurrence tells apart two ends between the same cells
     * @param port the port of the lower cell's detail that takes it; null if the end is free
     */
    public record End(
            String cell,
            String other,
            boolean occurrence,
            @Nullable String port) {}

    private final Usage usage;
    private final Sketch sketch;
    private final FunctionalNetwork<End> network = new FunctionalNetwork<>();

    private Ends(Usage usage) {
        this.usage = usage;
        this.sketch = usage.sketch();
    }

    /** The ends of a group are those of its members that are not mated within it. A wall between two of its rooms is a member too. */
    public static List<End> of(Usage usage, Collection<String> cells) {
        Ends ends = new Ends(usage);
        Sketch sketch = usage.sketch();
        Set<String> members = new HashSet<>(cells);
        Set<String> edges = new LinkedHashSet<>(Fragment.edgesOf(sketch, cells));
        cells.forEach(id -> sketch.star(id).forEach(side -> edges.add(side.edge())));
        for (String id : edges) {
            Edge edge = sketch.edge(id);
            ends.addWall(edge);
            if (cells.size() > 1 && members.containsAll(List.of(edge.left(), edge.right()))) {
                members.add(id);
            }
        }
        members.addAll(Fragment.verticesOf(sketch, edges).stream()
                .filter(vertex -> cells.size() > 1
                        && sketch.star(vertex).stream().allMatch(side -> members.contains(side.edge())))
                .toList());
        cells.stream()
                .flatMap(id -> sketch.cell(id).stream())
                .filter(Opening.class::isInstance)
                .forEach(cell -> ends.addOpening((Opening) cell));
        return ends.network.endsOf(end -> members.contains(end.cell()));
    }

    private void addWall(Edge edge) {
        addSides(edge.id(), edge);
        for (boolean start : new boolean[] {true, false}) {
            String vertex = start ? edge.from() : edge.to();
            Resolution joint = usage.label(vertex);
            List<String> arms = sketch.star(vertex).stream().map(Side::edge).toList();
            int arm = (arms.indexOf(edge.id())
                            - Math.max(0, arms.indexOf(Objects.requireNonNullElse(joint.firstArm(), ""))))
                    * (joint.flipped() ? -1 : 1);
            add(
                    edge.id(),
                    vertex,
                    start,
                    joint.isSound() && joint.detail() != null
                            ? "arm " + (Math.floorMod(arm, arms.size()) + 1) + " of "
                                    + joint.detail().name()
                            : null);
        }
    }

    private void addOpening(Opening opening) {
        addSides(opening.id(), sketch.edge(opening.edge()));
        Resolution label = usage.label(opening.id());
        Stream.of(true, false)
                .forEach(start -> add(
                        opening.edge(),
                        opening.id(),
                        start,
                        label.isSound() && label.detail() != null
                                ? "jamb of " + label.detail().name()
                                : null));
    }

    private void addSides(String cell, Edge edge) {
        Resolution label = usage.label(cell);
        for (boolean left : new boolean[] {true, false}) {
            String face = left ? edge.left() : edge.right();
            boolean own = left != label.flipped();
            boolean mated = label.detail() instanceof Sided sided
                    && usage.label(face).detail() instanceof Space space
                    && (own ? sided.left() : sided.right()).contains(space.id());
            add(
                    face,
                    cell,
                    left,
                    mated
                            ? (own ? "left" : "right") + " side of "
                                    + requireNonNull(label.detail()).name()
                            : null);
        }
    }

    private void add(String upper, String lower, boolean occurrence, @Nullable String port) {
        End down = new End(upper, lower, occurrence, port);
        End up = new End(lower, upper, occurrence, port);
        if (port == null) {
            network.end(down).end(up);
        } else {
            network.mate(down, up);
        }
    }
}
