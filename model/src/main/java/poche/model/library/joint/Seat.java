package poche.model.library.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import poche.model.library.DrawnJoint;
import poche.model.library.Library;
import poche.model.library.Profile;

/**
 * One way to mate a drawn joint's legs with the arms round a vertex.
 *
 * @param first the arm that the first leg takes; the others follow counter-clockwise, or clockwise if it is mirrored
 */
public record Seat(DrawnJoint joint, int first, boolean mirrored) {
    /** An arm as a joint sees it: its detail, its row as seen from the vertex, and its angle in radians from the first. */
    public record End(String detail, Profile profile, double angle) {}

    /** Each rotation that mates, and then each of the mirror image. The angles are not looked at. */
    public static List<Seat> all(DrawnJoint joint, List<End> ends) {
        if (ends.size() != joint.legs().size()) {
            return List.of();
        }
        List<Seat> seats = new ArrayList<>();
        for (int i = 0; i < 2 * ends.size(); i++) {
            Seat seat = new Seat(joint, i % ends.size(), i >= ends.size());
            if (seat.mates(ends)) {
                seats.add(seat);
            }
        }
        return seats;
    }

    /** The arm that a leg takes. */
    public int arm(int leg) {
        return Math.floorMod(first + (mirrored ? -leg : leg), joint.legs().size());
    }

    public Stencil stencil(List<End> ends, Library library) {
        return library.stencils()
                .on(
                        joint,
                        IntStream.range(0, ends.size())
                                .mapToObj(leg -> Spoke.of(
                                        ends.get(arm(leg)).profile(),
                                        joint.legs().get(leg).flipped() != mirrored,
                                        ends.get(arm(leg)).angle()))
                                .toList(),
                        mirrored);
    }

    private boolean mates(List<End> ends) {
        for (int i = 0; i < ends.size(); i++) {
            DrawnJoint.Leg leg = joint.legs().get(i);
            End end = ends.get(arm(i));
            if (!leg.accepts().contains(end.detail())
                    || (end.profile().flipped() != (leg.flipped() != mirrored)
                            && !end.profile().wall().isSymmetric())) {
                return false;
            }
        }
        return true;
    }
}
