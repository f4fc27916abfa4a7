package poche.model.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import poche.model.building.Building;
import poche.model.building.Furnishing;
import poche.model.building.Plan;
import poche.model.building.Solid;
import poche.model.building.Solids;
import poche.model.drawing.Fitting;
import poche.model.drawing.Room;
import poche.model.drawing.Run;
import poche.model.geometry.BoxIndex;
import poche.model.geometry.Polygons;
import poche.model.library.Joinery;

/** The volume of each room, wall, column, slab, opening and item, by its id. */
public final class Volumes {
    /** An opening's volume keeps this far from its head, where a finish may return. */
    private static final double RETURN = 30;

    private final Map<String, List<Solid>> solids;
    private final Map<String, Volume> volumes = new HashMap<>();
    private final BoxIndex<Solid> airs = new BoxIndex<>();

    public Volumes(Building building) {
        List<Solid> all = new ArrayList<>(Solids.of(building));
        Set<String> ids = new HashSet<>();
        for (int index = 0; index < building.plans().size(); index++) {
            int storey = index;
            Plan plan = building.plans().get(storey);
            ids.addAll(plan.drawing().sketch().ids());
            for (Room room : plan.drawing().rooms()) {
                Solid air = building.air(storey, room);
                all.add(air);
                airs.put(air, room.box());
            }
            Furnishing.on(plan).forEach(item -> all.addAll(item.solids(building, storey)));
            for (Run run : plan.drawing().runs()) {
                Fitting fitting = run.fitting();
                if (fitting != null) {
                    // The recesses are the opening's, so that it touches its rooms.
                    Joinery.Size size = fitting.opening().size();
                    double inset = Math.max(
                            RETURN,
                            fitting.joinery() == null
                                    ? 0
                                    : fitting.joinery().frame().width());
                    double foot = building.floor(storey) + size.sill();
                    run.pieces()
                            .forEach(piece -> all.add(new Solid(
                                    storey,
                                    Solid.Kind.OPENING,
                                    run.id(),
                                    run.id(),
                                    piece.material(),
                                    piece.region(),
                                    foot + (size.sill() > 0 ? inset : 0),
                                    foot + size.height() - inset)));
                }
            }
        }
        IntStream.rangeClosed(0, building.plans().size())
                .forEach(level -> building.decks(level).forEach(deck -> ids.add(deck.id())));
        solids = all.stream().collect(Collectors.groupingBy(Solid::part, HashMap::new, Collectors.toList()));
        ids.forEach(id -> solids.putIfAbsent(id, List.of()));
    }

    /** Empty if nothing has the id. A cell with no solid, such as a room divider, has an empty volume, which is disjoint from all. */
    public Optional<Volume> of(String id) {
        return Optional.ofNullable(solids.get(id))
                .map(own -> volumes.computeIfAbsent(id, key -> new Volume(own, entered(own))));
    }

    /** The rooms that a part of the fabric juts into, as a window board does. It counts only up to them, and so touches them. */
    private List<Solid> entered(List<Solid> own) {
        return own.stream()
                .filter(solid -> solid.kind() != Solid.Kind.ROOM && solid.kind() != Solid.Kind.ITEM)
                .flatMap(solid -> airs.near(solid.region().box()).stream()
                        .filter(air ->
                                Math.min(air.top(), solid.top()) - Math.max(air.bottom(), solid.bottom()) > Volume.EXACT
                                        && Polygons.overlap(air.region(), solid.region(), Volume.EXACT)
                                                .isPresent()))
                .distinct()
                .sorted(Comparator.comparing(Solid::part))
                .toList();
    }
}
