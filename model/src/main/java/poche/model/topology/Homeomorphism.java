package poche.model.topology;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Decides whether two finite spaces are the same but for the names of their points. That is as hard as graph isomorphism.
 * Points are coloured by what lies over and under them until the colours settle, and where that leaves a choice each is tried.
 */
public final class Homeomorphism {
    /** A colouring of both spaces, and the next point to try as the image of its first ambiguous one. */
    private record Trial(List<Integer> colours, int candidate) {}

    private final int size;
    private final List<List<Integer>> closures = new ArrayList<>();
    private final List<List<Integer>> stars = new ArrayList<>();

    private <A, B> Homeomorphism(FiniteSpace<A> from, FiniteSpace<B> to) {
        size = from.points().size();
        add(from);
        add(to);
    }

    /** A continuous bijection whose inverse is continuous, if there is one. */
    public static <A, B> Optional<SpaceMap<A, B>> between(FiniteSpace<A> from, FiniteSpace<B> to) {
        if (from.points().size() != to.points().size()) {
            return Optional.empty();
        }
        return new Homeomorphism(from, to).search().map(colours -> {
            Iterator<Integer> next = colours.iterator();
            Map<A, Integer> own = new HashMap<>();
            Map<Integer, B> images = new HashMap<>();
            from.points().forEach(point -> own.put(point, next.next()));
            to.points().forEach(point -> images.put(next.next(), point));
            return SpaceMap.of(from, to, point -> requireNonNull(images.get(own.get(point))));
        });
    }

    private <T> void add(FiniteSpace<T> space) {
        Map<T, Integer> numbers = new HashMap<>();
        space.points().forEach(point -> numbers.put(point, closures.size() + numbers.size()));
        for (T point : space.points()) {
            closures.add(space.closure(List.of(point)).stream()
                    .map(each -> requireNonNull(numbers.get(each)))
                    .toList());
            stars.add(space.star(List.of(point)).stream()
                    .map(each -> requireNonNull(numbers.get(each)))
                    .toList());
        }
    }

    /** A colouring that gives each colour to one point of either space. */
    private Optional<List<Integer>> search() {
        Deque<Trial> open = new ArrayDeque<>();
        refined(Collections.nCopies(2 * size, 0)).ifPresent(colours -> open.push(new Trial(colours, size)));
        while (!open.isEmpty()) {
            Trial trial = open.pop();
            List<Integer> colours = trial.colours();
            Set<Integer> seen = new HashSet<>();
            int point = IntStream.range(0, size)
                    .filter(i -> !seen.add(colours.get(i)))
                    .findFirst()
                    .orElse(-1);
            if (point < 0) {
                return Optional.of(colours);
            }
            int image = trial.candidate()
                    + colours.subList(trial.candidate(), 2 * size).indexOf(colours.get(point));
            if (image >= trial.candidate()) {
                open.push(new Trial(colours, image + 1));
                List<Integer> paired = new ArrayList<>(colours);
                paired.set(point, -1);
                paired.set(image, -1);
                refined(paired).ifPresent(finer -> open.push(new Trial(finer, size)));
            }
        }
        return Optional.empty();
    }

    /** Empty if the spaces come to have different numbers of points of some colour. */
    private Optional<List<Integer>> refined(List<Integer> start) {
        List<Integer> colours = start;
        for (int count = -1; ; ) {
            List<Integer> old = colours;
            Map<Object, Integer> names = new HashMap<>();
            colours = IntStream.range(0, 2 * size)
                    .mapToObj(i -> names.computeIfAbsent(
                            List.of(
                                    old.get(i),
                                    closures.get(i).stream()
                                            .map(old::get)
                                            .sorted()
                                            .toList(),
                                    stars.get(i).stream().map(old::get).sorted().toList()),
                            key -> names.size()))
                    .toList();
            if (!colours.stream()
                    .limit(size)
                    .sorted()
                    .toList()
                    .equals(colours.stream().skip(size).sorted().toList())) {
                return Optional.empty();
            }
            if (names.size() == count) {
                return Optional.of(colours);
            }
            count = names.size();
        }
    }
}
