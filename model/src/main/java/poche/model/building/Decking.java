package poche.model.building;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import poche.model.library.Library;
import poche.model.library.Space;
import poche.model.library.Wall;
import poche.model.sketch.Face;
import poche.model.usage.Finding;
import poche.model.usage.Rule;

/** Labels the horizontal faces of one level, as walls are labelled: by the spaces on their two sides. */
final class Decking {
    private final List<Plan> plans;
    private final Library library;
    private final int level;
    private final Overlay overlay;
    private final Map<String, Integer> counts = new HashMap<>();

    private Decking(List<Plan> plans, int level, Overlay overlay) {
        this.plans = plans;
        this.library = plans.get(0).drawing().library();
        this.level = level;
        this.overlay = overlay;
    }

    /** By the overlay's face. A library that has no floors or roofs asks for none, and nothing lies between two open spaces. */
    static Map<String, Deck> of(List<Plan> plans, int level, Overlay overlay) {
        Decking decking = new Decking(plans, level, overlay);
        Map<String, Deck> decks = new LinkedHashMap<>();
        for (Face face : decking.library.slabs().isEmpty()
                ? List.<Face>of()
                : overlay.cells().all(Face.class)) {
            decking.deck(face.id()).ifPresent(deck -> decks.put(face.id(), deck));
        }
        return decks;
    }

    private Optional<Deck> deck(String face) {
        Face upper = overlay.face(face, true);
        Face lower = overlay.face(face, false);
        Space above = space(level, upper);
        Space below = space(level - 1, lower);
        if (face.equals(Face.OUTSIDE) || above == null || below == null || (above.exterior() && below.exterior())) {
            return Optional.empty();
        }
        boolean roof = upper.isOutside() || (above.exterior() && upper.floor() == null);
        Face owner = roof ? lower : upper;
        String pin = roof ? owner.roof() : owner.floor();
        String pair = lower.id() + "/" + upper.id() + (owner.isOutside() ? "@" + level : "");
        Optional<Wall> first = library.slabs().stream()
                .filter(slab -> !slab.layers().isEmpty() && mates(slab, above, below))
                .findFirst();
        Wall slab = pin == null
                ? first.orElse(null)
                : library.slabs().stream()
                        .filter(each -> each.id().equals(pin))
                        .findFirst()
                        .orElse(null);
        String between = "over " + below.quoted() + " and under " + above.quoted();
        String advice = first.map(fit -> " Use " + fit.quoted() + " here.")
                .orElse(" Add one that can to the library, or change a space.");
        Finding fault = null;
        if (slab == null) {
            fault = Finding.error(
                    Rule.NO_DETAIL,
                    List.of(owner.id()),
                    (pin == null
                                    ? "The library has no floor or roof that can lie " + between + "."
                                    : "The library has no floor or roof \"" + pin + "\".")
                            + advice);
        } else if (!mates(slab, above, below)) {
            fault = Finding.error(
                    library.index().relates(above, slab) && library.index().relates(below, slab)
                            ? Rule.PORT_MISMATCH
                            : Rule.DISCONTINUOUS,
                    List.of(owner.id()),
                    slab.quoted() + " cannot lie " + between + "." + advice);
        }
        return Optional.of(new Deck(
                pair + "/" + counts.merge(pair, 1, Integer::sum),
                level,
                face,
                Math.max(0, Math.min(plans.size() - 1, roof ? level - 1 : level)),
                owner.id(),
                slab,
                fault));
    }

    /** Under the lowest storey is the earth, and over the highest its own open air. Null if a face has no space. */
    private @Nullable Space space(int storey, Face face) {
        Optional<Space> earth = library.spaces().stream().filter(Space::earth).findFirst();
        if (storey < 0 && earth.isPresent()) {
            return earth.get();
        }
        return plans.get(Math.max(0, Math.min(plans.size() - 1, storey)))
                                .drawing()
                                .usage()
                                .label(face.id())
                                .detail()
                        instanceof Space space
                ? space
                : null;
    }

    private static boolean mates(Wall slab, Space above, Space below) {
        return slab.left().contains(above.id()) && slab.right().contains(below.id());
    }
}
