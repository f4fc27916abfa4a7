package poche.model.analysis;

import java.util.List;
import java.util.stream.Stream;
import poche.model.building.Building;
import poche.model.building.Furnishing;
import poche.model.building.Plan;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Point;
import poche.model.sketch.Face;
import poche.model.sketch.Opening;
import poche.model.usage.Finding;
import poche.model.usage.Rule;

/** Warns of what a plan cannot show: openings and stairs that run into the storey above. */
final class Headroom {
    private Headroom() {}

    static Stream<Finding> findings(Building building, int storey) {
        Plan plan = building.plans().get(storey);
        boolean covered = storey + 1 < building.plans().size()
                && !building.library().slabs().isEmpty();
        return Stream.concat(
                openings(plan),
                covered ? stairs(plan, building.plans().get(storey + 1).drawing()) : Stream.empty());
    }

    private static Stream<Finding> openings(Plan plan) {
        return plan.drawing().sketch().all(Opening.class).stream().flatMap(opening -> {
            long excess = Math.round(opening.size().sill()
                    + opening.size().height()
                    - plan.storey().height());
            return excess <= 0
                    ? Stream.empty()
                    : Stream.of(Finding.warning(
                            Rule.LAYOUT,
                            List.of(opening.id()),
                            "This " + opening.slot().noun() + " reaches " + excess
                                    + " mm above its storey. Lower it, or make the storey higher."));
        });
    }

    /** The floor must be open over a stair's upper steps. */
    private static Stream<Finding> stairs(Plan plan, WorkingDrawing above) {
        return Furnishing.on(plan).stream().filter(Furnishing::isStair).flatMap(stair -> {
            Point top = stair.mark().placement().apply(new Point(0, stair.item().depth() / 4));
            Face over = above.sketch().faceAt(top);
            return over.isOutside() || above.usage().voidUnder(over).isPresent()
                    ? Stream.empty()
                    : Stream.of(Finding.warning(
                                    Rule.LAYOUT,
                                    List.of(plan.drawing().sketch().faceAt(top).id(), stair.id()),
                                    "The stair runs into the floor above. Part off a room over it, and pin its floor as open.")
                            .at(top));
        });
    }
}
