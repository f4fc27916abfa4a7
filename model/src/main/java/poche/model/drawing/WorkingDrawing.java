package poche.model.drawing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.library.Library;
import poche.model.library.Profile;
import poche.model.library.Space;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Ids;
import poche.model.sketch.Opening;
import poche.model.sketch.Side;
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
    private final Map<Member, Joint> jointOf = new HashMap<>();
    private final Map<String, List<Joint>> jointsOn = new HashMap<>();
    private final Map<String, List<Joint>> loopsIn = new HashMap<>();
    private final Shaping shaping;
    private final Joining joining;
    private final Map<String, Span> spans = new HashMap<>();
    private final Map<String, String> hosts = new HashMap<>();
    private final Map<String, List<Finding>> misfits = new HashMap<>();
    private final Map<String, Room> rooms = new HashMap<>();
    private final Map<Joint, Finding> merges = new HashMap<>();

    private WorkingDrawing(Sketch sketch, Library library) {
        this.sketch = sketch;
        this.library = library;
        this.usage = Usage.resolve(sketch, library);
        this.bodies = new Bodies(sketch, library);
        this.shaping = new Shaping(usage, catalogue, bodies);
        this.joining = new Joining(usage, catalogue, bodies, this::unused);
    }

    public static WorkingDrawing of(Sketch sketch, Library library) {
        WorkingDrawing drawing = new WorkingDrawing(sketch, library);
        drawing.redraw(sketch.ids());
        return drawing;
    }

    /** Follows the sketch after the cells with these ids have been added, changed or removed. */
    public Revision update(Collection<String> touched) {
        return redraw(usage.update(withEnds(touched)));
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
        return byId(Stream.concat(
                jointOf.values().stream().distinct(), spans.values().stream().flatMap(span -> span.jambs().stream())));
    }

    public List<Run> runs() {
        return byId(spans.values().stream().flatMap(span -> span.runs().stream()));
    }

    public List<Room> rooms() {
        return byId(rooms.values().stream());
    }

    /** The net area of all rooms but those of open air. */
    public double netArea() {
        return rooms.values().stream()
                .filter(room -> !(usage.label(room.id()).detail() instanceof Space space && space.exterior()))
                .mapToDouble(Room::area)
                .sum();
    }

    /** Rooms, runs and joints. */
    public List<Element> elements() {
        return Stream.of(rooms(), runs(), joints())
                .<Element>flatMap(List::stream)
                .toList();
    }

    /** The elements that a cell of the user's sketch became. */
    public List<Element> fibre(String cell) {
        List<Element> fibre =
                new ArrayList<>(spanOf(hosts.getOrDefault(cell, cell)).elements());
        fibre.removeIf(element -> !element.cells().contains(cell));
        Optional.ofNullable(rooms.get(cell)).ifPresent(fibre::add);
        jointsOn.getOrDefault(cell, List.of()).stream()
                .filter(joint -> joint.cells().contains(cell))
                .forEach(fibre::add);
        return fibre;
    }

    /** The intervals of an edge that its joints leave free, as positions on the edge. */
    List<Interval> freeOn(String edge) {
        Curve axis = bodies.strip(edge).curve();
        Curve line = sketch.curve(edge);
        return spanOf(edge).free().stream()
                .map(free -> new Interval(line.along(axis.at(free.start())), line.along(axis.at(free.end()))))
                .toList();
    }

    private Span spanOf(String edge) {
        return spans.getOrDefault(edge, Span.NONE);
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
            Strip old = bodies.findStrip(id);
            if (old != null) {
                all.addAll(List.of(old.from(), old.to()));
            }
            if (sketch.cell(id).orElse(null) instanceof Edge edge) {
                all.addAll(List.of(edge.from(), edge.to()));
            }
        }
        return all;
    }

    private Revision redraw(Collection<String> changed) {
        Set<String> cells = withEnds(changed);
        shaping.reshape(cells);
        Revision revision = new Revision(new HashSet<>(), new ArrayList<>());
        Set<String> faces = new HashSet<>(cells);
        Set<String> edges = rejoin(bodies.settle(), revision, faces);
        for (String id : edges) {
            spanOf(id).elements().forEach(old -> revision.removed().add(old.id()));
            spans.remove(id);
            misfits.remove(id);
            if (sketch.cell(id).orElse(null) instanceof Edge edge) {
                Span span = new Piercing(bodies.strip(id), usage, catalogue, bodies, this::unused)
                        .refine(endsOf(bodies.strip(id)));
                spans.put(id, span);
                if (!span.misfits().isEmpty()) {
                    misfits.put(id, span.misfits());
                }
                revision.added().addAll(span.elements());
                faces.addAll(List.of(edge.left(), edge.right()));
            }
        }
        for (String id : faces) {
            Optional.ofNullable(rooms.remove(id))
                    .ifPresent(old -> revision.removed().add(id));
            if (sketch.cell(id).orElse(null) instanceof Face face && !face.isOutside()) {
                roomOf(face).ifPresent(room -> {
                    rooms.put(id, room);
                    revision.added().add(room);
                });
            }
        }
        return revision;
    }

    /** Takes apart the joints on the disturbed cells and forms them anew. Returns all the cells that they cover. */
    private Set<String> rejoin(Set<String> disturbed, Revision revision, Set<String> faces) {
        Set<String> covered = new HashSet<>(disturbed);
        for (String cell : disturbed) {
            for (Joint joint : List.copyOf(jointsOn.getOrDefault(cell, List.of()))) {
                joint.members().forEach(jointOf::remove);
                joint.members().forEach(member -> covered.add(member.cell()));
                joint.members().forEach(member -> unlist(jointsOn, member.cell(), joint));
                joint.loopFaces().forEach(face -> unlist(loopsIn, face, joint));
                merges.remove(joint);
                faces.addAll(joint.loopFaces());
                revision.removed().add(joint.id());
            }
        }
        for (String cell : covered) {
            for (Member seed : bodies.members(cell)) {
                if (!jointOf.containsKey(seed)) {
                    Joint joint = joining.around(seed);
                    joint.members().forEach(member -> jointOf.put(member, joint));
                    joint.members().stream().map(Member::cell).distinct().forEach(id -> list(jointsOn, id, joint));
                    joint.loopFaces().stream().distinct().forEach(face -> list(loopsIn, face, joint));
                    joining.finding(joint).ifPresent(finding -> merges.put(joint, finding));
                    faces.addAll(joint.loopFaces());
                    revision.added().add(joint);
                }
            }
        }
        return covered;
    }

    /** The two ends of each stretch of wall that lies between joints. */
    private List<Run.End> endsOf(Strip strip) {
        List<Stretch> stretches = bodies.stretches(strip.id());
        List<Run.End> ends = new ArrayList<>();
        for (int i = 1; i < stretches.size(); i++) {
            ends.add(end(stretches.get(i - 1), true, strip.profile()));
            ends.add(end(stretches.get(i), false, strip.profile().reversed()));
        }
        return ends;
    }

    private Run.End end(Stretch stretch, boolean atEnd, Profile outward) {
        Joint joint = requireNonNull(jointOf.get(stretch));
        return new Run.End(
                joint, joint.port(new Joint.Cut(stretch, atEnd)), outward, atEnd ? stretch.end() : stretch.start());
    }

    /** A room is bounded by the facing sides of its runs and the corners between them. It is gone if it has none. */
    private Optional<Room> roomOf(Face face) {
        List<List<Point>> paths = new ArrayList<>();
        for (Side side : sketch.boundary(face.id())) {
            for (Run run : spanOf(side.edge()).runs()) {
                Run.End end = run.leaving(side.forward());
                List<Point> line = run.line(run.face(side.forward()));
                if (!side.forward()) {
                    Collections.reverse(line);
                }
                paths.add(line);
                paths.add(end.joint().outline(end.port().corner()));
            }
        }
        for (Joint joint : loopsIn.getOrDefault(face.id(), List.of())) {
            for (int i = 0; i < joint.loopFaces().size(); i++) {
                if (joint.loopFaces().get(i).equals(face.id())) {
                    paths.add(joint.outline(joint.patch().loops().get(i).steps()));
                }
            }
        }
        paths.sort(Comparator.comparing((List<Point> path) -> path.get(0)).thenComparing(path -> path.get(1)));
        return paths.isEmpty() ? Optional.empty() : Optional.of(new Room(face, Region.bounded(paths)));
    }

    private String unused(String id) {
        return sketch.has(id) ? unused(id + "'") : id;
    }

    private static void list(Map<String, List<Joint>> lists, String key, Joint joint) {
        lists.computeIfAbsent(key, absent -> new ArrayList<>(2)).add(joint);
    }

    private static void unlist(Map<String, List<Joint>> lists, String key, Joint joint) {
        lists.computeIfPresent(key, (present, list) -> list.remove(joint) && list.isEmpty() ? null : list);
    }

    private static <T extends Element> List<T> byId(Stream<T> elements) {
        return elements.sorted(Comparator.comparing(Element::id, Ids.ORDER)).toList();
    }
}
