package poche.views.analysis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import javafx.scene.paint.Color;
import poche.model.analysis.Analysis;
import poche.model.analysis.Envelope;
import poche.model.drawing.Element;
import poche.model.geometry.Paths;
import poche.model.geometry.Point;
import poche.model.library.Barrier;
import poche.views.viewport.Easel;

/** The insulation and the air barrier, and where they fail to close. */
public final class EnvelopeReport {
    private static final Map<Barrier, Color> COLOURS =
            Map.of(Barrier.INSULATION, Color.web("#fb8500", 0.7), Barrier.AIR, Color.web("#0969da", 0.8));

    private EnvelopeReport() {}

    static Report of(Analysis analysis) {
        List<Analysis.Leak> leaks = analysis.leaks();
        boolean marked = analysis.building().library().materials().stream()
                .anyMatch(material -> !material.barriers().isEmpty());
        return new Report(
                !marked
                        ? "No material of the library is marked as insulation or as airtight."
                        : (leaks.isEmpty() ? "No gap was found in the plans or the sections. " : "")
                                + "Insulation is orange, and the air barrier blue.",
                List.of("Storey", "Where it is open"),
                leaks.stream()
                        .map(leak -> List.of(
                                analysis.building().plans().get(leak.storey()).name(),
                                leak.finding().message()))
                        .toList(),
                leaks.stream().map(leak -> leak.finding().cell()).toList(),
                (easel, document) -> {
                    List<Element> shown = document.figures().elements(easel.window());
                    for (Barrier barrier : Barrier.values()) {
                        easel.areas(
                                shown.stream()
                                        .flatMap(element -> element.pieces().stream()
                                                .filter(piece -> Envelope.closes(
                                                        barrier, piece.material(), element, document.drawing())))
                                        .map(Element.Piece::region)
                                        .toList(),
                                requireNonNull(COLOURS.get(barrier)));
                    }
                    leaks.stream()
                            .filter(leak -> leak.storey() == document.storey())
                            .forEach(leak -> ring(requireNonNull(leak.finding().place()), leak.barrier(), easel));
                });
    }

    /** Marks a gap. */
    public static void ring(Point at, Barrier barrier, Easel easel) {
        easel.lines(
                List.of(Paths.circle(at, (barrier == Barrier.AIR ? 20 : 15) * easel.pixel(), 32)),
                requireNonNull(COLOURS.get(barrier)),
                3,
                false);
    }
}
