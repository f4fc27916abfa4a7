package poche.model.usage;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.library.Detail;
import poche.model.library.Wall;
import poche.model.sketch.Cancellation;
import poche.model.sketch.Cell;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Ids;
import poche.model.sketch.Side;
import poche.model.sketch.Sketch;
import poche.model.topology.Pair;

/**
 * Searches for relabellings that mend faults and make no new ones, fewest changes first. Any repair of a fault changes
 * a label that the faulty cell's own depends on, so the search takes one open fault at a time, branches on those labels,
 * and deepens step by step. It stops after a fixed number of trials, so that its answer is quick and always the same.
 */
public final class Repairs {
    private static final int MOST_OFFERED = 5;
    private static final int DEEPEST = 8;
    private static final int TRIALS_FOR_ONE = 1500;
    private static final int TRIALS_FOR_ALL = 20_000;

    /** A relabelling that works, with the faults that it mends and the number of cells that it gives another detail. */
    private record Solution(Map<String, Cell> changes, Set<String> mended, long altered) {}

    private final Usage usage;
    private final Sketch sketch;
    private int trials;

    public Repairs(Usage usage) {
        this.usage = usage;
        this.sketch = usage.sketch();
    }

    /** Repairs for the fault at a cell: those with fewest changed labels first, then those that alter the drawing least. */
    public List<Repair> of(String cell) {
        Set<List<Object>> outcomes = new HashSet<>();
        return solutions(Map.of(), List.of(cell), TRIALS_FOR_ONE, DEEPEST, MOST_OFFERED).stream()
                .filter(solution -> outcomes.add(outcome(solution)))
                .limit(MOST_OFFERED)
                .map(solution -> repair(solution.changes()))
                .toList();
    }

    /**
     * One repair for all faults that have any. It takes for each fault in turn the repair that mends most for each label
     * changed, and then looks for a shorter way to mend the same faults.
     */
    public Repair all() {
        List<String> faults = usage.findings().stream()
                .sorted(Finding.ORDER)
                .map(Finding::cell)
                .toList();
        Map<String, Cell> changes = new LinkedHashMap<>();
        Set<String> mended = new LinkedHashSet<>();
        for (String fault : faults) {
            if (!mended.contains(fault)) {
                solutions(nearby(changes, fault), List.of(fault), TRIALS_FOR_ONE, DEEPEST, 1).stream()
                        .min(Comparator.comparingDouble(
                                solution -> (double) solution.changes().size()
                                        / solution.mended().stream()
                                                .filter(cell -> !mended.contains(cell))
                                                .count()))
                        .ifPresent(best -> {
                            changes.putAll(best.changes());
                            mended.addAll(best.mended());
                        });
            }
        }
        int shorter = Math.min(DEEPEST, changes.size() - 1);
        return repair(solutions(Map.of(), List.copyOf(mended), TRIALS_FOR_ALL, shorter, 1).stream()
                .findFirst()
                .map(Solution::changes)
                .orElse(changes));
    }

    /** Says which connection the library lacks at a cell. */
    public String lack(String cell) {
        return new Choices(sketch, usage.library(), usage::label)
                .lack(sketch.cell(cell).orElseThrow());
    }

    /** The first fault that some cells would have, or would newly cause, if they used a detail. */
    public Optional<Finding> objection(List<Cell> cells, @Nullable String detail) {
        Map<String, Cell> changes = new LinkedHashMap<>();
        cells.forEach(cell -> changes.put(cell.id(), cell.using(detail)));
        return usage.supposing(changes).entrySet().stream()
                .filter(entry -> changes.containsKey(entry.getKey())
                        || usage.label(entry.getKey()).isSound())
                .map(entry -> entry.getValue().fault())
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** The changes so far that a repair at a cell must reckon with: those to the cells of the rooms round it, and of their neighbours. */
    private Map<String, Cell> nearby(Map<String, Cell> changes, String cell) {
        Set<String> near = new HashSet<>(List.of(cell));
        for (int ring = 0; ring < 2 && !changes.isEmpty(); ring++) {
            for (String id : List.copyOf(near)) {
                near.addAll(usage.above(sketch.cell(id).orElseThrow()));
            }
            for (String face : List.copyOf(near)) {
                for (Side side : face.equals(Face.OUTSIDE) ? Set.<Side>of() : sketch.boundary(face)) {
                    near.addAll(List.of(side.edge(), sketch.origin(side), sketch.faceOf(side.twin())));
                    sketch.openings(side.edge()).forEach(opening -> near.add(opening.id()));
                }
            }
        }
        near.add(Face.OUTSIDE);
        return near.stream()
                .filter(changes::containsKey)
                .sorted(Ids.ORDER)
                .collect(Collectors.toMap(id -> id, changes::get, (a, b) -> a, LinkedHashMap::new));
    }

    /** Deepens until enough are found. Solutions hold the changes beyond the given ones, and none holds another. */
    private List<Solution> solutions(
            Map<String, Cell> given, List<String> targets, int budget, int deepest, int enough) {
        List<Solution> found = new ArrayList<>();
        trials = budget;
        for (int depth = 0; depth <= deepest && trials > 0 && found.size() < enough; depth++) {
            search(given, new LinkedHashMap<>(), targets, depth, found);
        }
        found.sort(Comparator.comparingInt(
                        (Solution solution) -> solution.changes().size())
                .thenComparingLong(Solution::altered));
        return found;
    }

    private void search(
            Map<String, Cell> given, Map<String, Cell> changes, List<String> targets, int depth, List<Solution> found) {
        if (trials-- <= 0
                || found.stream()
                        .anyMatch(solution ->
                                changes.keySet().containsAll(solution.changes().keySet())
                                        && (changes.size() > solution.changes().size()
                                                || changes.equals(solution.changes())))) {
            return;
        }
        Cancellation.check();
        Map<String, Cell> all = new LinkedHashMap<>(given);
        all.putAll(changes);
        Map<String, Resolution> supposed = usage.supposing(all);
        Optional<String> open = Stream.concat(
                        targets.stream(),
                        supposed.keySet().stream().filter(id -> usage.label(id).isSound() || all.containsKey(id)))
                .filter(id -> !supposed.getOrDefault(id, usage.label(id)).isSound())
                .findFirst();
        if (open.isEmpty()) {
            found.add(new Solution(
                    new LinkedHashMap<>(changes),
                    supposed.entrySet().stream()
                            .filter(entry -> entry.getValue().isSound()
                                    && !usage.label(entry.getKey()).isSound())
                            .map(Map.Entry::getKey)
                            .collect(Collectors.toCollection(LinkedHashSet::new)),
                    supposed.entrySet().stream()
                            .filter(entry -> !Objects.equals(
                                    entry.getValue().detail(),
                                    usage.label(entry.getKey()).detail()))
                            .count()));
        } else if (depth > 0) {
            for (Cell move : moves(open.get())) {
                if (!all.containsKey(move.id())) {
                    changes.put(move.id(), move);
                    search(given, changes, targets, depth - 1, found);
                    changes.remove(move.id());
                }
            }
        }
    }

    /** Every other label for a cell and for those above it. The open air stays as it is, unless it is pinned. */
    private List<Cell> moves(String fault) {
        List<Cell> moves = new ArrayList<>();
        for (String id : Stream.concat(
                        Stream.of(fault), usage.above(sketch.cell(fault).orElseThrow()).stream())
                .toList()) {
            Cell cell = sketch.cell(id).orElseThrow();
            Cell free = cell instanceof Edge edge ? edge.labelled(edge.label().flipped(null)) : cell;
            Stream<Cell> pinned = id.equals(Face.OUTSIDE)
                    ? Stream.empty()
                    : usage.library().suiting(cell.slot()).stream()
                            .filter(detail -> !(detail instanceof Wall wall
                                    && wall.layers().isEmpty()))
                            .map(detail -> free.using(detail.id()));
            Stream.concat(Stream.of(free, free.using(null)), pinned)
                    .distinct()
                    .filter(move -> !move.equals(cell))
                    .forEach(moves::add);
        }
        return moves;
    }

    /** Two repairs that give the same cells the same details are one to a drafter. */
    private List<Object> outcome(Solution solution) {
        Map<String, Resolution> supposed = usage.supposing(solution.changes());
        return solution.changes().keySet().stream()
                .sorted()
                .<Object>map(id -> new Pair<>(id, requireNonNull(supposed.get(id))))
                .toList();
    }

    private Repair repair(Map<String, Cell> changes) {
        Map<String, Resolution> supposed = usage.supposing(changes);
        String words = changes.values().stream()
                .map(cell -> words(cell, requireNonNull(supposed.get(cell.id()))))
                .collect(Collectors.joining("; "));
        return new Repair(
                words.isEmpty() ? "" : Character.toUpperCase(words.charAt(0)) + words.substring(1),
                List.copyOf(changes.values()));
    }

    private String words(Cell cell, Resolution after) {
        Detail before = usage.label(cell.id()).detail();
        String detail = after.detail() == null ? "automatic" : after.detail().quoted();
        if (cell instanceof Edge && before != null && before.equals(after.detail())) {
            return "flip " + detail;
        }
        if (cell instanceof Face face) {
            return "make "
                    + (face.name() != null ? face.name() : face.isOutside() ? "the outside" : "the space " + face.id())
                    + " " + detail;
        }
        return "use " + detail + (before == null ? " for the " + cell.slot().noun() : " instead of " + before.quoted());
    }
}
