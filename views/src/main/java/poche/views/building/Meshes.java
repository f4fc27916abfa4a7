package poche.views.building;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.geometry.Point3D;
import javafx.scene.Group;
import javafx.scene.input.PickResult;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import poche.model.building.Solid;
import poche.model.geometry.Point;

/**
 * The solids as meshes: one for each storey, colour and square of ground, so that there are few, and an edit touches few.
 * The scene has metres, with x east, y down and z north.
 */
final class Meshes extends Group {
    private static final double SQUARE = 20_000;

    /** What the solids of one mesh have in common. Its points are measured from the origin. */
    record Key(int storey, Color colour, long east, long north, Point origin) {}

    /** The solids of one mesh, and the index of each one's first triangle. */
    record Batch(List<Solid> solids, TriangleMesh mesh, List<Integer> starts) {}

    private final Map<Key, MeshView> views = new HashMap<>();

    /** Any thread may do this. A batch whose solids are as before is the same batch. */
    static Map<Key, Batch> batch(
            List<Solid> solids, Function<Solid, Color> colour, Point origin, Map<Key, Batch> before) {
        Map<Key, Batch> batches = new HashMap<>();
        solids.stream()
                .collect(Collectors.groupingBy(solid -> {
                    Point at = solid.region().rings().get(0).points().get(0);
                    return new Key(
                            solid.storey(),
                            colour.apply(solid),
                            Math.round(at.x() / SQUARE),
                            Math.round(at.y() / SQUARE),
                            origin);
                }))
                .forEach((key, own) -> batches.put(
                        key,
                        Optional.ofNullable(before.get(key))
                                .filter(old -> old.solids().size() == own.size()
                                        && new HashSet<>(old.solids()).containsAll(own))
                                .orElseGet(() -> mesh(own, origin))));
        return batches;
    }

    static Point3D place(Point point, double height, Point origin) {
        return new Point3D((point.x() - origin.x()) / 1000, -height / 1000, (point.y() - origin.y()) / 1000);
    }

    static Optional<Solid> solidAt(PickResult pick) {
        return pick.getIntersectedNode() != null
                        && pick.getIntersectedNode().getUserData() instanceof Batch batch
                        && pick.getIntersectedFace() >= 0
                ? Optional.of(batch.solids()
                        .get((int) batch.starts().stream()
                                        .filter(start -> start <= pick.getIntersectedFace())
                                        .count()
                                - 1))
                : Optional.empty();
    }

    /** Glass comes last, or it would hide what is drawn after it. */
    void show(Map<Key, Batch> batches) {
        views.entrySet().removeIf(view -> !view.getValue().getUserData().equals(batches.get(view.getKey())));
        batches.forEach((key, batch) -> views.computeIfAbsent(key, absent -> {
            MeshView view = new MeshView(batch.mesh());
            view.setMaterial(new PhongMaterial(key.colour()));
            view.setUserData(batch);
            return view;
        }));
        getChildren()
                .setAll(views.entrySet().stream()
                        .sorted(Comparator.comparing(
                                view -> !view.getKey().colour().isOpaque()))
                        .map(Map.Entry::getValue)
                        .toList());
    }

    private static Batch mesh(List<Solid> solids, Point origin) {
        List<double[]> surfaces = solids.stream().map(Solid::triangles).toList();
        int count = surfaces.stream().mapToInt(surface -> surface.length / 9).sum();
        float[] points = new float[9 * count];
        float[] normals = new float[3 * count];
        int[] faces = new int[9 * count];
        List<Integer> starts = new ArrayList<>();
        int triangle = 0;
        for (double[] xyz : surfaces) {
            starts.add(triangle);
            for (int at = 0; at < xyz.length; at += 9) {
                Point3D[] corners = new Point3D[3];
                for (int i = 0; i < 3; i++) {
                    corners[i] = place(new Point(xyz[at + 3 * i], xyz[at + 3 * i + 1]), xyz[at + 3 * i + 2], origin);
                    put(points, 9 * triangle + 3 * i, corners[i]);
                    faces[9 * triangle + 3 * i] = 3 * triangle + i;
                    faces[9 * triangle + 3 * i + 1] = triangle;
                }
                put(
                        normals,
                        3 * triangle,
                        corners[1]
                                .subtract(corners[0])
                                .crossProduct(corners[2].subtract(corners[0]))
                                .normalize());
                triangle++;
            }
        }
        TriangleMesh mesh = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
        mesh.getPoints().setAll(points);
        mesh.getNormals().setAll(normals);
        mesh.getTexCoords().setAll(0, 0);
        mesh.getFaces().setAll(faces);
        return new Batch(solids, mesh, starts);
    }

    private static void put(float[] numbers, int at, Point3D point) {
        numbers[at] = (float) point.getX();
        numbers[at + 1] = (float) point.getY();
        numbers[at + 2] = (float) point.getZ();
    }
}
