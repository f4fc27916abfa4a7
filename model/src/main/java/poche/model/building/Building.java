package poche.model.building;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.drawing.Room;
import poche.model.library.Library;
import poche.model.library.Profile;
import poche.model.library.Wall;
import poche.model.library.joint.Patch;
import poche.model.sketch.Edge;
import poche.model.sketch.Ids;
import poche.model.sketch.Sketch;
import poche.model.sketch.WallLabel;
import poche.model.topology.Pair;
import poche.model.usage.Finding;
import poche.model.usage.Resolution;

/**
 * The storeys one on another, with the floors and roofs between them. Level i is under storey i, and runs through the
 * middle of its slabs' cores. Heights count from the lowest storey's finished floor.
 */
public final class Building {
    private final List<Plan> plans;
    private final List<Overlay> overlays = new ArrayList<>();
    private final List<Map<String, Deck>> decks = new ArrayList<>();
    private final double[] finishes;
    private final Map<Pair<String, Boolean>, Double> linings = new HashMap<>();
    private final Junctions junctions;

    public Building(List<Plan> plans) {
        this.plans = List.copyOf(plans);
        finishes = new double[plans.size() + 1];
        for (int level = 0; level <= plans.size(); level++) {
            Overlay overlay = new Overlay(sketch(level - 1), sketch(level));
            overlays.add(overlay);
            decks.add(Decking.of(plans, level, overlay));
            for (Deck deck : decks(level)) {
                if (deck.slab() != null) {
                    Profile profile = library().profile(deck.slab(), false);
                    linings.merge(
                            new Pair<>(overlay.face(deck.face(), true).id(), true),
                            profile.left().reach(),
                            Math::max);
                    linings.merge(
                            new Pair<>(overlay.face(deck.face(), false).id(), false),
                            profile.right().reach(),
                            Math::max);
                }
            }
            boolean top = level == plans.size();
            finishes[level] = decks(level).stream()
                    .filter(deck -> deck.slab() != null && !deck.slab().layers().isEmpty() && (top || !deck.isRoof()))
                    .collect(Collectors.groupingBy(
                            deck -> library()
                                    .profile(requireNonNull(deck.slab()), false)
                                    .left()
                                    .reach(),
                            TreeMap::new,
                            Collectors.summingDouble(
                                    deck -> overlay.cells().region(deck.face()).area())))
                    .entrySet()
                    .stream()
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .orElse(0.0);
        }
        junctions = new Junctions(library());
    }

    public List<Plan> plans() {
        return plans;
    }

    public Library library() {
        return plans.get(0).drawing().library();
    }

    public Overlay overlay(int level) {
        return overlays.get(level);
    }

    public Collection<Deck> decks(int level) {
        return decks.get(level).values();
    }

    public Optional<Deck> deck(int level, String face) {
        return Optional.ofNullable(decks.get(level).get(face));
    }

    public double level(int level) {
        return plans.subList(0, level).stream()
                        .mapToDouble(plan -> plan.storey().height())
                        .sum()
                - finishes[0];
    }

    /** The height of the top of the floor that most of a level has; at the highest level, of the roof. */
    public double floor(int level) {
        return level(level) + finishes[level];
    }

    /** A room's volume, from its highest floor to its lowest ceiling. */
    public Solid air(int storey, Room room) {
        return new Solid(
                storey,
                Solid.Kind.ROOM,
                room.id(),
                room.id(),
                Patch.BLANK,
                room.region(),
                level(storey) + linings.getOrDefault(new Pair<>(room.id(), true), finishes[storey]),
                level(storey + 1) - linings.getOrDefault(new Pair<>(room.id(), false), 0.0));
    }

    /** All that is wrong with one storey. */
    public List<Finding> findings(int storey) {
        return Stream.concat(plans.get(storey).drawing().findings().stream(), deckFindings(storey).stream())
                .sorted(Finding.ORDER)
                .toList();
    }

    /** What is wrong with one storey's floors and roofs, and with their junctions. One cause is given once. */
    public List<Finding> deckFindings(int storey) {
        Set<Finding> found = new LinkedHashSet<>();
        Set<String> said = new HashSet<>();
        for (int level = storey; level <= storey + 1; level++) {
            decks(level).stream()
                    .filter(deck -> deck.storey() == storey)
                    .flatMap(deck -> Stream.ofNullable(deck.fault()))
                    .forEach(found::add);
            for (Edge edge : decks(level).isEmpty()
                    ? List.<Edge>of()
                    : overlay(level).cells().all(Edge.class)) {
                int at = level;
                Junctions.Meeting meeting = meeting(level, edge);
                Stream.of(edge.left(), edge.right())
                        .flatMap(face -> deck(at, face).stream())
                        .findFirst()
                        .filter(deck -> deck.storey() == storey && meeting.sound())
                        .ifPresent(deck -> junctions
                                .of(meeting)
                                .fault()
                                .filter(fault -> said.add(fault.message()))
                                .ifPresent(fault ->
                                        found.add(Finding.error(fault.rule(), List.of(deck.cell()), fault.message()))));
            }
        }
        return List.copyOf(found);
    }

    Junctions junctions() {
        return junctions;
    }

    /** The walls and slabs round an edge of a level's overlay. */
    Junctions.Meeting meeting(int level, Edge edge) {
        List<Optional<Deck>> sides = List.of(deck(level, edge.left()), deck(level, edge.right()));
        boolean sound = sides.stream().flatMap(Optional::stream).allMatch(deck -> deck.fault() == null)
                && Stream.of(false, true)
                        .allMatch(upper -> overlay(level)
                                .edge(edge.id(), upper)
                                .map(carrier -> plans.get(upper ? level : level - 1)
                                        .drawing()
                                        .usage()
                                        .label(carrier.edge().id())
                                        .isSound())
                                .orElse(true));
        return new Junctions.Meeting(
                wall(level, edge, false), wall(level, edge, true), slab(sides.get(0)), slab(sides.get(1)), sound);
    }

    /** The label of a plan's wall in a section that has the wall's left on the left, if it has a thickness. */
    static @Nullable WallLabel upright(Plan plan, Edge edge, boolean leftOnLeft) {
        Resolution label = plan.drawing().usage().label(edge.id());
        WallLabel own = label.detail() instanceof Wall wall && !wall.layers().isEmpty()
                ? new WallLabel(wall.id(), label.flipped(), edge.label().align())
                : null;
        return own == null || leftOnLeft ? own : own.reversed();
    }

    static @Nullable String slab(Optional<Deck> deck) {
        return deck.map(Deck::slab)
                .filter(slab -> !slab.layers().isEmpty())
                .map(Wall::id)
                .orElse(null);
    }

    private @Nullable WallLabel wall(int level, Edge edge, boolean upper) {
        return overlay(level)
                .edge(edge.id(), upper)
                .map(carrier -> upright(plans.get(upper ? level : level - 1), carrier.edge(), carrier.forward()))
                .orElse(null);
    }

    private Sketch sketch(int storey) {
        return storey < 0 || storey >= plans.size()
                ? new Sketch(new Ids())
                : plans.get(storey).drawing().sketch();
    }
}
