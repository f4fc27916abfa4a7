package poche.model.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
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
import poche.model.sketch.Batch;
import poche.model.sketch.Cell;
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
    void reshape(Collection<String> changed) {
        List<Edge> edges = new ArrayList<>();
        List<Vertex> vertices = new ArrayList<>();
        Set<String> more = new HashSet<>();
        boolean aligned = sketch.hasAlignedWalls() || !centres.isEmpty();
        for (String id : changed) {
            if (aligned && recentre(id)) {
                sketch.star(id).forEach(side -> more.addAll(List.of(side.edge(), sketch.origin(side.twin()))));
            }
        }
        more.removeIf(changed::contains);
        for (Collection<String> ids : List.of(changed, more)) {
            for (String id : ids) {
                bodies.clear(id);
                Cell cell = sketch.cell(id).orElse(null);
                if (cell instanceof Edge edge) {
                    edges.add(edge);
                } else if (cell instanceof Vertex vertex
                        && (vertex.column() != null || !sketch.star(id).isEmpty())) {
                    vertices.add(vertex);
                }
            }
        }
        List<Body> made = new ArrayList<>(edges.size() + vertices.size());
        edges.forEach(edge -> made.add(bodies.make(edge.id())));
        vertices.forEach(vertex -> made.add(bodies.make(vertex.id())));
        // Each step writes only to its own body.
        Batch.map(edges, edge -> {
            Body body = bodies.of(edge.id());
            body.strip = strip(edge);
            body.links = List.of(bodies.of(edge.from()), bodies.of(edge.to()));
            return body;
        });
        Batch.map(vertices, vertex -> {
            Body body = bodies.of(vertex.id());
            body.knot = knot(vertex);
            Body[] arms = new Body[body.knot().arms().size()];
            Arrays.setAll(arms, arm -> bodies.of(body.knot().arms().get(arm).edge()));
            body.links = List.of(arms);
            return body;
        });
        bodies.enter(made);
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

    private Meeting.Lead lead(Side side) {
        Meeting.Lead lead = lead(sketch.edge(side.edge()));
        return side.forward()
                ? lead
                : new Meeting.Lead(lead.curve().reversed(), lead.profile().reversed(), -lead.shift());
    }

    /** A wall that is too thick for its arc as aligned is drawn about its core. */
    private Meeting.Lead lead(Edge edge) {
        Resolution label = usage.label(edge.id());
        Profile profile =
                label.detail() instanceof Wall wall ? usage.library().profile(wall, label.flipped()) : Missing.WALL;
        double shift = edge.label().align().shift(profile);
        Curve curve = sketch.curve(edge.id());
        return new Meeting.Lead(curve, profile, shift == 0 || profile.follows(curve, shift) ? shift : 0);
    }

    /** The strip runs along the middle of the core, from one centre to the other. */
    private Strip strip(Edge edge) {
        Meeting.Lead lead = lead(edge);
        Curve curve = lead.curve();
        Point from = centres.get(edge.from());
        Point to = centres.get(edge.to());
        Curve axis = from == null && to == null && lead.shift() == 0
                ? curve
                : curve.beside(
                        from == null ? 0 : curve.along(from),
                        to == null ? curve.length() : curve.along(to),
                        lead.shift());
        return new Strip(edge.id(), axis, lead.profile());
    }

    private Knot knot(Vertex vertex) {
        Fan fan = new Fan(
                vertex.id(),
                centres.getOrDefault(vertex.id(), vertex.at()),
                sketch,
                edge -> bodies.of(edge).strip());
        Form form = fan.form(catalogue);
        Resolution label = usage.label(vertex.id());
        List<Side> sides = fan.sides();
        if (vertex.column() != null) {
            Placement placement = fan.placement();
            double angle = placement.axis().angleTo(Point.unit(Math.toRadians(vertex.column())));
            form = catalogue.form(
                    form,
                    new Post(
                            label.detail() instanceof Column known ? known : Missing.COLUMN,
                            placement.local(vertex.at()).tidied(),
                            Math.rint(angle * 1e9) / 1e9 + 0.0),
                    null);
        } else if (label.detail() instanceof DrawnJoint joint && label.firstArm() != null) {
            form = seated(
                    form,
                    new Seat(
                            joint, sides.stream().map(Side::edge).toList().indexOf(label.firstArm()), label.flipped()));
        }
        double[] reach = form.reach(fan.lengths());
        return new Knot(form, fan.placement(), sides, arm -> reach[arm]);
    }

    /** Walls that are aligned by their faces can spoil a joint that fits their lines. */
    private Form seated(Form bare, Seat seat) {
        Stencil stencil = seat.stencil(
                bare.hub().arms().stream()
                        .map(arm -> new Seat.End(arm.profile().wall().id(), arm.profile(), arm.angle()))
                        .toList(),
                usage.library());
        return usage.library().stencils().impression(stencil).patch() == null
                ? bare
                : catalogue.form(bare, null, stencil);
    }
}
