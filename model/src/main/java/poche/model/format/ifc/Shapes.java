package poche.model.format.ifc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import poche.model.building.Solid;
import poche.model.geometry.Point;
import poche.model.geometry.Polygons;
import poche.model.geometry.Region;
import poche.model.library.Library;
import poche.model.library.Material;

/** Writes geometry, and the materials that colour it. Everything is in the building's own coordinates. */
final class Shapes {
    final Step.Word origin;
    final Step.Word model;
    private final Step step;
    private final Library library;
    private final Step.Word body;
    private final Step.Word up;
    private final Map<String, Step.Word> styles = new HashMap<>();
    private final Map<String, Step.Word> materials = new HashMap<>();
    private final Map<Double, Step.Word> heights = new HashMap<>();

    Shapes(Step step, Library library, double north) {
        this.step = step;
        this.library = library;
        origin = at(0);
        up = step.add("DIRECTION", List.of(0.0, 0.0, 1.0));
        Point toNorth = Point.unit(Math.toRadians(north)).left();
        model = step.add(
                "GEOMETRICREPRESENTATIONCONTEXT",
                null,
                "Model",
                3,
                0.001,
                origin,
                step.add("DIRECTION", List.of(toNorth.x(), toNorth.y())));
        body = step.add(
                "GEOMETRICREPRESENTATIONSUBCONTEXT",
                "Body",
                "Model",
                Step.DERIVED,
                Step.DERIVED,
                Step.DERIVED,
                Step.DERIVED,
                model,
                null,
                Step.constant("MODEL_VIEW"),
                null);
    }

    Step.Word at(double height) {
        return heights.computeIfAbsent(
                height,
                key -> step.add("AXIS2PLACEMENT3D", step.add("CARTESIANPOINT", List.of(0.0, 0.0, height)), null, null));
    }

    /** Null if there are no solids. */
    Step.@Nullable Word of(List<Solid> solids) {
        return shape(
                "Body",
                solids.stream()
                        .map(solid -> {
                            Step.Word item = prism(solid.region(), solid.bottom(), solid.top());
                            step.add("STYLEDITEM", item, List.of(style(solid.look(library))), null);
                            return item;
                        })
                        .toList());
    }

    Step.@Nullable Word of(String identifier, Region region, double bottom, double top) {
        return shape(
                identifier,
                top > bottom
                        ? Polygons.pieces(region).stream()
                                .map(piece -> prism(piece, bottom, top))
                                .toList()
                        : List.of());
    }

    Step.Word material(String id) {
        return materials.computeIfAbsent(
                id,
                key -> step.add("MATERIAL", library.material(id).orElseThrow().name(), null, null));
    }

    private Step.@Nullable Word shape(String identifier, List<Step.Word> items) {
        return items.isEmpty()
                ? null
                : step.add(
                        "PRODUCTDEFINITIONSHAPE",
                        null,
                        null,
                        List.of(step.add("SHAPEREPRESENTATION", body, identifier, "SweptSolid", items)));
    }

    private Step.Word prism(Region region, double bottom, double top) {
        List<Step.Word> curves = region.rings().stream()
                .map(ring -> step.add(
                        "INDEXEDPOLYCURVE",
                        step.add(
                                "CARTESIANPOINTLIST2D",
                                ring.points().stream()
                                        .map(point -> List.of(point.x(), point.y()))
                                        .toList()),
                        List.of(new Step.Word("IFCLINEINDEX("
                                + Step.value(
                                        IntStream.rangeClosed(0, ring.points().size())
                                                .mapToObj(i -> i % ring.points().size() + 1)
                                                .toList())
                                + ")")),
                        Step.constant("F")))
                .toList();
        Step.Word profile = curves.size() == 1
                ? step.add("ARBITRARYCLOSEDPROFILEDEF", Step.constant("AREA"), null, curves.get(0))
                : step.add(
                        "ARBITRARYPROFILEDEFWITHVOIDS",
                        Step.constant("AREA"),
                        null,
                        curves.get(0),
                        curves.subList(1, curves.size()));
        return step.add("EXTRUDEDAREASOLID", profile, at(bottom), up, top - bottom);
    }

    private Step.Word style(Material material) {
        return styles.computeIfAbsent(
                material.id(),
                key -> step.add(
                        "SURFACESTYLE",
                        material.name(),
                        Step.constant("BOTH"),
                        List.of(step.add(
                                "SURFACESTYLESHADING",
                                step.add(
                                        "COLOURRGB",
                                        null,
                                        (material.colour() >> 16) / 255.0,
                                        (material.colour() >> 8 & 255) / 255.0,
                                        (material.colour() & 255) / 255.0),
                                key.equals(Solid.GLASS) ? 0.6 : 0.0))));
    }
}
