package poche.model.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import poche.model.building.Section;
import poche.model.drawing.Element;
import poche.model.drawing.FibreProduct;
import poche.model.drawing.Joint;
import poche.model.drawing.Room;
import poche.model.drawing.Run;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Point;
import poche.model.library.Barrier;
import poche.model.library.DetailCell;
import poche.model.library.DrawnJoint;
import poche.model.library.Joinery;
import poche.model.library.Material;
import poche.model.library.Slot;
import poche.model.library.Space;
import poche.model.library.joint.Patch;
import poche.model.sketch.Cell;
import poche.model.sketch.Edge;
import poche.model.sketch.Opening;
import poche.model.topology.Complex;
import poche.model.topology.Pair;

/**
 * Follows a barrier through the cells of a plan or a section. Warmth spreads from the heated rooms, and cold from the other
 * spaces, through every cell that is not the barrier; where they meet, it is open. They spread first across each wall, so
 * that they meet in the wall or the joint that is at fault. Leaves and frames count as both barriers.
 */
public final class Envelope {
    /** A wall or a joint through which heat or air passes. */
    record Gap(Barrier barrier, String cell, Point at, String words) {}

    private final WorkingDrawing drawing;
    private final Barrier barrier;
    private final FibreProduct.Expansion product;
    private final Map<Pair<DetailCell, String>, Set<Pair<DetailCell, String>>> neighbours;
    private final Map<String, Element> elements = new LinkedHashMap<>();
    private final Map<Pair<DetailCell, String>, Boolean> warm = new LinkedHashMap<>();
    private final Set<String> open = new LinkedHashSet<>();

    private Envelope(
            WorkingDrawing drawing,
            Barrier barrier,
            FibreProduct.Expansion product,
            Map<Pair<DetailCell, String>, Set<Pair<DetailCell, String>>> neighbours) {
        this.drawing = drawing;
        this.barrier = barrier;
        this.product = product;
        this.neighbours = neighbours;
        drawing.elements().forEach(element -> elements.put(element.id(), element));
    }

    /** A barrier that no wall of the drawing has is not looked for. */
    static List<Gap> gaps(WorkingDrawing drawing) {
        Set<Barrier> used = drawing.runs().stream()
                .map(run -> run.profile().wall())
                .distinct()
                .flatMap(wall -> wall.layers().stream())
                .flatMap(layer -> drawing.library().material(layer.material()).stream())
                .flatMap(material -> material.barriers().stream())
                .collect(Collectors.toCollection(TreeSet::new));
        if (used.isEmpty()) {
            return List.of();
        }
        FibreProduct.Expansion product = FibreProduct.of(drawing);
        Map<Pair<DetailCell, String>, Pair<DetailCell, String>> firstAt = new HashMap<>();
        Map<Pair<DetailCell, String>, Set<Pair<DetailCell, String>>> neighbours = new LinkedHashMap<>();
        for (Pair<DetailCell, String> cell : product.drawing().cells(2)) {
            neighbours.put(cell, new LinkedHashSet<>());
            for (Complex.Row<Pair<DetailCell, String>> row : product.drawing().boundary(cell)) {
                Pair<DetailCell, String> other = firstAt.putIfAbsent(row.cell(), cell);
                if (other != null) {
                    requireNonNull(neighbours.get(cell)).add(other);
                    requireNonNull(neighbours.get(other)).add(cell);
                }
            }
        }
        return used.stream()
                .flatMap(barrier -> new Envelope(drawing, barrier, product, neighbours).follow().stream())
                .toList();
    }

    /** Whether a cell of a wall or a joint is part of a barrier. Under a door the floor is taken to run up to the leaf. */
    public static boolean closes(Barrier barrier, String material, Element element, WorkingDrawing drawing) {
        if (drawing.sketch().cell(element.cells().get(0)).orElse(null) instanceof Opening opening
                && drawing.usage().label(opening.id()).detail() instanceof Joinery joinery) {
            boolean threshold = opening.slot() == Slot.DOOR
                    && drawing.library().isUpright()
                    && element instanceof Joint joint
                    && Section.part(joint, drawing.sketch()) == DrawnJoint.Part.SILL;
            if (joinery.symbol() != Joinery.Symbol.NONE
                    && (threshold
                            || material.equals(Material.LEAF)
                            || material.equals(joinery.frame().material()))) {
                return true;
            }
        }
        return drawing.library()
                .material(material)
                .filter(own -> own.barriers().contains(barrier))
                .isPresent();
    }

    private List<Gap> follow() {
        for (Pair<DetailCell, String> cell : neighbours.keySet()) {
            if (product.sketch().dimension(cell.right()) == 2) {
                warm.put(cell, drawing.usage().label(cell.right()).detail() instanceof Space space && space.heated());
            }
        }
        List<Pair<DetailCell, String>> rooms = List.copyOf(warm.keySet());
        spread(rooms, cell -> elements.get(cell.right()) instanceof Run);
        for (Run run : drawing.runs()) {
            Edge edge = drawing.sketch().edge(run.edge());
            if (run.profile().layerCount() == 0 && isHeated(edge.left()) != isHeated(edge.right())) {
                open.add(run.id());
            }
        }
        Set<String> explained = open.stream()
                .map(elements::get)
                .flatMap(element -> element instanceof Run run
                        ? Stream.of(
                                run.id(),
                                run.start().joint().id(),
                                run.end().joint().id())
                        : Stream.empty())
                .collect(Collectors.toSet());
        warm.keySet().removeIf(cell -> explained.contains(cell.right()));
        spread(List.copyOf(warm.keySet()), cell -> !explained.contains(cell.right()));
        Set<String> said = new HashSet<>();
        return open.stream()
                .map(id -> gap(requireNonNull(elements.get(id))))
                .filter(gap -> said.add(gap.cell()))
                .toList();
    }

    private boolean isHeated(String face) {
        return drawing.usage().label(face).detail() instanceof Space space && space.heated();
    }

    /** Breadth first. Where warm meets cold the blame goes to a joint rather than a wall, and never to a room. */
    private void spread(List<Pair<DetailCell, String>> from, Predicate<Pair<DetailCell, String>> within) {
        for (Deque<Pair<DetailCell, String>> next = new ArrayDeque<>(from); !next.isEmpty(); ) {
            Pair<DetailCell, String> cell = next.remove();
            for (Pair<DetailCell, String> other : requireNonNull(neighbours.get(cell))) {
                if (within.test(other) && !isBarrier(other)) {
                    Boolean before = warm.putIfAbsent(other, warm.get(cell));
                    if (before == null) {
                        next.add(other);
                    } else if (!before.equals(warm.get(cell))) {
                        Stream.of(cell, other)
                                .flatMap(each -> Stream.ofNullable(elements.get(each.right())))
                                .filter(element -> !(element instanceof Room))
                                .min(Comparator.comparing(element -> element instanceof Run))
                                .ifPresent(element -> open.add(element.id()));
                    }
                }
            }
        }
    }

    /** A cell that has no detail has its own finding, and lets nothing through. */
    private boolean isBarrier(Pair<DetailCell, String> cell) {
        String material = product.materials().get(cell.left());
        return material != null
                && (material.equals(Patch.BLANK)
                        || closes(barrier, material, requireNonNull(elements.get(cell.right())), drawing));
    }

    private Gap gap(Element element) {
        Cell cell = drawing.sketch().cell(element.cells().get(0)).orElseThrow();
        String name = '"' + drawing.usage().nameAt(cell) + '"';
        if (element instanceof Run run) {
            return new Gap(
                    barrier,
                    cell.id(),
                    run.curve().at((run.start().along() + run.end().along()) / 2),
                    name + " has no " + barrier.noun() + ", and stands between a heated room and the cold");
        }
        return new Gap(
                barrier,
                cell.id(),
                element.box().centre(),
                "The " + barrier.noun() + " does not close "
                        + (cell instanceof Opening ? "round " + name : "at this joint"));
    }
}
