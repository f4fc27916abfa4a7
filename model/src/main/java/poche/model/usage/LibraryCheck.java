package poche.model.usage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import poche.model.library.Arms;
import poche.model.library.Column;
import poche.model.library.Detail;
import poche.model.library.DrawnJoint;
import poche.model.library.Joinery;
import poche.model.library.JointRule;
import poche.model.library.Library;
import poche.model.library.References;
import poche.model.library.Sided;
import poche.model.library.Wall;
import poche.model.library.joint.Flaw;

/**
 * Checks a library against the rules of a sound model. Spaces, rows of layers and derived joints are complexes in one
 * piece by construction, so ∂∂ = 0, monotony and the ports can fail only in drawn joints. Gaps that would leave cells of
 * a plan with no detail are warnings.
 */
public final class LibraryCheck {
    private final Library library;
    private final List<Finding> findings = new ArrayList<>();

    private LibraryCheck(Library library) {
        this.library = library;
    }

    /** Errors first. A finding's cell is the id of a detail, or the library's name. */
    public static List<Finding> findings(Library library) {
        LibraryCheck check = new LibraryCheck(library);
        for (boolean exterior : new boolean[] {true, false}) {
            if (library.spaces().stream().noneMatch(space -> space.exterior() == exterior && !space.earth())) {
                check.findings.add(Finding.warning(
                        Rule.NO_DETAIL,
                        List.of(library.name()),
                        "The library has no " + (exterior ? "exterior" : "interior") + " space. Add one to it."));
            }
        }
        library.details().forEach(check::check);
        return check.findings.stream()
                .sorted(Comparator.comparing(finding -> !finding.isError()))
                .toList();
    }

    private void check(Detail detail) {
        if (detail instanceof Sided sided
                && (sided.left().isEmpty() || sided.right().isEmpty())) {
            error(
                    Rule.PORT_MISMATCH,
                    detail,
                    "has a side that accepts no space, so it fits nowhere. Tick a space for each side.");
        } else if (detail instanceof Wall wall
                && !(wall.slab() && wall.layers().isEmpty())
                && Stream.concat(library.rules().stream(), library.joints().stream())
                        .noneMatch(joint -> References.detailsOf(joint).contains(wall.id()))) {
            warn(detail, "is accepted by no joint, so it cannot end anywhere. Add it to a joint rule.");
        } else if (detail instanceof Joinery joinery && joinery.walls().isEmpty()) {
            warn(detail, "accepts no wall to sit in. Tick one.");
        } else if ((detail instanceof JointRule || detail instanceof Column)
                && References.detailsOf(detail).isEmpty()) {
            warn(detail, "accepts nothing, so it is never used. Tick what it can meet.");
        } else if (detail instanceof DrawnJoint joint) {
            variants(joint)
                    .flatMap(variant ->
                            library.stencils().objection(library.stencils().drawn(variant)).stream())
                    .findFirst()
                    .ifPresentOrElse(
                            flaw -> error(
                                    rule(flaw),
                                    joint,
                                    flaw.reason() + ". Redraw it, or start again from the derived joint."),
                            () -> checkArms(joint));
        }
    }

    /** The joint with each of the details that an arm accepts in that arm's place. */
    private static Stream<DrawnJoint> variants(DrawnJoint joint) {
        return Stream.concat(
                Stream.of(joint),
                IntStream.range(0, joint.legs().size())
                        .boxed()
                        .flatMap(arm -> joint.legs().get(arm).accepts().stream()
                                .skip(1)
                                .map(id -> {
                                    List<DrawnJoint.Leg> legs = new ArrayList<>(joint.legs());
                                    legs.set(arm, legs.get(arm).accepting(List.of(id)));
                                    return joint.withLegs(legs);
                                })));
    }

    private void checkArms(DrawnJoint joint) {
        int count = joint.legs().size();
        IntStream.range(0, count)
                .filter(arm -> Arms.spacesAfter(joint.legs(), arm, library).isEmpty())
                .findFirst()
                .ifPresent(arm -> error(
                        Rule.PORT_MISMATCH,
                        joint,
                        "leaves no space that can lie "
                                + (count == 1
                                        ? "round its end"
                                        : "between arms " + (arm + 1) + " and " + ((arm + 1) % count + 1))
                                + ". Flip or change an arm."));
        joint.legs().get(0).accepts().stream()
                .flatMap(id -> library.detail(id).stream())
                .filter(detail -> detail instanceof Joinery joinery
                        && Collections.disjoint(
                                joinery.walls(), joint.legs().get(1).accepts()))
                .forEach(detail -> warn(joint, "is for " + detail.quoted() + ", which does not accept its wall."));
    }

    private static Rule rule(Flaw flaw) {
        return switch (flaw.kind()) {
            case EMPTY -> Rule.NO_DETAIL;
            case SHAPE -> Rule.MISFIT;
            case PORT -> Rule.PORT_MISMATCH;
            case APART, OPEN -> Rule.DISCONTINUOUS;
        };
    }

    private void error(Rule rule, Detail detail, String complaint) {
        findings.add(Finding.error(rule, List.of(detail.id()), detail.quoted() + " " + complaint));
    }

    private void warn(Detail detail, String complaint) {
        findings.add(Finding.warning(Rule.NO_DETAIL, List.of(detail.id()), detail.quoted() + " " + complaint));
    }
}
