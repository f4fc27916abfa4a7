package poche.model.sketch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decides which newly traced face is which old one, so that labels survive. An old face lives on where most of its
 * boundary went. In a merge a labelled face outlives an automatic one; in a split each part keeps the pinned space and slabs and the groups, and
 * the main part the id and the name.
 */
final class Succession {
    /** A bounded face: its outer loop, and all its sides. */
    record Traced(List<Side> shell, List<Side> sides) {}

    private final Journal journal;
    private final Sketch sketch;
    private final Ids ids;

    Succession(Journal journal, Ids ids) {
        this.journal = journal;
        this.sketch = journal.sketch();
        this.ids = ids;
    }

    void replace(Set<String> oldFaces, List<Traced> traced, List<Side> outside) {
        List<Map<String, Double>> shares =
                traced.stream().map(face -> shares(face.shell())).toList();
        Map<String, Double> most = shares(outside);
        Map<String, Integer> home = new HashMap<>();
        for (int i = 0; i < shares.size(); i++) {
            for (Map.Entry<String, Double> share : shares.get(i).entrySet()) {
                if (share.getValue() > most.getOrDefault(share.getKey(), 0.0)) {
                    most.put(share.getKey(), share.getValue());
                    home.put(share.getKey(), i);
                }
            }
        }
        List<Face> faces = new ArrayList<>();
        for (int i = 0; i < shares.size(); i++) {
            faces.add(heir(shares.get(i), home, i));
        }
        if (faces.stream().anyMatch(face -> face.uses() != null)) {
            inheritFromSurroundings(traced, shares, faces);
        }
        oldFaces.stream()
                .filter(id -> !id.equals(Face.OUTSIDE) && sketch.has(id))
                .forEach(journal::remove);
        for (int i = 0; i < faces.size(); i++) {
            journal.put(faces.get(i));
            assign(traced.get(i).sides(), faces.get(i).id());
        }
        assign(outside, Face.OUTSIDE);
    }

    /** How much of the sides' length bounded each old room. */
    private Map<String, Double> shares(List<Side> sides) {
        Map<String, Double> shares = new TreeMap<>(Ids.ORDER);
        for (Side side : sides) {
            String face = sketch.faceOf(side);
            if (sketch.has(face) && !face.equals(Face.OUTSIDE)) {
                shares.merge(face, sketch.curve(side.edge()).length(), Double::sum);
            }
        }
        return shares;
    }

    private Face heir(Map<String, Double> shares, Map<String, Integer> home, int index) {
        List<Face> byShare = shares.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(share -> sketch.face(share.getKey()))
                .toList();
        List<Face> merged = byShare.stream()
                .filter(face -> home.getOrDefault(face.id(), -1) == index)
                .sorted(Comparator.comparing(face -> !face.isLabelled()))
                .toList();
        if (merged.isEmpty()) {
            Face part = new Face(ids.fresh("f"), first(byShare.stream().limit(1).toList(), Face::uses), null);
            return byShare.isEmpty()
                    ? part
                    : part.decked(byShare.get(0).floor(), byShare.get(0).roof())
                            .grouped(byShare.get(0).flat(), byShare.get(0).zone());
        }
        return new Face(
                merged.get(0).id(),
                first(merged, Face::uses),
                first(merged, Face::name),
                first(merged, Face::number),
                first(merged, Face::floor),
                first(merged, Face::roof),
                first(merged, Face::flat),
                first(merged, Face::zone));
    }

    private static @Nullable String first(List<Face> faces, Function<Face, @Nullable String> label) {
        return faces.stream().map(label).filter(Objects::nonNull).findFirst().orElse(null);
    }

    /** A face that has none but new walls was cut out of the face around it. */
    private void inheritFromSurroundings(List<Traced> traced, List<Map<String, Double>> shares, List<Face> faces) {
        Map<Side, Integer> fresh = new HashMap<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < traced.size(); i++) {
            int index = i;
            if (shares.get(i).isEmpty()) {
                traced.get(i).sides().stream()
                        .filter(side -> sketch.faceOf(side).equals(Edge.UNTRACED))
                        .forEach(side -> fresh.put(side, index));
            } else if (faces.get(i).uses() != null) {
                open.add(i);
            }
        }
        while (!open.isEmpty()) {
            int around = open.remove();
            for (Side side : traced.get(around).sides()) {
                Integer inner = fresh.get(side.twin());
                if (inner != null && faces.get(inner).uses() == null) {
                    faces.set(inner, faces.get(inner).using(faces.get(around).uses()));
                    open.add(inner);
                }
            }
        }
    }

    private void assign(List<Side> sides, String face) {
        for (Side side : sides) {
            if (!sketch.faceOf(side).equals(face)) {
                journal.put(sketch.edge(side.edge()).facing(side.forward(), face));
            }
        }
    }
}
