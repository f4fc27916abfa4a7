package poche.model.format.drawing;

import static java.util.Objects.requireNonNull;
import static poche.model.format.json.JsonOutput.object;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import poche.model.building.Plan;
import poche.model.drawing.FibreProduct;
import poche.model.format.json.JsonOutput;
import poche.model.library.DetailCell;
import poche.model.library.Material;
import poche.model.library.joint.Patch;
import poche.model.topology.Complex;
import poche.model.topology.Pair;

/** Writes each storey's refined sketch, details and their fibre product as tables of cells and boundary rows. */
public final class DrawingJson {
    private DrawingJson() {}

    public static void write(List<Plan> plans, Writer out) throws IOException {
        JsonOutput.write(
                object(
                        "format",
                        "poche-drawing",
                        "version",
                        1,
                        "storeys",
                        plans.stream().map(DrawingJson::storey)),
                out);
    }

    private static Object storey(Plan plan) {
        FibreProduct.Expansion product = FibreProduct.of(plan.drawing());
        Map<String, Object> details = table(
                product.details(),
                DetailCell::id,
                cell -> object(
                        "belongsTo",
                        cell.belongsTo(),
                        "material",
                        Material.isReal(product.materials().getOrDefault(cell, Patch.BLANK))
                                ? product.materials().get(cell)
                                : null));
        details.put(
                "links",
                product.links().stream()
                        .map(link -> List.of(link.cell().id(), link.boundary().id())));
        Map<Pair<DetailCell, String>, Integer> numbers = new HashMap<>();
        product.drawing().cells().forEach(cell -> numbers.put(cell, numbers.size()));
        return object(
                "name", plan.name(),
                "findings", FindingsJson.rows(plan.drawing().findings()),
                "sketch",
                        table(
                                product.sketch(),
                                cell -> cell,
                                cell -> object("uses", product.uses().get(cell))),
                "details", details,
                "drawing",
                        table(
                                product.drawing(),
                                cell -> requireNonNull(numbers.get(cell)),
                                cell -> pair(cell, product)));
    }

    private static Map<String, Object> pair(Pair<DetailCell, String> cell, FibreProduct.Expansion product) {
        Map<String, Object> json = object("detail", cell.left().id(), "sketch", cell.right());
        List<List<Double>> points = product.places().getOrDefault(cell, List.of()).stream()
                .map(point -> List.of(point.x(), point.y()))
                .toList();
        if (!points.isEmpty()) {
            json.putAll(product.drawing().dimension(cell) == 0 ? object("xy", points.get(0)) : object("via", points));
        }
        return json;
    }

    private static <T> Map<String, Object> table(
            Complex<T> complex, Function<T, Object> id, Function<T, Map<String, Object>> more) {
        Stream<Object> cells = complex.cells().stream().map(cell -> {
            Map<String, Object> json = object("id", id.apply(cell), "dim", complex.dimension(cell));
            json.putAll(more.apply(cell));
            return json;
        });
        Stream<Object> rows = complex.cells().stream()
                .flatMap(cell -> complex.boundary(cell).stream()
                        .map(row -> List.of(id.apply(cell), id.apply(row.cell()), row.sign())));
        return object("cells", cells, "boundary", rows);
    }
}
