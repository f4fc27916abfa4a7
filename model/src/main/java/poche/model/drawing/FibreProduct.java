package poche.model.drawing;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import poche.model.geometry.Point;
import poche.model.library.Detail;
import poche.model.library.DetailCell;
import poche.model.library.Library;
import poche.model.library.Wall;
import poche.model.library.joint.Patch;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.topology.Complex;
import poche.model.topology.Incidence;
import poche.model.topology.Pair;

/**
 * A working drawing expanded into its cells, with the two complexes that it is the product of. A cell is a pair (d, s)
 * of a detail cell and a cell of the refined sketch, with belongsTo(d) = uses(s). Its boundary is its detail's own, and
 * for each end s → t the links of the port that the end is mated with.
 */
public final class FibreProduct {
    private final Library library;
    private final Complex.Builder<String> sketch = Complex.builder();
    private final Complex.Builder<DetailCell> details = Complex.builder();
    private final Complex.Builder<Pair<DetailCell, String>> product = Complex.builder();
    private final Map<String, Complex<DetailCell>> fibres = new HashMap<>();
    private final Map<Pair<String, Patch>, String> members = new HashMap<>();
    private final Map<String, Integer> familySizes = new HashMap<>();
    private final Map<String, String> uses = new HashMap<>();
    private final Map<DetailCell, String> materials = new HashMap<>();
    private final Set<Incidence<DetailCell>> links = new LinkedHashSet<>();
    private final Map<Pair<DetailCell, String>, List<Point>> places = new HashMap<>();

    /**
     * The expanded drawing.
     *
     * @param sketch the refined sketch
     * @param details the details in use, each by itself
     * @param links the incidences from one detail to another that the usage mates
     * @param places the position of each vertex, and the inner points of each curved edge
     */
    public record Expansion(
            Complex<String> sketch,
            Map<String, String> uses,
            Complex<DetailCell> details,
            Map<DetailCell, String> materials,
            Set<Incidence<DetailCell>> links,
            Complex<Pair<DetailCell, String>> drawing,
            Map<Pair<DetailCell, String>, List<Point>> places) {}

    private FibreProduct(Library library) {
        this.library = library;
    }

    public static Expansion of(WorkingDrawing drawing) {
        FibreProduct expansion = new FibreProduct(drawing.library());
        Stream.concat(Stream.of(Face.OUTSIDE), drawing.rooms().stream().map(Room::id))
                .forEach(face -> {
                    Detail space = Objects.requireNonNullElse(
                            drawing.usage().label(face).detail(), Missing.SPACE);
                    expansion.addFibre(face, 2, space.id(), () -> space.cells(drawing.library()));
                });
        drawing.joints().forEach(expansion::addJoint);
        drawing.runs().forEach(run -> expansion.addRun(run, drawing.sketch().edge(run.edge())));
        return new Expansion(
                expansion.sketch.build(),
                expansion.uses,
                expansion.details.build(),
                expansion.materials,
                expansion.links,
                expansion.product.build(),
                expansion.places);
    }

    /** Adds a sketch cell and its pairs, bounded as its detail is. */
    private void addFibre(String cell, int dimension, String detail, Supplier<Complex<DetailCell>> cells) {
        boolean known = fibres.containsKey(detail);
        Complex<DetailCell> fibre = fibres.computeIfAbsent(detail, id -> cells.get());
        sketch.cell(cell, dimension);
        uses.put(cell, detail);
        for (DetailCell part : fibre.cells()) {
            details.cell(part, fibre.dimension(part));
            product.cell(new Pair<>(part, cell), fibre.dimension(part) + dimension);
            for (Complex.Row<DetailCell> row : fibre.boundary(part)) {
                product.row(new Pair<>(part, cell), new Pair<>(row.cell(), cell), row.sign());
                if (!known) {
                    details.row(part, row.cell(), row.sign());
                }
            }
        }
    }

    private void addJoint(Joint joint) {
        String detail = members.computeIfAbsent(
                new Pair<>(joint.family(), joint.patch()),
                key -> joint.family() + "#" + familySizes.merge(joint.family(), 1, Integer::sum));
        Patch patch = joint.patch();
        addFibre(joint.id(), 0, detail, () -> patch.cells(detail));
        IntStream.range(0, patch.materials().size())
                .forEach(i -> materials.put(
                        DetailCell.region(detail, i), patch.materials().get(i)));
        for (int i = 0; i < patch.vertices().size(); i++) {
            places.put(new Pair<>(DetailCell.vertex(detail, i), joint.id()), List.of(joint.at(i)));
        }
        joint.loopFaces().stream().distinct().forEach(face -> sketch.row(face, joint.id(), 0));
        for (int i = 0; i < patch.loops().size(); i++) {
            linkCorner(joint.loopFaces().get(i), joint, patch.loops().get(i).steps());
        }
    }

    private void addRun(Run run, Edge edge) {
        Wall wall = run.profile().wall();
        addFibre(run.id(), 1, wall.id(), () -> wall.cells(library));
        for (int i = 0; i <= wall.layers().size(); i++) {
            List<Point> line = run.line(i);
            if (line.size() > 2) {
                places.put(new Pair<>(DetailCell.point(wall.id(), i), run.id()), line.subList(1, line.size() - 1));
            }
        }
        for (boolean left : new boolean[] {true, false}) {
            int sign = left ? 1 : -1;
            String face = left ? edge.left() : edge.right();
            Run.End end = run.leaving(left);
            sketch.row(face, run.id(), sign).row(run.id(), end.joint().id(), -sign);
            link(spaceOf(face), face, DetailCell.point(wall.id(), run.face(left)), run.id(), sign);
            linkCorner(face, end.joint(), end.port().corner());
            linkArm(run, end, -sign);
        }
    }

    private void linkArm(Run run, Run.End end, int sign) {
        Wall wall = run.profile().wall();
        String joint = end.joint().id();
        String detail = requireNonNull(uses.get(joint));
        for (int i = 0; i <= wall.layers().size(); i++) {
            link(DetailCell.point(wall.id(), i), run.id(), DetailCell.vertex(detail, end.vertex(i)), joint, sign);
        }
        for (int i = 0; i < wall.layers().size(); i++) {
            materials.put(DetailCell.layer(wall.id(), i), wall.layers().get(i).material());
            for (Patch.Step step : end.chain(i)) {
                link(
                        DetailCell.layer(wall.id(), i),
                        run.id(),
                        DetailCell.edge(detail, step.edge()),
                        joint,
                        -sign * step.sign());
            }
        }
    }

    /** An outline has the joint on its left, so the space runs it backwards. */
    private void linkCorner(String face, Joint joint, List<Patch.Step> outline) {
        String detail = requireNonNull(uses.get(joint.id()));
        outline.forEach(
                step -> link(spaceOf(face), face, DetailCell.edge(detail, step.edge()), joint.id(), -step.sign()));
    }

    private void link(DetailCell from, String cell, DetailCell to, String boundary, int sign) {
        links.add(new Incidence<>(from, to));
        product.row(new Pair<>(from, cell), new Pair<>(to, boundary), sign);
    }

    private DetailCell spaceOf(String face) {
        return DetailCell.only(requireNonNull(uses.get(face), face));
    }
}
