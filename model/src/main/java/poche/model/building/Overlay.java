package poche.model.building;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import poche.model.geometry.Box;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Tolerance;
import poche.model.sketch.Cell;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Ids;
import poche.model.sketch.Sketch;
import poche.model.sketch.Vertex;
import poche.model.sketch.WallLabel;
import poche.model.topology.Complex;
import poche.model.topology.Constructions;
import poche.model.topology.Pair;
import poche.model.topology.SpaceMap;
import poche.model.topology.Span;

/**
 * The horizontal cells between two storeys: the geometric overlay of the plan below and the plan above. Each of its cells
 * lies in one cell of either, its carrier, so it is a theta-join of the two with a continuous projection onto each.
 */
public final class Overlay {
    /** An edge of a plan that an edge of the overlay lies on, and whether they run the same way. */
    public record Carrier(Edge edge, boolean forward) {}

    private final Sketch below;
    private final Sketch above;
    private final Sketch cells;
    private final Map<String, Point> insides = new HashMap<>();

    public Overlay(Sketch below, Sketch above) {
        this.below = below;
        this.above = above;
        boolean lone = below.bounds().isEmpty() || above.bounds().isEmpty();
        cells = lone ? (below.bounds().isEmpty() ? above : below) : new Sketch(new Ids());
        if (!lone) {
            cells.edit(edit -> Stream.of(below, above)
                    .forEach(plan -> plan.all(Edge.class).stream()
                            .map(edge -> plan.curve(edge.id()))
                            .forEach(
                                    curve -> edit.wall(curve.from(), curve.to(), curve.bulge(), WallLabel.AUTOMATIC))));
        }
        cells.all(Face.class).stream()
                .filter(face -> !face.isOutside())
                .forEach(face -> insides.put(face.id(), cells.inside(face.id())));
    }

    /** A plan as a relational complex, with its unbounded face. A column that stands alone is left out. */
    public static Complex<String> complexOf(Sketch plan) {
        Complex.Builder<String> complex = Complex.builder();
        plan.all(Face.class).forEach(face -> complex.cell(face.id(), 2));
        plan.all(Edge.class)
                .forEach(edge -> complex.cell(edge.id(), 1)
                        .cell(edge.from(), 0)
                        .cell(edge.to(), 0)
                        .row(edge.id(), edge.from(), -1)
                        .row(edge.id(), edge.to(), 1)
                        .row(edge.left(), edge.id(), 1)
                        .row(edge.right(), edge.id(), -1));
        return complex.build();
    }

    /** Its labels mean nothing. */
    public Sketch cells() {
        return cells;
    }

    public Face face(String own, boolean upper) {
        Sketch plan = upper ? above : below;
        return plan.equals(cells) || own.equals(Face.OUTSIDE)
                ? plan.face(own)
                : plan.faceAt(requireNonNull(insides.get(own)));
    }

    public Optional<Carrier> edge(String own, boolean upper) {
        Sketch plan = upper ? above : below;
        if (plan.equals(cells)) {
            return Optional.of(new Carrier(plan.edge(own), true));
        }
        Curve piece = cells.curve(own);
        return plan.near(Box.around(piece.middle(), 1), Edge.class).stream()
                .filter(edge -> Stream.of(piece.from(), piece.middle(), piece.to())
                        .allMatch(point -> plan.curve(edge.id()).distance(point) < 3 * Tolerance.COINCIDENT))
                .findFirst()
                .map(edge -> {
                    Curve whole = plan.curve(edge.id());
                    return new Carrier(
                            edge,
                            whole.tangent(whole.along(piece.middle())).dot(piece.tangent(piece.length() / 2)) > 0);
                });
    }

    /** The id of the cell of the upper or the lower plan that a cell lies in. */
    public String carrier(String own, boolean upper) {
        Sketch plan = upper ? above : below;
        Cell cell = cells.cell(own).orElseThrow();
        if (cell instanceof Vertex vertex) {
            return plan.near(Box.around(vertex.at(), Tolerance.COINCIDENT), Vertex.class).stream()
                    .map(Vertex::id)
                    .filter(id -> !plan.star(id).isEmpty())
                    .findFirst()
                    .or(() -> cells.star(own).stream()
                            .flatMap(side -> edge(side.edge(), upper).stream())
                            .map(carrier -> carrier.edge().id())
                            .findFirst())
                    .orElseGet(() ->
                            face(cells.faceOf(cells.star(own).get(0)), upper).id());
        }
        return cell instanceof Edge edge
                ? edge(own, upper)
                        .map(carrier -> carrier.edge().id())
                        .orElseGet(() -> face(edge.left(), upper).id())
                : face(own, upper).id();
    }

    public SpaceMap<String, String> projection(boolean upper) {
        return SpaceMap.of(
                complexOf(cells).space(), complexOf(upper ? above : below).space(), own -> carrier(own, upper));
    }

    /** The pairs of a lower and an upper cell that meet. A pair that meets in several places is several cells of the overlay. */
    public Span<Pair<String, String>, String, String> join() {
        SpaceMap<String, String> down = projection(false);
        SpaceMap<String, String> up = projection(true);
        return Constructions.join(
                down.range(),
                up.range(),
                lower -> down.fibre(lower).stream().map(up::apply).toList());
    }
}
