package poche.model.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Box;
import poche.model.geometry.Placement;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.library.joint.Patch;
import poche.model.library.joint.Stencil;
import poche.model.sketch.Sketch;
import poche.model.topology.Pair;

/** A vertex of the refined sketch with its patch in place. Joints compare by identity. */
public final class Joint implements Element {
    /** A cut across a stretch, at its start or its end. */
    record Cut(Stretch stretch, boolean atEnd) {}

    /**
     * What a joint is made as.
     *
     * @param stencil null if it is derived
     */
    record Make(Patch patch, String family, @Nullable Stencil stencil) {}

    private final String id;
    private final List<Member> members;
    private final List<Cut> cuts;
    private final List<String> cells;
    private final Patch patch;
    private final Placement placement;
    private final String family;
    private final @Nullable Stencil stencil;
    private final List<String> loopFaces;

    Joint(String id, List<Member> members, List<Cut> cuts, Placement placement, Make make, Sketch sketch) {
        this.id = id;
        this.members = members;
        this.cuts = cuts;
        this.cells = Layout.isPlain(members)
                ? List.of(id)
                : members.stream()
                        .filter(member -> !(member instanceof Stretch stretch) || stretch.atStart() == stretch.atEnd())
                        .map(Member::cell)
                        .distinct()
                        .toList();
        this.patch = make.patch();
        this.stencil = make.stencil();
        this.placement = placement;
        this.family = make.family();
        this.loopFaces = patch.loops().isEmpty()
                ? List.of()
                : patch.loops().stream()
                        .map(loop ->
                                sketch.faceAt(placement.apply(loop.beside())).id())
                        .toList();
    }

    /** One of an opening's two jambs. */
    Joint(String id, String opening, Make make, Placement placement) {
        this.id = id;
        this.members = List.of();
        this.cuts = List.of();
        this.cells = List.of(opening);
        this.patch = make.patch();
        this.stencil = make.stencil();
        this.placement = placement;
        this.family = make.family();
        this.loopFaces = List.of();
    }

    @Override
    public String id() {
        return id;
    }

    /** Its vertices, and the edges that it covers wholly or in their middle; for a jamb, its opening. */
    @Override
    public List<String> cells() {
        return cells;
    }

    @Override
    public List<Piece> pieces() {
        List<Region> regions = patch.regions();
        return IntStream.range(0, regions.size())
                .mapToObj(i -> new Piece(
                        regions.get(i).map(placement::apply), patch.materials().get(i)))
                .toList();
    }

    @Override
    public Box box() {
        return Box.of(patch.vertices().stream().map(placement::apply).toList());
    }

    public boolean isCompound() {
        return !members.isEmpty() && !Layout.isPlain(members);
    }

    public Patch patch() {
        return patch;
    }

    /** Where a vertex of the patch lies on the plan. */
    public Point at(int vertex) {
        return placement.apply(patch.vertices().get(vertex));
    }

    /** The drawn joint that this is, in the patch's coordinates. Empty if it is derived. */
    public Optional<Stencil> stencil() {
        return Optional.ofNullable(stencil);
    }

    public Placement placement() {
        return placement;
    }

    List<Member> members() {
        return members;
    }

    /** The id of the rule or the drawn joint whose family the joint is a member of. */
    public String family() {
        return family;
    }

    /** The face that each of the patch's loops bounds. */
    List<String> loopFaces() {
        return loopFaces;
    }

    Patch.Port port(Stretch stretch, boolean atEnd) {
        int index = 0;
        while (!cuts.get(index).stretch().body().equals(stretch.body())
                || cuts.get(index).stretch().index() != stretch.index()
                || cuts.get(index).atEnd() != atEnd) {
            index++;
        }
        return patch.ports().get(index);
    }

    /** A piece of outline, run with the space on its left. */
    List<Point> outline(List<Patch.Step> steps) {
        List<Point> path = new ArrayList<>(steps.size() + 3);
        for (int i = steps.size() - 1; i >= 0; i--) {
            Patch.Edge edge = patch.edges().get(steps.get(i).edge());
            boolean forward = steps.get(i).sign() > 0;
            if (path.isEmpty()) {
                path.add(at(forward ? edge.to() : edge.from()));
            }
            path.add(at(forward ? edge.from() : edge.to()));
        }
        return path;
    }

    /** Each outline that touches no wall, with the face that it bounds. */
    public List<Pair<String, List<Point>>> loops() {
        return IntStream.range(0, loopFaces().size())
                .mapToObj(i -> new Pair<>(
                        loopFaces().get(i), outline(patch().loops().get(i).steps())))
                .toList();
    }
}
