package poche.model.library.joint;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Point;
import poche.model.geometry.Ring;
import poche.model.geometry.Segment;
import poche.model.library.Level;
import poche.model.library.Profile;

/**
 * What happens at one vertex, level by level, in coordinates whose origin is the vertex and whose x axis is the first
 * arm. Hubs of equal arms are equal.
 *
 * <p>Arms enter as their cores are reached. Those already in keep their own joins from then on, as though the weaker
 * ones were not there, so that a finish runs right round a strong corner and the weaker wall abuts it.
 */
public final class Hub {
    /** A strong arm runs through only those weaker ones that it crosses at least this steeply. */
    private static final double SHALLOWEST_CROSSING = Math.sin(Math.toRadians(29.5));

    /** The line, directed outwards, with the first arm's left side on its right and the second's right on its left. */
    record Mitre(int first, int second, Segment line) {}

    /** Where a lone strong arm crosses a weaker one. It counts only where that level is solid. */
    record Crossing(Ring ring, Level within) {}

    /** The corrections that hold from one level until the next. Trims are listed by arm. */
    record Stage(List<Ring> fills, List<Crossing> crossings, List<List<Ring>> trims, List<Mitre> mitres) {}

    private final List<Arm> arms;
    private final int hash;
    private final double[] needed;
    private final NavigableMap<Level, Stage> stages = new TreeMap<>();
    private final List<Ring> footprint;

    /** The arms must be in counter-clockwise order, the first at angle 0. */
    public Hub(List<Arm> arms) {
        this.arms = List.copyOf(arms);
        hash = this.arms.hashCode();
        needed = new double[arms.size()];
        Set<Level> levels = new TreeSet<>();
        arms.forEach(arm -> arm.profile().levels().forEach(levels::add));
        NavigableMap<Level, List<Sector>> rounds = new TreeMap<>();
        boolean alone = present(Level.OUTERMOST).size() == 1;
        for (Arm arm : arms) {
            List<Integer> present = present(arm.profile().top());
            if (arm.profile().layerCount() > 0 && (alone || present.size() > 1)) {
                rounds.computeIfAbsent(arm.profile().top(), top -> sectors(present));
            }
        }
        for (Level level : levels) {
            stages.put(level, rounds.floorKey(level) == null ? loneStage(level, rounds) : stage(level, rounds));
        }
        Set<Ring> rings = new LinkedHashSet<>();
        for (Stage stage : stages.values()) {
            rings.addAll(stage.fills());
            stage.crossings().forEach(crossing -> rings.add(crossing.ring()));
            stage.trims().forEach(rings::addAll);
        }
        footprint = List.copyOf(rings);
    }

    public List<Arm> arms() {
        return arms;
    }

    /** All that the hub adds to its arms' strips or takes from them. */
    public List<Ring> footprint() {
        return footprint;
    }

    /** Whether the hub comes out the same with the arm cut down to this length. */
    public boolean isLongEnough(int arm, double length) {
        return length >= needed[arm];
    }

    @Nullable
    Stage at(Level level) {
        Map.Entry<Level, Stage> entry = stages.floorEntry(level);
        return entry == null ? null : entry.getValue();
    }

    private List<Integer> present(Level level) {
        return IntStream.range(0, arms.size())
                .filter(i -> profile(i).layerCount() > 0 && profile(i).top().isBy(level))
                .boxed()
                .toList();
    }

    private Profile profile(int arm) {
        return arms.get(arm).profile();
    }

    private List<Sector> sectors(List<Integer> present) {
        return IntStream.range(0, present.size())
                .mapToObj(i -> new Sector(arms, present.get(i), present.get((i + 1) % present.size()), this::reaches))
                .toList();
    }

    private boolean reaches(int arm, double distance) {
        needed[arm] = Math.max(needed[arm], distance);
        return distance <= arms.get(arm).length();
    }

    /** An arm is trimmed only in the round in which it first has company: a weaker wall never cuts into a joint. */
    private Stage stage(Level level, NavigableMap<Level, List<Sector>> rounds) {
        List<Ring> fills = new ArrayList<>();
        List<List<Ring>> trims =
                arms.stream().<List<Ring>>map(arm -> new ArrayList<>()).toList();
        rounds.headMap(level, true).forEach((entry, sectors) -> {
            for (Sector sector : sectors) {
                Sector.Join join = sector.join(level);
                fills.addAll(join.fills());
                join.trims().forEach((arm, trim) -> {
                    if (entry.equals(rounds.ceilingKey(profile(arm).top()))) {
                        trims.get(arm).add(trim);
                    }
                });
            }
        });
        List<Mitre> mitres = rounds.floorEntry(level).getValue().stream()
                .flatMap(sector -> sector.mitre(level).stream())
                .toList();
        return new Stage(fills, List.of(), trims, mitres);
    }

    /** The strongest arm has no company yet. It runs through the next arms to enter, and ends at their far faces. */
    private Stage loneStage(Level level, NavigableMap<Level, List<Sector>> rounds) {
        Level next = rounds.firstKey();
        Arm lone = arms.get(present(level).get(0));
        List<Crossing> crossings = new ArrayList<>();
        for (int i : present(next)) {
            Arm other = arms.get(i);
            double sine = lone.direction().cross(other.direction());
            double cosine = lone.direction().dot(other.direction());
            if (Math.abs(sine) > SHALLOWEST_CROSSING) {
                double left = lone.profile().left().reach(level);
                double right = -lone.profile().right().reach(level);
                double far = sine > 0
                        ? other.profile().left().reach(next)
                        : -other.profile().right().reach(next);

                // From the far face forwards to a line across the arm that is clear of it on both sides.
                double farLeft = (left * cosine - far) / sine;
                double farRight = (right * cosine - far) / sine;
                double clear = Math.max(0, Math.max(farLeft, farRight));
                Ring ring = Ring.of(
                        new Point(farRight, right),
                        new Point(clear, right),
                        new Point(clear, left),
                        new Point(farLeft, left));
                crossings.add(new Crossing(ring.map(point -> point.turned(lone.direction())), next));
            }
        }
        return new Stage(List.of(), crossings, stage(next, rounds).trims(), List.of());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Hub hub && arms.equals(hub.arms));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return arms.toString();
    }
}
