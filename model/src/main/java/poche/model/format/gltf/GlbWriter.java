package poche.model.format.gltf;

import static poche.model.format.json.JsonOutput.object;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import poche.model.building.Building;
import poche.model.building.Solid;
import poche.model.building.Solids;
import poche.model.format.json.JsonOutput;
import poche.model.geometry.Point;
import poche.model.library.Library;
import poche.model.library.Material;

/** Writes a node for each storey, with a primitive for each material. glTF has metres, with y up. */
public final class GlbWriter {
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    private final List<Object> views = new ArrayList<>();
    private final List<Object> accessors = new ArrayList<>();
    private final List<Material> materials = new ArrayList<>();

    private GlbWriter() {}

    public static void write(Building building, List<Integer> storeys, OutputStream out) throws IOException {
        GlbWriter writer = new GlbWriter();
        List<Solid> solids = Solids.of(building);
        // Floats do not resolve survey coordinates, so the nodes carry the shift.
        Point centre =
                solids.isEmpty() ? Point.ORIGIN : solids.get(0).region().box().centre();
        List<Object> meshes = new ArrayList<>();
        List<Object> nodes = new ArrayList<>();
        for (int storey : storeys) {
            List<Object> primitives = solids.stream()
                    .filter(solid -> solid.storey() == storey)
                    .collect(Collectors.groupingBy(Solid::material, TreeMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .map(same -> writer.primitive(same, centre, building.library()))
                    .toList();
            nodes.add(object(
                    "name",
                    building.plans().get(storey).name(),
                    "translation",
                    List.of(centre.x() / 1000, 0, -centre.y() / 1000),
                    "mesh",
                    primitives.isEmpty() ? null : meshes.size()));
            if (!primitives.isEmpty()) {
                meshes.add(object("primitives", primitives));
            }
        }
        Map<String, Object> root = object(
                "asset",
                object("version", "2.0", "generator", "Poche"),
                "scene",
                0,
                "scenes",
                List.of(object("nodes", IntStream.range(0, nodes.size()).boxed().toList())),
                "nodes",
                nodes);
        if (!meshes.isEmpty()) {
            root.putAll(object(
                    "meshes",
                    meshes,
                    "materials",
                    writer.materials.stream().map(GlbWriter::material).toList(),
                    "accessors",
                    writer.accessors,
                    "bufferViews",
                    writer.views,
                    "buffers",
                    List.of(object("byteLength", writer.buffer.size()))));
        }
        StringWriter text = new StringWriter();
        JsonOutput.write(root, text);
        byte[] json = (text + " ".repeat(-text.toString().getBytes(StandardCharsets.UTF_8).length & 3))
                .getBytes(StandardCharsets.UTF_8);
        out.write(words(
                0x46546C67,
                2,
                20 + json.length + (meshes.isEmpty() ? 0 : 8 + writer.buffer.size()),
                json.length,
                0x4E4F534A));
        out.write(json);
        if (!meshes.isEmpty()) {
            out.write(words(writer.buffer.size(), 0x004E4942));
            writer.buffer.writeTo(out);
        }
    }

    /** With no normals, a viewer shades each face flat. */
    private Object primitive(List<Solid> solids, Point centre, Library library) {
        double[] xyz = solids.stream()
                .flatMapToDouble(solid -> Arrays.stream(solid.triangles()))
                .toArray();
        ByteBuffer bytes = ByteBuffer.allocate(4 * xyz.length).order(ByteOrder.LITTLE_ENDIAN);
        List<DoubleSummaryStatistics> ranges =
                Stream.generate(DoubleSummaryStatistics::new).limit(3).toList();
        for (int i = 0; i < xyz.length; i += 3) {
            double[] point = {xyz[i] - centre.x(), xyz[i + 2], centre.y() - xyz[i + 1]};
            for (int axis = 0; axis < 3; axis++) {
                float metres = (float) (point[axis] / 1000);
                bytes.putFloat(metres);
                ranges.get(axis).accept(metres);
            }
        }
        views.add(object("buffer", 0, "byteOffset", buffer.size(), "byteLength", bytes.capacity(), "target", 34962));
        buffer.writeBytes(bytes.array());
        accessors.add(object(
                "bufferView",
                views.size() - 1,
                "componentType",
                5126,
                "count",
                xyz.length / 3,
                "type",
                "VEC3",
                "min",
                ranges.stream().map(DoubleSummaryStatistics::getMin).toList(),
                "max",
                ranges.stream().map(DoubleSummaryStatistics::getMax).toList()));
        Material look = solids.get(0).look(library);
        if (!materials.contains(look)) {
            materials.add(look);
        }
        return object("attributes", object("POSITION", accessors.size() - 1), "material", materials.indexOf(look));
    }

    private static Object material(Material material) {
        boolean glass = material.id().equals(Solid.GLASS);
        List<Double> colour = Stream.concat(
                        Stream.of(16, 8, 0)
                                .map(shift ->
                                        Math.rint(1e4 * StrictMath.pow((material.colour() >> shift & 255) / 255.0, 2.2))
                                                / 1e4),
                        Stream.of(glass ? 0.4 : 1))
                .toList();
        return object(
                "name",
                material.name(),
                "pbrMetallicRoughness",
                object("baseColorFactor", colour, "metallicFactor", 0, "roughnessFactor", glass ? 0.1 : 0.9),
                "alphaMode",
                glass ? "BLEND" : null);
    }

    private static byte[] words(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(values);
        return bytes.array();
    }
}
