package poche.model.library;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import poche.model.topology.Complex;
import poche.model.topology.Incidence;

/**
 * A joint that an author has detailed. One arm makes a free end. A jamb has a door or window for its first arm and a wall
 * for its second.
 *
 * @param legs the arms, counter-clockwise from the first, which lies along the x axis
 * @param areas painted in order, each over those before it
 * @param pinnedOnly whether automatic labels pass it over, as they should a movement joint
 * @param part for a jamb, which edge of the opening it is
 */
public record DrawnJoint(
        String id, String name, List<Leg> legs, List<Area> areas, List<Note> notes, boolean pinnedOnly, Part part)
        implements Detail {
    public static final int MOST_LEGS = 8;
    public static final int MOST_AREAS = 200;
    public static final int MOST_CORNERS = 200;

    /**
     * An arm. Angles are degrees from the first arm.
     *
     * @param accepts the details that the arm can be; it is drawn with the first
     * @param flipped whether the detail's left side lies on the right, looking out from the vertex
     * @param least with {@code most}, the author's limits on the angle
     */
    public record Leg(List<String> accepts, boolean flipped, double angle, double least, double most) {
        public Leg {
            accepts = List.copyOf(accepts);
        }

        public Leg(String detail, boolean flipped, double angle) {
            this(List.of(detail), flipped, angle, 0, 360);
        }

        public Leg accepting(List<String> details) {
            return new Leg(details, flipped, angle, least, most);
        }

        public Leg limited(double from, double to) {
            return new Leg(accepts, flipped, angle, from, to);
        }
    }

    /**
     * A polygon, counter-clockwise.
     *
     * @param material null for a cut-out
     */
    public record Area(@Nullable String material, List<Anchor> corners) {
        public Area {
            corners = List.copyOf(corners);
        }
    }

    /** An edge of an opening. */
    public enum Part {
        JAMB,
        SILL,
        LINTEL
    }

    /** A remark for the builder, which points at a place. */
    public record Note(Anchor at, String text) {}

    public DrawnJoint {
        legs = List.copyOf(legs);
        areas = List.copyOf(areas);
        notes = List.copyOf(notes);
    }

    public DrawnJoint(String id, String name, List<Leg> legs, List<Area> areas, List<Note> notes, boolean pinnedOnly) {
        this(id, name, legs, areas, notes, pinnedOnly, Part.JAMB);
    }

    public DrawnJoint at(Part other) {
        return new DrawnJoint(id, name, legs, areas, notes, pinnedOnly, other);
    }

    /** Whether it shows in sections, and not in plans. */
    public boolean isUpright(Library library) {
        return part != Part.JAMB
                || legs.stream()
                        .anyMatch(leg -> library.detail(leg.accepts().get(0))
                                .map(Detail::slot)
                                .equals(Optional.of(Slot.SLAB)));
    }

    public DrawnJoint withLegs(List<Leg> others) {
        return new DrawnJoint(id, name, others, areas, notes, pinnedOnly, part);
    }

    public DrawnJoint withAreas(List<Area> others) {
        return new DrawnJoint(id, name, legs, others, notes, pinnedOnly, part);
    }

    public DrawnJoint withNotes(List<Note> others) {
        return new DrawnJoint(id, name, legs, areas, others, pinnedOnly, part);
    }

    public DrawnJoint pinnedOnly(boolean only) {
        return new DrawnJoint(id, name, legs, areas, notes, only, part);
    }

    public boolean isJamb(Library library) {
        return library.detail(legs.get(0).accepts().get(0)).orElse(null) instanceof Joinery;
    }

    @Override
    public Slot slot() {
        return Slot.JOINT;
    }

    /** The patch as it is drawn. One that has a flaw is a single point, so that its id still has a cell. */
    @Override
    public Complex<DetailCell> cells(Library library) {
        return library.stencils()
                .patch(this)
                .map(patch -> patch.cells(id))
                .orElseGet(() -> Detail.super.cells(library));
    }

    @Override
    public List<Incidence<DetailCell>> links(Library library) {
        return library.stencils()
                .patch(this)
                .map(patch -> PortLinks.of(this, patch, library))
                .orElseGet(() -> library.linksFrom(
                        legs.stream()
                                .flatMap(leg -> leg.accepts().stream())
                                .distinct()
                                .toList(),
                        DetailCell.only(id)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof DrawnJoint joint
                        && id.equals(joint.id)
                        && name.equals(joint.name)
                        && legs.equals(joint.legs)
                        && areas.equals(joint.areas)
                        && notes.equals(joint.notes)
                        && pinnedOnly == joint.pinnedOnly
                        && part == joint.part);
    }

    /** Joints are keys of caches, and the drawing is long. */
    @Override
    public int hashCode() {
        return id.hashCode();
    }
}
