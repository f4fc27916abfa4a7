package poche.model.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Curve;
import poche.model.geometry.Placement;
import poche.model.geometry.Tolerance;
import poche.model.library.DrawnJoint;
import poche.model.library.Joinery;
import poche.model.library.Library;
import poche.model.library.Profile;
import poche.model.library.Slot;
import poche.model.library.joint.Bending;
import poche.model.library.joint.Jamb;
import poche.model.library.joint.Patch;
import poche.model.library.joint.Seat;
import poche.model.library.joint.Stencil;
import poche.model.sketch.Opening;
import poche.model.topology.Pair;
import poche.model.usage.Finding;
import poche.model.usage.Resolution;
import poche.model.usage.Rule;
import poche.model.usage.Usage;

/** Refines an edge at its openings. They are taken along the edge, and one that has no room is flagged and left uncut. */
final class Piercing {
    private final Strip strip;
    private final Usage usage;
    private final Catalogue catalogue;
    private final Bodies bodies;
    private final UnaryOperator<String> unused;
    private final List<Run> runs = new ArrayList<>();
    private final List<Joint> jambs = new ArrayList<>();
    private final List<Finding> misfits = new ArrayList<>();
    private final List<Pair<Run.End, Run.End>> walls = new ArrayList<>();

    /** An opening with its jambs, whose positions are those at which they are cut. */
    private record Cutting(Run run, Run.End before, Run.End after) {}

    /**
     * Where a jamb goes. Both rows lie along the way into the opening.
     *
     * @param sign whether that way runs with the strip or against it
     * @param behind how much wall there is for it
     * @param ahead how much of the opening
     */
    private record Site(Profile wall, Profile row, double along, int sign, double behind, double ahead) {}

    Piercing(Strip strip, Usage usage, Catalogue catalogue, Bodies bodies, UnaryOperator<String> unused) {
        this.strip = strip;
        this.bodies = bodies;
        this.usage = usage;
        this.catalogue = catalogue;
        this.unused = unused;
    }

    /** The ends come in pairs, one for each stretch of wall between two joints. */
    Span refine(List<Run.End> ends) {
        Deque<Opening> waiting = new ArrayDeque<>(usage.sketch().openings(strip.id()));

        for (int i = 0; i < ends.size(); i += 2) {
            Run.End start = ends.get(i);
            Run.End end = ends.get(i + 1);

            Opening last = null;
            while (!waiting.isEmpty() && middle(waiting.element()) < end.along()) {
                Opening opening = waiting.remove();
                Cutting cutting = cut(opening, start, end, last, waiting.peek());
                if (cutting != null) {
                    walls.add(new Pair<>(start, cutting.before()));
                    runs.add(cutting.run());
                    jambs.addAll(
                            List.of(cutting.before().joint(), cutting.after().joint()));
                    start = cutting.after();
                    last = opening;
                }
            }
            walls.add(new Pair<>(start, end));
        }
        waiting.forEach(opening -> misfit(opening, "runs into a joint. Slide it along the wall, or make it narrower."));
        for (int i = 0; i < walls.size(); i++) {
            String id = walls.size() == 1 ? strip.id() : unused.apply(strip.id() + "#" + (i + 1));
            runs.add(new Run(
                    id,
                    strip.id(),
                    strip.profile(),
                    strip.curve(),
                    walls.get(i).left(),
                    walls.get(i).right(),
                    null));
        }
        return new Span(List.copyOf(runs), List.copyOf(jambs), List.copyOf(misfits));
    }

    private double middle(Opening opening) {
        return strip.curve().along(usage.sketch().curve(strip.id()).at(opening.at()));
    }

    private @Nullable Cutting cut(
            Opening opening, Run.End start, Run.End end, @Nullable Opening last, @Nullable Opening next) {
        if (strip.profile().layerCount() == 0) {
            misfit(opening, "has no wall to sit in, only a line. Give the line a wall.");
            return null;
        }
        Resolution label = usage.label(opening.id());
        Joinery joinery = label.detail() instanceof Joinery known ? known : null;
        Joinery shape = joinery == null ? Missing.JOINERY : joinery;
        Profile wall = strip.profile();
        Profile row = shape.row(wall, label.flipped());
        boolean blank = joinery == null || !label.isSound();
        Fitting fitting = new Fitting(
                opening, joinery, middle(opening) - opening.width() / 2, middle(opening) + opening.width() / 2);
        // Two openings share the wall between them equally.
        double limit = next == null
                ? end.along()
                : Math.min(end.along(), (fitting.to() + middle(next) - next.width() / 2) / 2);
        Joint.Make first = make(
                shape,
                blank,
                new Site(wall, row, fitting.from(), 1, fitting.from() - start.along(), opening.width() / 2));
        Joint.Make second = make(
                shape,
                blank,
                new Site(wall.reversed(), row.reversed(), fitting.to(), -1, limit - fitting.to(), opening.width() / 2));
        double[] cuts = {
            fitting.from() + reach(first, 1),
            fitting.from() + reach(first, 0),
            fitting.to() - reach(second, 0),
            fitting.to() - reach(second, 1)
        };
        if (cuts[2] - cuts[1] < Tolerance.SHORTEST_RUN) {
            misfit(opening, "is narrower than its frame. Make it wider.");
        } else if (last != null && cuts[0] - start.along() < Tolerance.SHORTEST_RUN) {
            misfits.add(Finding.error(
                    Rule.MISFIT,
                    List.of(opening.id(), last.id()),
                    "This " + opening.slot().noun() + " overlaps the "
                            + last.slot().noun() + " next to it. Slide one along the wall, or make it narrower."));
        } else if (Math.min(cuts[0] - start.along(), end.along() - cuts[3]) < Tolerance.SHORTEST_RUN) {
            misfit(opening, "runs into a joint. Slide it along the wall, or make it narrower.");
        } else {

            Joint before = jamb(opening, first, fitting.from(), 1);
            Joint after = jamb(opening, second, fitting.to(), -1);
            return new Cutting(
                    new Run(
                            opening.id(),
                            strip.id(),
                            row,
                            strip.curve(),
                            end(before, 0, row, cuts[1]),
                            end(after, 0, row.reversed(), cuts[2]),
                            fitting),
                    end(before, 1, wall.reversed(), cuts[0]),
                    end(after, 1, wall, cuts[3]));
        }
        return null;
    }

    /** The first drawn jamb that fits and has room, or else the derived one. Under a door the wall just ends. */
    private Joint.Make make(Joinery joinery, boolean blank, Site site) {
        Library library = usage.library();
        DrawnJoint.Part part = library.part(site.sign() > 0);
        boolean threshold = part == DrawnJoint.Part.SILL && joinery.slot() == Slot.DOOR;
        List<Seat.End> ends = List.of(
                new Seat.End(joinery.id(), site.row(), 0),
                new Seat.End(site.wall().wall().id(), site.wall().reversed(), Math.PI));
        return library.joints().stream()
                .filter(joint -> !blank && !joint.pinnedOnly() && joint.part() == part)
                .flatMap(joint -> Seat.all(joint, ends).stream())
                .map(seat -> seat.stencil(ends, library))
                .filter(stencil -> hasRoom(stencil, site))
                .flatMap(stencil -> Stream.ofNullable(
                                library.stencils().impression(stencil).patch())
                        .map(patch -> new Joint.Make(patch, stencil.joint().id(), stencil)))
                .findFirst()
                .orElseGet(() -> new Joint.Make(
                        catalogue.patch(new Jamb(site.wall(), site.row(), joinery.frame(), blank || threshold)),
                        blank ? Missing.JOINT : joinery.jamb(),
                        null));
    }

    private boolean hasRoom(Stencil stencil, Site site) {
        if (stencil.cuts().get(0) > site.ahead() - Tolerance.SHORTEST_RUN
                || stencil.cuts().get(1) > site.behind() - Tolerance.SHORTEST_RUN) {
            return false;
        }
        Curve curve = strip.curve();
        double proud = stencil.proud();
        return proud == 0
                || (Math.abs(curve.curvature()) * (strip.profile().halfWidth() + proud) < 0.5
                        && bodies.isClear(
                                stencil.box()
                                        .ring()
                                        .map(corner -> curve.at(
                                                site.along() + site.sign() * corner.x(), site.sign() * corner.y())),
                                strip.id()));
    }

    private static Run.End end(Joint jamb, int port, Profile outward, double along) {
        return new Run.End(jamb, jamb.patch().ports().get(port), outward, along);
    }

    /** How far into the opening one of a jamb's ports lies. */
    private static double reach(Joint.Make jamb, int port) {
        Patch patch = jamb.patch();
        return patch.vertices().get(patch.ports().get(port).points().get(0)).x();
    }

    /** In an arc the jamb is bent, so that its cuts are radial. */
    private Joint jamb(Opening opening, Joint.Make make, double along, int sign) {
        Patch patch = make.patch();
        Curve curve = strip.curve();
        Placement placement =
                new Placement(curve.at(along), curve.tangent(along).times(sign));
        Patch bent = curve.isStraight()
                ? patch
                : Bending.of(
                        patch,
                        curve.stations(
                                reach(make, 1), reach(make, 0), strip.profile().halfWidth()),
                        point -> placement.local(curve.at(along + sign * point.x(), sign * point.y())));
        return new Joint(
                unused.apply(opening.id() + (sign > 0 ? ":1" : ":2")),
                opening.id(),
                new Joint.Make(bent, make.family(), make.stencil()),
                placement);
    }

    /** An opening whose label is at fault has its finding already. */
    private void misfit(Opening opening, String complaint) {
        if (usage.label(opening.id()).isSound()) {
            misfits.add(Finding.error(
                    Rule.MISFIT, List.of(opening.id()), "This " + opening.slot().noun() + " " + complaint));
        }
    }
}
