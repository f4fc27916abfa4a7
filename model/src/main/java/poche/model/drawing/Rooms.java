package poche.model.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.library.Space;
import poche.model.sketch.Batch;
import poche.model.sketch.Face;
import poche.model.sketch.Side;
import poche.model.usage.Usage;

/** The rooms of a drawing, and the sum of their areas. */
final class Rooms {
    /** Areas are summed in whole steps of this many a square millimetre, so that the total does not drift with edits. */
    private static final double STEPS = 64;

    private record Entry(Room room, long counted) {}

    private final Usage usage;
    private final Bodies bodies;
    private final Map<String, Entry> rooms = new HashMap<>();
    private final Map<String, List<Joint>> loopsIn = new HashMap<>();
    private long total;

    Rooms(Usage usage, Bodies bodies) {
        this.usage = usage;
        this.bodies = bodies;
    }

    Stream<Room> all() {
        return rooms.values().stream().map(Entry::room);
    }

    Optional<Room> of(String face) {
        return Optional.ofNullable(rooms.get(face)).map(Entry::room);
    }

    double netArea() {
        return total / STEPS;
    }

    /** Notes a joint that has come or gone, if it has outlines that touch no wall. */
    void note(Joint joint, boolean come) {
        for (String face : joint.loopFaces().size() < 2 ? joint.loopFaces() : Set.copyOf(joint.loopFaces())) {
            List<Joint> joints = loopsIn.computeIfAbsent(face, key -> new ArrayList<>());
            if (come) {
                joints.add(joint);
            } else if (joints.remove(joint) && joints.isEmpty()) {
                loopsIn.remove(face);
            }
        }
    }

    /** Makes the rooms of some cells anew. Other cells than faces are passed over. */
    void redo(Collection<String> cells, Revision revision) {
        List<Face> faces = new ArrayList<>();
        for (String id : cells) {
            Entry old = rooms.isEmpty() ? null : rooms.remove(id);
            if (old != null) {
                total -= old.counted();
                revision.removed().add(old.room());
            }
            if (usage.sketch().cell(id).orElse(null) instanceof Face face && !face.isOutside()) {
                faces.add(face);
            }
        }
        for (Optional<Entry> made : Batch.map(faces, this::entry)) {
            made.ifPresent(entry -> {
                rooms.put(entry.room().id(), entry);
                total += entry.counted();
                revision.added().add(entry.room());
            });
        }
    }

    /** A room is bounded by the facing sides of its runs and the corners between them. It is gone if it has none. */
    private Optional<Entry> entry(Face face) {
        List<List<Point>> paths = new ArrayList<>();
        for (Side side : usage.sketch().boundary(face.id())) {
            for (Run run : bodies.of(side.edge()).span.runs()) {
                paths.add(run.bounding(side.forward()));
            }
        }
        for (Joint joint : loopsIn.getOrDefault(face.id(), List.of())) {
            for (int i = 0; i < joint.loopFaces().size(); i++) {
                if (joint.loopFaces().get(i).equals(face.id())) {
                    paths.add(joint.outline(joint.patch().loops().get(i).steps()));
                }
            }
        }
        if (paths.isEmpty()) {
            return Optional.empty();
        }
        paths.sort((a, b) -> a.get(0).equals(b.get(0))
                ? a.get(1).compareTo(b.get(1))
                : a.get(0).compareTo(b.get(0)));
        Room room = new Room(face, Region.bounded(paths));
        return Optional.of(new Entry(
                room,
                (usage.label(face.id()).detail() instanceof Space space && space.exterior())
                                || usage.voidUnder(face).isPresent()
                        ? 0
                        : Math.round(room.area() * STEPS)));
    }
}
