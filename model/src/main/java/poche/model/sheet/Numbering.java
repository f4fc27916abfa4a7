package poche.model.sheet;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import poche.model.building.Plan;
import poche.model.drawing.Room;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Point;
import poche.model.library.Slot;
import poche.model.sketch.Opening;

/** Numbers a project's rooms, doors and windows, storey by storey and as a page is read. */
public final class Numbering {
    /** Things whose heights differ by less than this are in one row. */
    private static final double ROW = 1500;

    private final Map<String, String> numbers = new HashMap<>();

    /** A room that has been given a number keeps it. */
    public Numbering(List<Plan> plans) {
        Set<String> given = plans.stream()
                .flatMap(plan -> plan.drawing().rooms().stream())
                .flatMap(room -> Stream.ofNullable(room.face().number()))
                .collect(Collectors.toSet());
        Map<Slot, Integer> counts = new EnumMap<>(Slot.class);
        for (int storey = 0; storey < plans.size(); storey++) {
            WorkingDrawing drawing = plans.get(storey).drawing();
            String prefix = storey + ".";
            Iterator<String> free = Stream.iterate(1, n -> n + 1)
                    .map(n -> prefix + padded(n))
                    .filter(number -> !given.contains(number))
                    .iterator();
            for (Room room : inReadingOrder(drawing.rooms(), room -> room.box().centre())) {
                numbers.put(room.id(), Objects.requireNonNullElseGet(room.face().number(), free::next));
            }
            for (Opening opening : inReadingOrder(drawing.sketch().all(Opening.class), drawing.sketch()::place)) {
                numbers.put(
                        opening.id(),
                        (opening.slot() == Slot.DOOR ? "D" : "W")
                                + padded(counts.merge(opening.slot(), 1, Integer::sum)));
            }
        }
    }

    /** Empty for a cell that has none. */
    public String of(String cell) {
        return numbers.getOrDefault(cell, "");
    }

    private static String padded(int number) {
        return (number < 10 ? "0" : "") + number;
    }

    private static <T> List<T> inReadingOrder(List<T> things, Function<T, Point> place) {
        return things.stream()
                .map(thing -> Map.entry(thing, place.apply(thing)))
                .sorted(Comparator.comparingLong((Map.Entry<T, Point> entry) ->
                                -Math.round(entry.getValue().y() / ROW))
                        .thenComparing(Map.Entry::getValue))
                .map(Map.Entry::getKey)
                .toList();
    }
}
