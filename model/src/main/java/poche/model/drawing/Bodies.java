package poche.model.drawing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Box;
import poche.model.geometry.BoxIndex;
import poche.model.geometry.Point;
import poche.model.geometry.Ring;
import poche.model.geometry.Tolerance;
import poche.model.library.Library;
import poche.model.sketch.Batch;
import poche.model.sketch.Sketch;

/**
 * The strips and knots of a sketch, and where they touch each other. How the straight arms of one vertex touch each other
 * and its knot is the knot's to know, and is shared by all knots of its form.
 */
final class Bodies {
    private record Touch(Body a, Interval onA, Body b, Interval onB) {}

    private final Map<String, Body> bodies;
    private final BoxIndex<Body> index = new BoxIndex<>();
    private final Sketch sketch;
    private final Library library;

    /** The most that any drawn jamb stands out from its wall; negative until it is needed. */
    private double proud = -1;

    private List<Body> disturbed = new ArrayList<>();
    private int pass = 1;

    Bodies(Sketch sketch, Library library) {
        this.sketch = sketch;
        this.library = library;
        bodies = new HashMap<>(sketch.ids().size() + 16);
    }

    @Nullable
    Body find(String cell) {
        return bodies.get(cell);
    }

    Body of(String cell) {
        return requireNonNull(bodies.get(cell), cell);
    }

    Body make(String cell) {
        return bodies.computeIfAbsent(cell, Body::new);
    }

    Collection<Body> all() {
        return bodies.values();
    }

    /** Takes a cell's strip or knot away. */
    void clear(String cell) {
        Body body = bodies.get(cell);
        if (body != null) {
            disturbJambsNear(body.box());
            body.strip = null;
            body.shaken = true;
            body.knot = null;
            body.links = List.of();
            index.remove(body);
            body.listOnce(disturbed, pass);
            for (Body other :
                    body.contacts.stream().map(Body.Contact::other).distinct().toList()) {
                other.listOnce(disturbed, pass);
                other.shaken = true;
                other.contacts = other.contacts.stream()
                        .filter(back -> !back.other().equals(body))
                        .toList();
            }
            body.contacts = List.of();
        }
    }

    /** Files bodies that have just been shaped, and finds what they touch. */
    void enter(List<Body> made) {
        Set<Body> fresh = made.size() == bodies.size() ? null : Set.copyOf(made);
        for (Body body : made) {
            Box box = body.box();
            index.put(body, box);
            disturbJambsNear(box);
            body.listOnce(disturbed, pass);
            if (body.knot != null) {
                body.links.forEach(arm -> arm.listOnce(disturbed, pass));
            }
        }
        for (List<Touch> touches : Batch.map(made, body -> touches(body, fresh))) {
            for (Touch touch : touches) {
                record(touch.a(), new Body.Contact(touch.onA(), touch.b(), touch.onB()));
                record(touch.b(), new Body.Contact(touch.onB(), touch.a(), touch.onA()));
            }
        }
    }

    /** The bodies that have changed since the last call, or whose contacts have. */
    List<Body> takeDisturbed() {
        List<Body> taken = disturbed;
        disturbed = new ArrayList<>();
        pass++;
        return taken;
    }

    /** A number for {@link Body#listOnce} that has not been used. */
    int newPass() {
        pass += 2;
        return pass - 1;
    }

    /** What a body has to give to joints now. */
    static List<? extends Member> members(Body body) {
        if (body.strip != null) {
            return Stretch.of(body, reach(body, 0), reach(body, 1));
        }
        return body.knot == null ? List.of() : List.of(new Member.Node(body));
    }

    void forget(Body body) {
        bodies.remove(body.id);
    }

    /** Whether a jamb on an edge keeps clear of all other bodies, and of any jamb that they may have. */
    boolean isClear(Ring jamb, String edge) {
        return index.near(jamb.box().grown(proud)).stream()
                .filter(body -> !body.id.equals(edge))
                .flatMap(body -> body.strip != null
                        ? body.strip.slabs().stream().map(Strip.Slab::ring)
                        : body.knot().footprint().stream())
                .noneMatch(ring -> ring.isNear(jamb, proud));
    }

    private static double reach(Body edge, int end) {
        Body vertex = edge.links.get(end);
        return vertex.knot().reaches().along(vertex.links.indexOf(edge));
    }

    private void disturbJambsNear(Box box) {
        if (sketch.hasOpenings()) {
            if (proud < 0) {
                proud = library.joints().stream()
                        .filter(joint -> joint.isJamb(library))
                        .mapToDouble(joint -> library.stencils().drawn(joint).proud())
                        .max()
                        .orElse(0);
            }
            if (proud > 0 && disturbed.size() < bodies.size()) {
                index.near(box.grown(2 * proud)).stream()
                        .filter(edge -> !sketch.openings(edge.id).isEmpty())
                        .forEach(edge -> edge.listOnce(disturbed, pass));
            }
        }
    }

    /** A pair of fresh bodies is left to the first of them. If no set is given, all are fresh. */
    private List<Touch> touches(Body body, @Nullable Set<Body> fresh) {
        List<Touch> found = new ArrayList<>(0);
        index.forNear(body.box(), other -> {
            if (!other.equals(body) && !areKin(body, other)) {
                // In a fixed order, so that rounding does not depend on which came first.
                boolean inOrder = (body.strip == null) == (other.strip == null)
                        ? body.id.compareTo(other.id) < 0
                        : body.strip != null;
                if (inOrder) {
                    touch(body, other, found);
                } else if (fresh != null && !fresh.contains(other)) {
                    touch(other, body, found);
                }
            }
        });
        return found.isEmpty() ? List.of() : found;
    }

    /** Whether a knot accounts for how two bodies touch. */
    private static boolean areKin(Body a, Body b) {
        if (a.strip == null || b.strip == null) {
            Body edge = a.strip == null ? b : a;
            return edge.strip != null
                    && edge.strip.curve().isStraight()
                    && edge.links.contains(a.strip == null ? a : b);
        }
        return a.strip.curve().isStraight()
                && b.strip.curve().isStraight()
                && (b.links.contains(a.links.get(0)) || b.links.contains(a.links.get(1)));
    }

    /** If only one of the two is a strip, it is the first. */
    private static void touch(Body a, Body b, List<Touch> found) {
        Strip strip = a.strip;
        Strip other = b.strip;
        if (strip == null) {
            List<Ring> rings = b.knot().footprint();
            if (a.knot().footprint().stream()
                    .anyMatch(ring -> rings.stream().anyMatch(each -> ring.isNear(each, 2 * Tolerance.CLEARANCE)))) {
                found.add(new Touch(a, Interval.POINT, b, Interval.POINT));
            }
        } else if (other == null) {
            List<Ring> rings = b.knot().footprint();
            for (Strip.Slab slab : strip.slabs()) {
                List<Point> common = rings.stream()
                        .flatMap(ring -> ring.clippedTo(slab.ring()).stream())
                        .toList();
                if (!common.isEmpty()) {
                    found.add(new Touch(a, strip.span(slab, common), b, Interval.POINT));
                }
            }
        } else {
            List<Strip.Slab> others = other.slabs();
            for (Strip.Slab slab : strip.slabs()) {
                for (Strip.Slab each : others) {
                    List<Point> common =
                            slab.box().meets(each.box()) ? each.ring().clippedTo(slab.ring()) : List.of();
                    if (!common.isEmpty()) {
                        found.add(new Touch(a, strip.span(slab, common), b, other.span(each, common)));
                    }
                }
            }
        }
    }

    private void record(Body body, Body.Contact contact) {
        body.contacts = body.contacts instanceof ArrayList<?> ? body.contacts : new ArrayList<>(body.contacts);
        body.contacts.add(contact);
        body.shaken = true;
        body.listOnce(disturbed, pass);
    }
}
