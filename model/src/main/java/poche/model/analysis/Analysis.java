package poche.model.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.building.Building;
import poche.model.building.Furnishing;
import poche.model.building.Mark;
import poche.model.building.Plan;
import poche.model.building.Section;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.library.Barrier;
import poche.model.sketch.Face;
import poche.model.sketch.Sketch;
import poche.model.usage.Finding;
import poche.model.usage.Rule;

/** A building with what has been worked out about it. Each part is made when it is first asked for. Not safe for several threads. */
public final class Analysis {
    /** The envelope needs every cell of the drawing at once, which a larger project has no memory for. */
    public static final int MOST_CELLS = 50_000;

    private final Building building;
    private final Map<Integer, SpaceLayout> layouts = new HashMap<>();
    private @Nullable Routes routes;
    private @Nullable List<Leak> leaks;

    /**
     * Where a barrier fails to close.
     *
     * @param section the index of the section that shows it; −1 for the storey's plan
     * @param at where it is in that drawing
     */
    public record Leak(Barrier barrier, int storey, int section, Point at, Finding finding) {}

    public Analysis(Building building) {
        this.building = building;
    }

    public Building building() {
        return building;
    }

    public SpaceLayout layout(int storey) {
        return layouts.computeIfAbsent(
                storey, index -> Surveying.of(building.plans().get(index)));
    }

    public Routes routes() {
        if (routes == null) {
            routes = new Routes(building);
        }
        return routes;
    }

    public List<Leak> leaks() {
        if (leaks == null) {
            List<Leak> found = new ArrayList<>();
            for (int storey = 0; storey < building.plans().size(); storey++) {
                for (Envelope.Gap gap :
                        Envelope.gaps(building.plans().get(storey).drawing())) {
                    found.add(new Leak(
                            gap.barrier(),
                            storey,
                            -1,
                            gap.at(),
                            Finding.warning(Rule.ENVELOPE, List.of(gap.cell()), gap.words() + ".")
                                    .at(gap.at())));
                }
            }
            List<Mark.Cut> cuts =
                    Section.lines(building.plans().stream().map(Plan::storey).toList());
            for (int i = 0; i < (building.library().slabs().isEmpty() ? 0 : cuts.size()); i++) {
                for (Envelope.Gap gap :
                        Envelope.gaps(Section.of(building, cuts.get(i), "").drawing())) {
                    found.add(inSection(gap, i, cuts.get(i)));
                }
            }
            leaks = found;
        }
        return leaks;
    }

    /** The warnings about a storey's layout, routes and envelope. */
    public List<Finding> findings(int storey) {
        if (building.plans().stream()
                        .mapToInt(plan -> plan.drawing().sketch().ids().size())
                        .sum()
                > MOST_CELLS) {
            return storey > 0
                    ? List.of()
                    : List.of(
                            Finding.warning(
                                    Rule.LAYOUT,
                                    List.of(Face.OUTSIDE),
                                    "The project has more than 50,000 cells, so its layout, routes and envelope are not checked."));
        }
        Plan plan = building.plans().get(storey);
        // A cell that is at fault has its finding already.
        Set<String> faulty = building.findings(storey).stream()
                .filter(Finding::isError)
                .map(Finding::cell)
                .collect(Collectors.toSet());
        Stream<Finding> unknown = plan.storey().marks().stream()
                .flatMap(mark -> mark instanceof Mark.Placed placed
                                && Furnishing.of(mark, building.library()).isEmpty()
                        ? Stream.of(Finding.warning(
                                        Rule.NO_DETAIL,
                                        List.of(
                                                plan.drawing()
                                                        .sketch()
                                                        .faceAt(placed.at())
                                                        .id(),
                                                mark.id()),
                                        "The library has no item \"" + placed.uses()
                                                + "\". Choose another, or delete it.")
                                .at(placed.at()))
                        : Stream.empty());
        return Stream.of(
                        unknown,
                        Constraints.check(layout(storey)).stream()
                                .map(violation ->
                                        violation.finding(plan.drawing().sketch())),
                        Headroom.findings(building, storey),
                        routes().findings(storey).stream(),
                        leaks().stream().filter(leak -> leak.storey() == storey).map(Leak::finding))
                .flatMap(findings -> findings)
                .filter(finding -> !faulty.contains(finding.cell()))
                .sorted(Finding.ORDER)
                .toList();
    }

    /** It is put on the room that is nearest along the section's line. */
    private Leak inSection(Envelope.Gap gap, int index, Mark.Cut cut) {
        int storey = (int) IntStream.range(1, building.plans().size())
                .filter(level -> building.level(level) - 500 < gap.at().y())
                .count();
        Curve line = Curve.line(cut.from(), cut.to());
        Sketch sketch = building.plans().get(storey).drawing().sketch();
        String room = Stream.of(0, 400, -400)
                .map(aside -> sketch.faceAt(line.at(gap.at().x() + aside)))
                .filter(face -> !face.isOutside())
                .map(Face::id)
                .findFirst()
                .orElse(Face.OUTSIDE);
        return new Leak(
                gap.barrier(),
                storey,
                index,
                gap.at(),
                Finding.warning(
                                Rule.ENVELOPE,
                                List.of(room),
                                gap.words() + ", in section " + Section.letter(index) + "–" + Section.letter(index)
                                        + String.format(
                                                Locale.ROOT,
                                                " at %+.2f m.",
                                                gap.at().y() / 1000))
                        .at(line.at(gap.at().x())));
    }
}
