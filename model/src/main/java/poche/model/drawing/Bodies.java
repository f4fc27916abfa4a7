package poche.model.drawing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Box;
import poche.model.geometry.BoxIndex;
import poche.model.geometry.Point;
import poche.model.geometry.Ring;
import poche.model.geometry.Tolerance;
import poche.model.library.Library;
import poche.model.sketch.Side;
import poche.model.sketch.Sketch;

/** The strips and knots of a sketch, and where they touch each other. */
final class Bodies {
    /** One body's view of touching another. */
    private record Contact(Interval own, String other, Interval others) {}

    private final Map<String, Strip> strips = new HashMap<>();
    private final Map<String, Knot> knots = new HashMap<>();
    private final Map<String, List<Contact>> contacts = new HashMap<>();
    private final Map<String, List<Stretch>> stretches = new HashMap<>();
    private final BoxIndex<String> index = new BoxIndex<>();
    private final Set<String> disturbed = new HashSet<>();

    private final Sketch sketch;

    /** The most that any drawn jamb stands out from its wall. */
    private final double proud;

    Bodies(Sketch sketch, Library library) {
        this.sketch = sketch;
        proud = library.joints().stream()
                .filter(joint -> joint.isJamb(library))
                .mapToDouble(joint -> library.stencils().drawn(joint).proud())
                .max()
                .orElse(0);
    }

    /** Whether a jamb on an edge keeps clear of all other bodies, and of any jamb that they may have. */
    boolean isClear(Ring jamb, String edge) {
        return index.near(jamb.box().grown(proud)).stream()
                .filter(cell -> !cell.equals(edge))
                .flatMap(cell -> strips.containsKey(cell)
                        ? strip(cell).slabs().stream().map(Strip.Slab::ring)
                        : knot(cell).footprint().stream())
                .noneMatch(ring -> ring.isNear(jamb, proud));
    }

    @Nullable
    Strip findStrip(String edge) {
        return strips.get(edge);
    }

    Strip strip(String edge) {
        return requireNonNull(strips.get(edge), edge);
    }

    Knot knot(String vertex) {
        return requireNonNull(knots.get(vertex), vertex);
    }

    List<Stretch> stretches(String edge) {
        return stretches.getOrDefault(edge, List.of());
    }

    /** What a cell gives to joints; nothing if it has no body. */
    List<? extends Member> members(String cell) {
        return knots.containsKey(cell) ? List.of(new Member.Node(cell)) : stretches(cell);
    }

    void remove(String cell) {
        Optional.ofNullable(strips.get(cell))
                .map(Strip::box)
                .or(() -> Optional.ofNullable(knots.get(cell)).map(Knot::box))
                .ifPresent(this::disturbJambsNear);
        strips.remove(cell);
        knots.remove(cell);
        stretches.remove(cell);
        index.remove(cell);
        disturbed.add(cell);
        for (Contact contact : List.copyOf(contacts.getOrDefault(cell, List.of()))) {
            disturbed.add(contact.other());
            contactsOf(contact.other()).removeIf(back -> back.other().equals(cell));
        }
        contacts.remove(cell);
    }

    void add(Strip strip) {
        strips.put(strip.id(), strip);
        enter(strip.id(), strip.box());
    }

    void add(Knot knot) {
        knots.put(knot.id(), knot);
        enter(knot.id(), knot.box());
    }

    /** Brings the stretches up to date. Returns the cells whose contacts have changed since the last call. */
    Set<String> settle() {
        Set<String> cells = new HashSet<>(disturbed);
        disturbed.clear();
        for (String cell : cells) {
            Strip strip = strips.get(cell);
            if (strip != null) {
                stretches.put(
                        cell,
                        Stretch.of(
                                strip,
                                contactsOf(cell).stream().map(Contact::own).toList()));
            }
        }
        return cells;
    }

    /** The members that this one is attached to or touches. */
    List<Member> neighbours(Member member) {
        List<Member> neighbours = new ArrayList<>();
        if (member instanceof Stretch stretch) {
            if (stretch.atStart()) {
                neighbours.add(new Member.Node(strip(stretch.edge()).from()));
            }
            if (stretch.atEnd()) {
                neighbours.add(new Member.Node(strip(stretch.edge()).to()));
            }
        } else {
            knot(member.cell()).arms().forEach(side -> neighbours.add(arm(side)));
        }
        for (Contact contact : contactsOf(member.cell())) {
            if (memberAt(member.cell(), contact.own()).equals(member)) {
                neighbours.add(memberAt(contact.other(), contact.others()));
            }
        }
        return neighbours;
    }

    /** The stretch with which a side leaves its vertex. */
    Stretch arm(Side side) {
        List<Stretch> all = stretches(side.edge());
        return all.get(side.forward() ? 0 : all.size() - 1);
    }

    private Member memberAt(String cell, Interval interval) {
        for (Stretch stretch : stretches(cell)) {
            if (stretch.atEnd() || interval.middle() <= stretch.end()) {
                return stretch;
            }
        }
        return new Member.Node(cell);
    }

    private void enter(String cell, Box box) {
        disturbed.add(cell);
        for (String other : index.near(box)) {
            // In a fixed order, so that rounding does not depend on which came first.
            boolean inOrder = strips.containsKey(cell) == strips.containsKey(other)
                    ? cell.compareTo(other) < 0
                    : strips.containsKey(cell);
            touch(inOrder ? cell : other, inOrder ? other : cell);
        }
        disturbJambsNear(box);
        index.put(cell, box);
    }

    private void disturbJambsNear(Box box) {
        if (proud > 0 && sketch.hasOpenings()) {
            index.near(box.grown(2 * proud)).stream()
                    .filter(edge -> !sketch.openings(edge).isEmpty())
                    .forEach(disturbed::add);
        }
    }

    /** If only one of the two is a strip, it is the first. */
    private void touch(String a, String b) {
        Strip strip = strips.get(a);
        Strip other = strips.get(b);
        if (strip == null) {
            List<Ring> rings = knot(b).footprint();
            if (knot(a).footprint().stream()
                    .anyMatch(ring -> rings.stream().anyMatch(each -> ring.isNear(each, 2 * Tolerance.CLEARANCE)))) {
                record(a, Interval.POINT, b, Interval.POINT);
            }
        } else if (other == null) {
            List<Ring> rings = knot(b).footprint();
            for (Strip.Slab slab : strip.slabs()) {
                List<Point> common = rings.stream()
                        .flatMap(ring -> ring.clippedTo(slab.ring()).stream())
                        .toList();
                if (!common.isEmpty()) {
                    record(a, strip.span(slab, common), b, Interval.POINT);
                }
            }
        } else {
            List<Strip.Slab> others = other.slabs();
            for (Strip.Slab slab : strip.slabs()) {
                for (Strip.Slab each : others) {
                    List<Point> common =
                            slab.box().meets(each.box()) ? each.ring().clippedTo(slab.ring()) : List.of();
                    if (!common.isEmpty()) {
                        record(a, strip.span(slab, common), b, other.span(each, common));
                    }
                }
            }
        }
    }

    private void record(String a, Interval onA, String b, Interval onB) {
        contactsOf(a).add(new Contact(onA, b, onB));
        contactsOf(b).add(new Contact(onB, a, onA));
        disturbed.add(a);
        disturbed.add(b);
    }

    private List<Contact> contactsOf(String cell) {
        return contacts.computeIfAbsent(cell, key -> new ArrayList<>());
    }
}
