package poche.model.drawing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import poche.model.geometry.Curve;
import poche.model.geometry.Placement;
import poche.model.geometry.Point;
import poche.model.library.Column;
import poche.model.library.DrawnJoint;
import poche.model.library.Profile;
import poche.model.library.Wall;
import poche.model.library.joint.Meeting;
import poche.model.library.joint.Post;
import poche.model.library.joint.Seat;
import poche.model.library.joint.Stencil;
import poche.model.sketch.Edge;
import poche.model.sketch.Side;
import poche.model.sketch.Sketch;
import poche.model.sketch.Vertex;
import poche.model.usage.Resolution;
import poche.model.usage.Usage;

/** Gives edges their strips and vertices their knots. */
final class Shaping {
    private final Sketch sketch;
    private final Usage usage;
    private final Catalogue catalogue;
    private final Bodies bodies;

    /** The centre of each vertex whose walls meet beside it. */
    private final Map<String, Point> centres = new HashMap<>();

    Shaping(Usage usage, Catalogue catalogue, Bodies bodies) {
        this.sketch = usage.sketch();
        this.usage = usage;
        this.catalogue = catalogue;
        this.bodies = bodies;
    }

    /** Makes the bodies of some cells anew. They must include the ends of the edges among them. */
    void reshape(Set<String> changed) {
        Set<String> cells = new HashSet<>(changed);
        for (String id : changed) {
            if (recentre(id)) {
                sketch.star(id).forEach(side -> cells.addAll(List.of(side.edge(), sketch.origin(side.twin()))));
            }
        }
        cells.forEach(bodies::remove);
        for (String id : cells) {
            if (sketch.cell(id).orElse(null) instanceof Edge edge) {
                bodies.add(strip(edge));
            }
        }
        for (String id : cells) {
            if (sketch.cell(id).orElse(null) instanceof Vertex vertex
                    && (vertex.column() != null || !sketch.star(id).isEmpty())) {
                bodies.add(knot(vertex));
            }
        }
    }

    /** Returns whether the centre has moved against its vertex. A column stays on its vertex. */
    private boolean recentre(String id) {
        Point before = centres.remove(id);
        if (sketch.cell(id).orElse(null) instanceof Vertex vertex) {
            Point centre = Meeting.centre(
                    vertex.at(), sketch.star(id).stream().map(this::lead).toList());
            if (!centre.equals(vertex.at())) {
                centres.put(id, centre);
            }
        }
        return !Objects.equals(before, centres.get(id));
    }

    /** A wall that is too thick for its arc as aligned is drawn about its core. */
    private Meeting.Lead lead(Side side) {
        Resolution label = usage.label(side.edge());
        Profile profile =
                label.detail() instanceof Wall wall ? usage.library().profile(wall, label.flipped()) : Missing.WALL;
        double shift = sketch.edge(side.edge()).label().align().shift(profile);
        shift = profile.follows(sketch.curve(side.edge()), shift) ? shift : 0;
        return new Meeting.Lead(
                sketch.curve(side), side.forward() ? profile : profile.reversed(), side.forward() ? shift : -shift);
    }

    /** The strip runs along the middle of the core, from one centre to the other. */
    private Strip strip(Edge edge) {
        Meeting.Lead lead = lead(new Side(edge.id(), true));
        Curve curve = lead.curve();
        Point from = centres.get(edge.from());
        Point to = centres.get(edge.to());
        Curve axis = from == null && to == null && lead.shift() == 0
                ? curve
                : curve.beside(
                        from == null ? 0 : curve.along(from),
                        to == null ? curve.length() : curve.along(to),
                        lead.shift());
        return new Strip(edge.id(), edge.from(), edge.to(), axis, lead.profile());
    }

    private Knot knot(Vertex vertex) {
        Point centre = centres.getOrDefault(vertex.id(), vertex.at());
        Knot knot = catalogue.knot(vertex.id(), centre, sketch, bodies::strip);
        if (vertex.column() == null) {
            return seated(knot);
        }
        Column column = usage.label(vertex.id()).detail() instanceof Column known ? known : Missing.COLUMN;
        Placement placement = knot.placement();
        double angle = placement.axis().angleTo(Point.unit(Math.toRadians(vertex.column())));
        return knot.with(new Post(column, placement.local(vertex.at()).tidied(), Math.rint(angle * 1e9) / 1e9 + 0.0));
    }

    /** Walls that are aligned by their faces can spoil a joint that fits their lines. */
    private Knot seated(Knot knot) {
        Resolution label = usage.label(knot.id());
        if (!(label.detail() instanceof DrawnJoint joint) || label.firstArm() == null) {
            return knot;
        }
        List<Seat.End> ends = knot.hub().arms().stream()
                .map(arm -> new Seat.End(arm.profile().wall().id(), arm.profile(), arm.angle()))
                .toList();
        Stencil stencil = new Seat(
                        joint, knot.arms().stream().map(Side::edge).toList().indexOf(label.firstArm()), label.flipped())
                .stencil(ends, usage.library());
        return usage.library().stencils().impression(stencil).patch() == null ? knot : knot.with(stencil);
    }
}
