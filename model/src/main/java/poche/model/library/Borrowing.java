package poche.model.library;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Brings details from one library into another. Details and materials are the same if their ids are. */
public final class Borrowing {
    private Borrowing() {}

    /**
     * Takes some details in place of any of their ids, with what they need and the library lacks: materials, spaces, the
     * arms of drawn joints, and the rules that join the walls among them.
     */
    public static Library take(Library own, Library other, Collection<String> chosen) {
        Set<String> taken = new LinkedHashSet<>(chosen);
        for (Deque<String> open = new ArrayDeque<>(chosen); !open.isEmpty(); ) {
            Detail detail = other.detail(open.remove()).orElseThrow();
            Stream<String> rules = other.rules().stream()
                    .filter(rule -> rule.accepts().contains(detail.id()))
                    .map(Detail::id);
            Stream<String> needed = References.detailsOf(detail).stream()
                    .filter(id ->
                            detail instanceof DrawnJoint || other.detail(id).orElseThrow() instanceof Space);
            Stream.concat(needed, rules)
                    .filter(id -> !isAlike(own, other, id) && taken.add(id))
                    .forEach(open::add);
        }
        Set<String> materials = taken.stream()
                .flatMap(id -> References.materialsOf(other.detail(id).orElseThrow()).stream())
                .filter(id -> own.material(id).isEmpty())
                .collect(Collectors.toSet());
        return merge(own, other, taken, materials);
    }

    /** Takes all of a newer copy, and keeps what the copy does not have. */
    public static Library update(Library own, Library newer) {
        return merge(
                own,
                newer,
                newer.details().stream().map(Detail::id).collect(Collectors.toSet()),
                newer.materials().stream().map(Material::id).collect(Collectors.toSet()));
    }

    private static Library merge(Library own, Library other, Set<String> taken, Set<String> takenMaterials) {
        Map<String, Material> materials = new LinkedHashMap<>();
        own.materials().forEach(material -> materials.put(material.id(), material));
        other.materials().stream()
                .filter(material -> takenMaterials.contains(material.id()))
                .forEach(material -> materials.put(material.id(), material));
        Map<String, Detail> details = new LinkedHashMap<>();
        own.details().forEach(detail -> details.put(detail.id(), detail));
        other.details().stream()
                .filter(detail -> taken.contains(detail.id()))
                .forEach(detail -> details.put(detail.id(), detail));
        List<Detail> merged = new ArrayList<>();
        for (Detail detail : details.values()) {
            Library source = taken.contains(detail.id()) ? other : own;
            // An id that now stands for another kind of detail no longer suits the place that named it.
            References present = new References(
                    id -> details.containsKey(id)
                                    && isAlike(
                                            details.get(id), source.detail(id).orElseThrow())
                            ? List.of(id)
                            : List.of(),
                    id -> id);
            // The twin that gives way still knows of the walls that only its own library has.
            Library lost = taken.contains(detail.id()) ? own : other;
            List<String> more = lost.detail(detail.id()).map(Borrowing::wallsOf).orElse(List.of()).stream()
                    .filter(id -> details.get(id) instanceof Wall row
                            && (!row.slab() || detail instanceof JointRule)
                            && source.detail(id).isEmpty())
                    .toList();
            present.rewrite(detail).map(kept -> accepting(kept, more)).ifPresent(merged::add);
        }
        return new Library(own.name(), List.copyOf(materials.values()), merged);
    }

    /** A rule, an opening or a column that accepts some more walls; any other detail as it is. */
    public static Detail accepting(Detail detail, List<String> walls) {
        List<String> all = Stream.concat(wallsOf(detail).stream(), walls.stream())
                .distinct()
                .toList();
        if (detail instanceof JointRule rule) {
            return new JointRule(rule.id(), rule.name(), all, rule.minAngle());
        }
        if (detail instanceof Joinery old) {
            return old.between(all, old.left(), old.right());
        }
        return detail instanceof Column old ? old.meeting(all, old.spaces()) : detail;
    }

    private static List<String> wallsOf(Detail detail) {
        if (detail instanceof JointRule rule) {
            return rule.accepts();
        }
        if (detail instanceof Joinery joinery) {
            return joinery.walls();
        }
        return detail instanceof Column column ? column.accepts() : List.of();
    }

    private static boolean isAlike(Library own, Library other, String id) {
        return own.detail(id)
                .filter(one -> isAlike(one, other.detail(id).orElseThrow()))
                .isPresent();
    }

    private static boolean isAlike(Detail one, Detail other) {
        return one.getClass() == other.getClass() && (one.slot() == Slot.SLAB) == (other.slot() == Slot.SLAB);
    }
}
