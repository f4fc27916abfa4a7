package poche.model.library;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out how the arms of a joint can face, from the spaces that their sides accept. */
public final class Arms {
    private Arms() {}

    /** The spaces that can lie between an arm and the next one counter-clockwise. */
    public static List<String> spacesAfter(List<DrawnJoint.Leg> legs, int arm, Library library) {
        List<String> next = side(legs.get((arm + 1) % legs.size()), false, library);
        return side(legs.get(arm), true, library).stream()
                .filter(next::contains)
                .toList();
    }

    /** The same arms, flipped as little as leaves a space between each two of them; empty if no way does. */
    public static Optional<List<DrawnJoint.Leg>> faced(List<DrawnJoint.Leg> legs, Library library) {
        return IntStream.range(0, 1 << legs.size())
                .boxed()
                .sorted(Comparator.comparingInt(Integer::bitCount).thenComparing(flips -> flips & 1))
                .map(flips -> IntStream.range(0, legs.size())
                        .mapToObj(i -> {
                            DrawnJoint.Leg leg = legs.get(i);
                            return new DrawnJoint.Leg(
                                    leg.accepts(),
                                    leg.flipped() != ((flips >> i & 1) == 1),
                                    leg.angle(),
                                    leg.least(),
                                    leg.most());
                        })
                        .toList())
                .filter(faced -> IntStream.range(0, faced.size())
                        .noneMatch(arm -> spacesAfter(faced, arm, library).isEmpty()))
                .findFirst();
    }

    /**
     * The fewest arms in which two walls can meet: a corner, a tee of either into the other, or a tee with a third wall,
     * which is how two walls meet that have only one space in common.
     */
    public static Optional<List<DrawnJoint.Leg>> meeting(Wall a, Wall b, Library library) {
        Stream<List<DrawnJoint.Leg>> tees = Stream.concat(
                        Stream.of(a, b),
                        library.walls().stream().filter(wall -> !wall.layers().isEmpty()))
                .flatMap(third -> Stream.of(square(a, b, third), square(b, a, third)));
        return Stream.concat(Stream.of(square(a, b)), tees)
                .flatMap(legs -> faced(legs, library).stream())
                .findFirst();
    }

    /** The same arms turned, and perhaps mirrored, so that the first slab among them runs to the right with its top up. */
    public static List<DrawnJoint.Leg> upright(List<DrawnJoint.Leg> legs, Library library) {
        return legs.stream()
                .filter(leg -> library.detail(leg.accepts().get(0)).orElse(null) instanceof Wall row && row.slab())
                .findFirst()
                .map(slab -> legs.stream()
                        .map(leg -> new DrawnJoint.Leg(
                                leg.accepts().get(0),
                                leg.flipped() != slab.flipped(),
                                (360 + (slab.flipped() ? -1 : 1) * (leg.angle() - slab.angle())) % 360))
                        .sorted(Comparator.comparingDouble(DrawnJoint.Leg::angle))
                        .toList())
                .orElse(legs);
    }

    /** Unflipped arms at right angles. */
    public static List<DrawnJoint.Leg> square(Detail... details) {
        return IntStream.range(0, details.length)
                .mapToObj(i -> new DrawnJoint.Leg(details[i].id(), false, 90 * i))
                .toList();
    }

    private static List<String> side(DrawnJoint.Leg leg, boolean left, Library library) {
        return leg.accepts().stream()
                .flatMap(id -> library.detail(id).stream())
                .flatMap(detail -> detail instanceof Sided sided
                        ? (left == leg.flipped() ? sided.right() : sided.left()).stream()
                        : Stream.empty())
                .distinct()
                .toList();
    }
}
