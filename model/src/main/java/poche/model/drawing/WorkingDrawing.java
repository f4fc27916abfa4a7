package poche.model.drawing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import poche.model.geometry.Curve;
import poche.model.library.Library;
import poche.model.library.Profile;
import poche.model.sketch.Batch;
import poche.model.sketch.Edge;
import poche.model.sketch.Ids;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;
import poche.model.usage.Finding;
import poche.model.usage.Usage;

/** The fibre product of a sketch and a library, kept in step with the sketch. Not safe for use by several threads. */
public final class WorkingDrawing {
    private final Sketch sketch;
    private final Library library;
    private final Usage usage;
    private final Catalogue catalogue = new Catalogue();
    private final Bodies bodies;
    private final Shaping shaping;
    private final Joining joining;
    private final Rooms rooms;
    private final Map<String, String> hosts = new HashMap<>();
    private final Map<String, List<Finding>> misfits = new HashMap<>();
    private final Map<Joint, Finding> merges = new HashMap<>();

    private WorkingDrawing(Sketch sketch, Library library) {
        this.sketch = sketch;
        this.library = library;
        usage = Usage.resolve(sketch, library);
        bodies = new Bodies(sketch, library);
        shaping = new Shaping(usage, catalogue, bodies);
        joining = new Joining(usage, catalogue, this::unused);
        rooms = new Rooms(usage, bodies);
    }

    public static WorkingDrawing of(Sketch sketch, Library library) {
        WorkingDrawing drawing = new WorkingDrawing(sketch, library);
        if (sketch.hasOpenings()) {
            sketch.all(Opening.class).forEach(opening -> drawing.hosts.put(opening.id(), opening.edge()));
        }
        drawing.redraw(sketch.ids(), true);
        return drawing;
    }

    /** Follows the sketch after the cells with these ids have been added, changed or removed. */
    public Revision update(Collection<String> touched) {
        catalogue.trim();
        return redraw(withEnds(usage.update(withEnds(touched))), false);
    }

    public Sketch sketch() {
        return sketch;
    }

    public Library library() {
        return library;
    }

    public Usage usage() {
        return usage;
    }

    /** Errors first. */
    public List<Finding> findings() {
        return Stream.of(
                        usage.findings().stream(),
                        merges.values().stream(),
                        misfits.values().stream().flatMap(List::stream))
                .flatMap(findings -> findings)
                .sorted(Finding.ORDER)
                .toList();
    }

    public List<Joint> joints() {
        return byId(unsortedJoints());
    }

    public List<Run> runs() {
        return byId(bodies.all().stream().flatMap(body -> body.span.runs().stream()));
    }

    public List<Room> rooms() {
        return byId(rooms.all());
    }

    /** The net area of all rooms but voids and those of open air. */
    public double netArea() {
        return rooms.netArea();
    }

    /** Rooms, runs and joints. */
    public List<Element> elements() {
        return Stream.of(rooms(), runs(), joints())
                .<Element>flatMap(List::stream)
                .toList();
    }

    /** The same in no particular order, which is quicker. */
    public List<Element> unsorted() {
        return Stream.of(
                        rooms.all(), bodies.all().stream().flatMap(body -> body.span.runs().stream()), unsortedJoints())
                .<Element>flatMap(elements -> elements)
                .toList();
    }

    /** The elements that a cell of the user's sketch became. */
    public List<Element> fibre(String cell) {
        Body body = bodies.find(hosts.getOrDefault(cell, cell));
        if (body == null) {
            return rooms.of(cell).<List<Element>>map(List::of).orElse(List.of());
        }
        return Stream.concat(
                        body.span.elements().stream(),
                        Arrays.stream(body.joints).filter(Objects::nonNull).distinct())
                .filter(element -> element.cells().contains(cell))
                .toList();
    }

    /** The intervals of an edge that its joints leave free, as positions on the edge. */
    List<Interval> freeOn(String edge) {
        Body body = bodies.of(edge);
        Curve axis = body.strip().curve();
        Curve line = sketch.curve(edge);
        return IntStream.range(1, body.members.size())
                .mapToObj(i -> new Interval(
                        line.along(axis.at(body.stretch(i - 1).end())),
                        line.along(axis.at(body.stretch(i).start()))))
                .toList();
    }

    /** Each joint is listed with its first member. */
    private Stream<Joint> unsortedJoints() {
        return bodies.all().stream()
                .flatMap(body -> Stream.concat(
                        body.span.jambs().stream(),
                        body.members.stream()
                                .flatMap(member -> Stream.ofNullable(body.joints[member.index()])
                                        .filter(joint -> joint.members().get(0).equals(member)))));
    }

    /** The cells, the edges that the openings among them have or had, and the vertices that all those edges have or had. */
    private Set<String> withEnds(Collection<String> cells) {
        Set<String> all = new HashSet<>(cells);
        for (String id : cells) {
            Optional.ofNullable(hosts.remove(id)).ifPresent(all::add);
            if (sketch.cell(id).orElse(null) instanceof Opening opening) {
                hosts.put(id, opening.edge());
                all.add(opening.edge());
            }
        }
        for (String id : List.copyOf(all)) {
            Body old = bodies.find(id);
            if (old != null && old.strip != null) {
                old.links.forEach(end -> all.add(end.id));
            }
            if (sketch.cell(id).orElse(null) instanceof Edge edge) {
                all.addAll(List.of(edge.from(), edge.to()));
            }
        }
        return all;
    }

    private Revision redraw(Set<String> cells, boolean all) {
        shaping.reshape(cells);
        Revision revision = new Revision(new ArrayList<>(), new ArrayList<>());
        Set<String> faces = all ? new HashSet<>() : new HashSet<>(cells);
        List<Body> covered = rejoin(bodies.takeDisturbed(), revision, faces);
        List<Body> edges = new ArrayList<>();
        for (Body body : covered) {
            if (!body.span.runs().isEmpty() || !body.span.misfits().isEmpty()) {
                revision.removed().addAll(body.span.elements());
                body.span = Span.NONE;
                misfits.remove(body.id);
            }
            if (body.strip != null) {
                edges.add(body);
            } else if (body.knot == null) {
                bodies.forget(body);
            }
        }
        for (Body body : Batch.map(edges, this::pierce)) {
            revision.added().addAll(body.span.runs());
            revision.added().addAll(body.span.jambs());
            if (!body.span.misfits().isEmpty()) {
                misfits.put(body.id, body.span.misfits());
            }
            if (!all) {
                faces.addAll(List.of(
                        sketch.edge(body.id).left(), sketch.edge(body.id).right()));
            }
        }
        rooms.redo(all ? cells : faces, revision);
        return revision;
    }

    /** Takes apart the joints on the disturbed bodies and forms them anew. Returns all the bodies that they cover. */
    private List<Body> rejoin(List<Body> disturbed, Revision revision, Set<String> faces) {
        List<Body> covered = new ArrayList<>();
        int pass = bodies.newPass();
        List<List<? extends Member>> divided = Batch.map(disturbed, Bodies::members);
        for (int i = 0; i < disturbed.size(); i++) {
            Body body = disturbed.get(i);
            body.listOnce(covered, pass);
            boolean whole = body.shaken || divided.get(i).size() != body.members.size();
            for (int k = 0; k < body.joints.length; k++) {
                Joint joint = body.joints[k];
                // The joint at the far end of an arm stays, if its stretch does.
                if (joint != null && (whole || !divided.get(i).get(k).equals(body.members.get(k)))) {
                    for (Member member : joint.members()) {
                        member.body().joints[member.index()] = null;
                        member.body().listOnce(covered, pass);
                    }
                    merges.remove(joint);
                    rooms.note(joint, false);
                    faces.addAll(joint.loopFaces());
                    revision.removed().add(joint);
                }
            }
            body.members = divided.get(i);
            body.joints = whole ? new Joint[body.members.size()] : body.joints;
            body.shaken = false;
        }
        for (Joint joint : joining.join(covered)) {
            joining.finding(joint).ifPresent(finding -> merges.put(joint, finding));
            rooms.note(joint, true);
            faces.addAll(joint.loopFaces());
            revision.added().add(joint);
        }
        return covered;
    }

    /** Gives an edge its runs: one between each two of its stretches, unless openings divide it. */
    private Body pierce(Body body) {
        Strip strip = body.strip();
        List<Run.End> ends = new ArrayList<>(2);
        for (int i = 1; i < body.members.size(); i++) {
            ends.add(end(body.stretch(i - 1), true, strip.profile()));
            ends.add(end(body.stretch(i), false, strip.profile().reversed()));
        }
        body.span = ends.size() == 2 && sketch.openings(body.id).isEmpty()
                ? new Span(
                        List.of(new Run(
                                body.id, body.id, strip.profile(), strip.curve(), ends.get(0), ends.get(1), null)),
                        List.of(),
                        List.of())
                : new Piercing(strip, usage, catalogue, bodies, this::unused).refine(ends);
        return body;
    }

    private static Run.End end(Stretch stretch, boolean atEnd, Profile outward) {
        Joint joint = requireNonNull(stretch.body().joints[stretch.index()]);
        return new Run.End(joint, joint.port(stretch, atEnd), outward, atEnd ? stretch.end() : stretch.start());
    }

    private String unused(String id) {
        return sketch.has(id) ? unused(id + "'") : id;
    }

    private static <T extends Element> List<T> byId(Stream<T> elements) {
        return elements.sorted(Comparator.comparing(Element::id, Ids.ORDER)).toList();
    }
}
