package poche.model.format.exchange;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import poche.model.drawing.Clearance;
import poche.model.drawing.WorkingDrawing;
import poche.model.format.Floor;
import poche.model.geometry.Box;
import poche.model.geometry.Curve;
import poche.model.library.Library;
import poche.model.library.Wall;
import poche.model.sketch.Change;
import poche.model.sketch.Edge;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;
import poche.model.sketch.Tidying;

/** Puts doors and windows on the walls that they stand in. One that runs into a joint is trimmed, and failing that dropped. */
final class Hanging {
    /** How far a piece may stand from a wall's face, and the sine by which it may be turned against it. */
    private static final double SLACK = 120;

    private static final double MOST_SKEW = 0.35;

    private final Sketch sketch;
    private final Library library;
    private final String doorway;
    private final List<Tidying.Repair> repairs;

    Hanging(Sketch sketch, Library library, String doorway, List<Tidying.Repair> repairs) {
        this.sketch = sketch;
        this.library = library;
        this.doorway = doorway;
        this.repairs = repairs;
    }

    /** The widest go first. */
    void hang(List<Floor.Hole> holes) {
        if (holes.isEmpty()) {
            return;
        }
        WorkingDrawing drawing = WorkingDrawing.of(sketch, library);
        for (Floor.Hole hole : holes.stream()
                .sorted(Comparator.comparingDouble(each -> -each.size().width()))
                .toList()) {
            String noun = hole.leafless() ? "an opening" : "a " + hole.slot().noun();
            Opening wished =
                    host(hole, drawing).map(edge -> opening(hole, edge)).orElse(null);
            Opening fitted = wished == null
                    ? null
                    : Clearance.fitted(drawing, wished)
                            .filter(each -> each.width() > wished.width() / 2)
                            .orElse(null);
            Change change = fitted == null ? Change.NONE : sketch.edit(edit -> edit.opening(fitted));
            drawing.update(change.cells());
            if (wished == null
                    || fitted == null
                    || change.cells().stream().anyMatch(id -> drawing.fibre(id).isEmpty())) {
                sketch.apply(change.inverse());
                drawing.update(change.cells());
                repairs.add(new Tidying.Repair(
                        "Dropped " + noun
                                + (wished == null
                                        ? " that stands in no wall"
                                        : " that has no room beside a joint or another opening"),
                        hole.at()));
            } else if (wished.width() - fitted.width() >= 1) {
                repairs.add(new Tidying.Repair(
                        "Narrowed " + noun + " by " + Math.round(wished.width() - fitted.width())
                                + " mm, to clear a joint or another opening",
                        hole.at()));
            } else if (Math.abs(wished.at() - fitted.at()) >= 1) {
                repairs.add(new Tidying.Repair(
                        "Slid " + noun + " by " + Math.round(Math.abs(wished.at() - fitted.at()))
                                + " mm, to clear a joint or another opening",
                        hole.at()));
            }
        }
    }

    private Optional<Edge> host(Floor.Hole hole, WorkingDrawing drawing) {
        return sketch.near(Box.around(hole.at(), 1000), Edge.class).stream()
                .filter(edge -> {
                    Curve curve = sketch.curve(edge.id());
                    return drawing.usage().label(edge.id()).detail() instanceof Wall wall
                            && wall.thickness() > 0
                            && curve.distance(hole.at()) <= wall.thickness() / 2 + SLACK
                            && Math.abs(curve.tangent(curve.along(hole.at())).cross(hole.heading())) < MOST_SKEW;
                })
                .min(Comparator.comparingDouble(edge -> sketch.curve(edge.id()).distance(hole.at())));
    }

    private Opening opening(Floor.Hole hole, Edge edge) {
        Curve curve = sketch.curve(edge.id());
        double along = curve.along(hole.at());
        boolean with = curve.tangent(along).dot(hole.heading()) > 0;
        boolean opensLeft = hole.opensLeft() == with;
        return new Opening(
                "",
                hole.slot(),
                hole.leafless() ? doorway : null,
                edge.id(),
                along,
                hole.size(),
                opensLeft,
                opensLeft != (hole.hingesAtStart() == with));
    }
}
