package poche.model.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import poche.model.building.Plan;
import poche.model.building.Section;
import poche.model.drawing.Joint;
import poche.model.drawing.Run;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Point;
import poche.model.library.Detail;
import poche.model.library.DrawnJoint;
import poche.model.library.JointRule;
import poche.model.library.Material;
import poche.model.library.Profile;

/** Sorts the joints of some plans into kinds. Joints that differ only in angle, or as mirror images, are of one kind. */
final class JointKinds {
    /**
     * The joint that stands for its kind on a plan.
     *
     * @param arms the runs' ends at it, in the order of its ports
     */
    record Sample(int plan, Joint joint, List<Run.End> arms, String title) {}

    private JointKinds() {}

    /** For each kind, its squarest joint on each plan that has one. */
    static List<List<Sample>> of(List<Plan> plans) {
        Map<String, Map<Integer, Sample>> kinds = new LinkedHashMap<>();
        for (int index = 0; index < plans.size(); index++) {
            WorkingDrawing drawing = plans.get(index).drawing();
            Map<Joint, List<Run.End>> ends = new HashMap<>();
            drawing.runs().stream()
                    .filter(run -> run.profile().layerCount() > 0)
                    .forEach(run -> Stream.of(run.start(), run.end())
                            .forEach(end -> ends.computeIfAbsent(end.joint(), key -> new ArrayList<>())
                                    .add(end)));
            for (Joint joint : drawing.joints()) {
                List<Run.End> arms = ends.getOrDefault(joint, List.of()).stream()
                        .sorted(Comparator.comparingInt(
                                end -> joint.patch().ports().indexOf(end.port())))
                        .toList();
                Detail family = drawing.library()
                        .detail(joint.family().replaceFirst(":jamb$", ""))
                        .orElse(null);
                if (family != null && !isNothing(family, joint, arms)) {
                    kinds.computeIfAbsent(part(joint, drawing) + key(joint, arms, family), key -> new TreeMap<>())
                            .merge(
                                    index,
                                    new Sample(index, joint, arms, title(joint, arms, family, part(joint, drawing))),
                                    (old, next) -> skew(next) < skew(old) - 1e-6 ? next : old);
                }
            }
        }
        return kinds.values().stream()
                .map(samples -> List.copyOf(samples.values()))
                .sorted(Comparator.comparing(samples -> samples.get(0).title()))
                .toList();
    }

    /** The way out of the joint along an arm. */
    static Point direction(Run.End end) {
        List<Integer> points = end.port().points();
        return end.joint()
                .at(points.get(0))
                .minus(end.joint().at(points.get(points.size() - 1)))
                .normalised()
                .left();
    }

    /** What a joint of a section is called; empty in a plan. */
    private static String part(Joint joint, WorkingDrawing drawing) {
        if (!drawing.library().isUpright()) {
            return "";
        }
        return switch (Section.part(joint, drawing.sketch())) {
            case SILL -> "Sill";
            case LINTEL -> "Head";
            case JAMB -> "Junction";
        };
    }

    /** A wall that just runs on, or lines with no thickness. */
    private static boolean isNothing(Detail family, Joint joint, List<Run.End> arms) {
        return family instanceof JointRule
                && (joint.patch().materials().isEmpty()
                        || (arms.size() == 2
                                && bend(arms) == 0
                                && arms.get(0)
                                        .outward()
                                        .canonical()
                                        .equals(arms.get(1).outward().reversed().canonical())));
    }

    private static String key(Joint joint, List<Run.End> arms, Detail family) {
        if (family instanceof DrawnJoint || isJamb(arms)) {
            return joint.family() + " "
                    + (isJamb(arms) ? arms.get(1).outward().wall().id() : "");
        }
        List<String> readings = new ArrayList<>(List.of("~"));
        for (int start = 0; start < 2 * arms.size(); start++) {
            boolean mirrored = start >= arms.size();
            List<Run.End> read = new ArrayList<>(arms);
            if (mirrored) {
                Collections.reverse(read);
            }
            Collections.rotate(read, start);
            // An inner corner is not an outer one at another angle.
            boolean handed = arms.size() == 2 && arms.stream().anyMatch(JointKinds::isHanded);
            readings.add(read.stream()
                            .map(end -> (mirrored ? end.outward().reversed() : end.outward())
                                    .canonical()
                                    .toString())
                            .collect(Collectors.joining(" "))
                    + " " + (handed ? bend(read) * (mirrored ? -1 : 1) : arms.size() == 2 ? Math.abs(bend(read)) : 0)
                    + (arms.size() > 2 ? turns(read, mirrored) : ""));
        }
        return joint.family() + (joint.isCompound() ? " + " : " ") + Collections.min(readings);
    }

    /** Whether each two neighbouring walls that have an outside make a corner or, roughly, run on. */
    private static String turns(List<Run.End> read, boolean mirrored) {
        return IntStream.range(0, read.size())
                .mapToObj(i -> List.of(read.get(i), read.get((i + 1) % read.size())))
                .filter(two -> two.stream().allMatch(JointKinds::isHanded))
                .map(two -> direction(two.get(0)).dot(direction(two.get(1))) < -0.9
                        ? " 0"
                        : " " + bend(two) * (mirrored ? -1 : 1))
                .collect(Collectors.joining());
    }

    private static boolean isHanded(Run.End arm) {
        return !arm.outward().left().equals(arm.outward().right());
    }

    private static String title(Joint joint, List<Run.End> arms, Detail family, String part) {
        String walls = arms.stream()
                .skip(isJamb(arms) ? 1 : 0)
                .map(end -> end.outward().wall().name())
                .distinct()
                .sorted()
                .collect(Collectors.joining(" and "));
        if (family instanceof DrawnJoint || arms.isEmpty()) {
            return family.name();
        }
        if (!(family instanceof JointRule)) {
            return (isJamb(arms) ? (part.isEmpty() ? "Jamb" : part) + " of " : "") + family.name() + " in " + walls;
        }
        if (!part.isEmpty()) {
            return part + " of " + walls;
        }
        return (joint.isCompound()
                        ? "Compound joint"
                        : arms.size() == 1
                                ? "End"
                                : arms.size() == 2 && bend(arms) != 0
                                        ? corner(arms)
                                        : arms.size() == 3 ? "Tee" : arms.size() == 4 ? "Crossing" : "Joint")
                + " of " + walls;
    }

    /** A wall's left side is taken for its inside. */
    private static String corner(List<Run.End> two) {
        Profile first = two.get(0).outward();
        return first.left().equals(first.right())
                ? "Corner"
                : (bend(two) > 0) != first.flipped() ? "Outer corner" : "Inner corner";
    }

    static boolean isJamb(List<Run.End> arms) {
        return !arms.isEmpty()
                && arms.get(0).outward().wall().layers().stream()
                        .anyMatch(layer -> layer.material().equals(Material.LEAF));
    }

    private static int bend(List<Run.End> two) {
        double sine = direction(two.get(0)).cross(direction(two.get(1)));
        return Math.abs(sine) < 0.02 && direction(two.get(0)).dot(direction(two.get(1))) < 0 ? 0 : sine > 0 ? 1 : -1;
    }

    private static double skew(Sample sample) {
        return sample.arms().stream()
                .mapToDouble(end ->
                        Math.abs(direction(end).dot(direction(sample.arms().get(0)))
                                * direction(end).cross(direction(sample.arms().get(0)))))
                .sum();
    }
}
