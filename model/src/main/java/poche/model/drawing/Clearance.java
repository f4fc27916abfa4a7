package poche.model.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import poche.model.geometry.Tolerance;
import poche.model.library.Joinery;
import poche.model.sketch.Opening;
import poche.model.usage.Repair;

/** Finds where an opening has room on its edge, clear of the joints and of the other openings. */
public final class Clearance {
    /** The wall that is left beside an opening that is pushed against something. */
    private static final double NIB = 30;

    private static final double MOST_SLID = 20;

    private Clearance() {}

    /** The position nearest to the opening's own at which it fits, if there is one. */
    public static OptionalDouble nearest(WorkingDrawing drawing, Opening opening) {
        double half = opening.width() / 2;
        return free(drawing, opening).stream()
                .filter(gap -> gap.end() - gap.start() >= 2 * (half + NIB))
                .map(gap -> Math.max(
                        Math.ceil((gap.start() + NIB) / 5) * 5 + half,
                        Math.min(Math.floor((gap.end() - NIB) / 5) * 5 - half, opening.at())))
                .min(Comparator.comparingDouble(at -> Math.abs(at - opening.at())))
                .map(OptionalDouble::of)
                .orElseGet(OptionalDouble::empty);
    }

    /** An opening trimmed to the room that it has. Widths are standard sizes, so one that only just lacks room is slid if it can be. */
    public static Optional<Opening> fitted(WorkingDrawing drawing, Opening wished) {
        return trimmed(drawing, wished).map(trimmed -> {
            double lack = wished.width() - trimmed.width();
            return lack > MOST_SLID
                    ? trimmed
                    : trimmed(
                                    drawing,
                                    wished.placed(
                                            wished.edge(),
                                            wished.at() + Math.copySign(lack, trimmed.at() - wished.at())))
                            .filter(slid -> slid.width() > trimmed.width())
                            .orElse(trimmed);
        });
    }

    /** The largest part of an opening that has room where it is. */
    public static Optional<Opening> trimmed(WorkingDrawing drawing, Opening opening) {
        double least = 2 * (Tolerance.PAST_MEETING + Tolerance.SHORTEST_RUN);
        return free(drawing, opening).stream()
                .map(gap -> new Interval(
                        Math.max(gap.start() + least, opening.at() - opening.width() / 2),
                        Math.min(gap.end() - least, opening.at() + opening.width() / 2)))
                .filter(part -> part.end() - part.start() >= 2)
                .max(Comparator.comparingDouble(part -> part.end() - part.start()))
                .map(part -> opening.placed(opening.edge(), Math.rint(part.middle() * 10) / 10)
                        .sized(new Joinery.Size(
                                Math.floor(part.end() - part.start() + 1e-6),
                                opening.size().height(),
                                opening.size().sill())));
    }

    private static List<Interval> free(WorkingDrawing drawing, Opening opening) {
        List<Interval> free = drawing.freeOn(opening.edge());
        for (Opening other : drawing.sketch().openings(opening.edge())) {
            if (!other.id().equals(opening.id())) {
                free = free.stream()
                        .flatMap(gap -> Stream.of(
                                new Interval(gap.start(), Math.min(gap.end(), other.at() - other.width() / 2)),
                                new Interval(Math.max(gap.start(), other.at() + other.width() / 2), gap.end())))
                        .filter(gap -> gap.end() > gap.start())
                        .toList();
            }
        }
        return free;
    }

    /** The repair of an opening that has no room where it is. */
    public static Optional<Repair> repair(WorkingDrawing drawing, Opening opening) {
        return nearest(drawing, opening).stream()
                .filter(at -> Math.abs(at - opening.at()) > Tolerance.COINCIDENT)
                .mapToObj(at -> new Repair(
                        "Slide the " + opening.slot().noun() + " clear", List.of(opening.placed(opening.edge(), at))))
                .findFirst();
    }
}
