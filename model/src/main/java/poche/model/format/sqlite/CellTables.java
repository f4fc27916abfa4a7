package poche.model.format.sqlite;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import poche.model.building.Building;
import poche.model.building.Plan;
import poche.model.building.SpatialSketch;
import poche.model.drawing.FibreProduct;
import poche.model.drawing.Joint;
import poche.model.geometry.Point;
import poche.model.library.DetailCell;
import poche.model.library.Material;
import poche.model.topology.Complex;
import poche.model.topology.Incidence;
import poche.model.topology.Pair;

/** Fills the papers' tables with each storey's sketch, details and drawing, and with the sketch of the whole building. */
final class CellTables {
    static final String SCHEMA = """
            create table CELLS(id integer, dim integer, complex text, storey text, name text, material text, primary key (id, dim));
            create table BD(a integer, dimA integer, b integer, dimB integer, alpha integer);
            create table COORD(id integer primary key, dim integer, x real, y real, z real);
            create table uses(id integer primary key, detail text);
            create table belongsTo(id integer primary key, detail text);
            create table links(a integer, b integer);
            create table pairs(id integer primary key, detail integer, sketch integer);
            """;

    private final Table cells;
    private final Table rows;
    private final Table places;
    private int count;

    private CellTables(Table cells, Table rows, Table places) {
        this.cells = cells;
        this.rows = rows;
        this.places = places;
    }

    static void fill(Connection connection, Building building, List<Integer> storeys) throws SQLException {
        try (Table cells = new Table(connection, "CELLS", 6);
                Table rows = new Table(connection, "BD", 5);
                Table places = new Table(connection, "COORD", 5)) {
            CellTables tables = new CellTables(cells, rows, places);
            for (int storey : storeys) {
                tables.storey(connection, building.plans().get(storey), building.floor(storey));
            }
            Complex<SpatialSketch.Place> whole = SpatialSketch.of(building);
            Map<SpatialSketch.Place, Integer> ids = tables.add(
                    whole,
                    "building",
                    null,
                    place -> (place.upright() ? "" : place.level() + ":") + place.cell(),
                    place -> null);
            for (SpatialSketch.Place vertex : whole.cells(0)) {
                double[] at = SpatialSketch.position(vertex, building);
                places.add(ids.get(vertex), 0, at[0], at[1], at[2]);
            }
        }
    }

    private void storey(Connection connection, Plan plan, double floor) throws SQLException {
        FibreProduct.Expansion product = FibreProduct.of(plan.drawing());
        Function<DetailCell, @Nullable String> material =
                cell -> Optional.ofNullable(product.materials().get(cell))
                        .filter(Material::isReal)
                        .orElse(null);
        Map<String, Integer> sketch = add(product.sketch(), "sketch", plan.name(), cell -> cell, cell -> null);
        Map<DetailCell, Integer> details = add(product.details(), "details", plan.name(), DetailCell::id, material);
        Map<Pair<DetailCell, String>, Integer> drawing =
                add(product.drawing(), "drawing", plan.name(), Pair::right, cell -> material.apply(cell.left()));
        try (Table uses = new Table(connection, "uses", 2);
                Table belongsTo = new Table(connection, "belongsTo", 2);
                Table links = new Table(connection, "links", 2);
                Table pairs = new Table(connection, "pairs", 3)) {
            for (String cell : product.sketch().cells()) {
                uses.add(sketch.get(cell), product.uses().get(cell));
            }
            for (DetailCell cell : product.details().cells()) {
                belongsTo.add(details.get(cell), cell.belongsTo());
            }
            for (Incidence<DetailCell> link : product.links()) {
                links.add(details.get(link.cell()), details.get(link.boundary()));
            }
            for (Pair<DetailCell, String> cell : product.drawing().cells()) {
                pairs.add(drawing.get(cell), details.get(cell.left()), sketch.get(cell.right()));
            }
        }
        for (Pair<DetailCell, String> vertex : product.drawing().cells(0)) {
            Point at = requireNonNull(product.places().get(vertex)).get(0);
            places.add(drawing.get(vertex), 0, at.x(), at.y(), floor);
        }
        for (Joint joint : plan.drawing().joints()) {
            places.add(
                    sketch.get(joint.id()),
                    0,
                    joint.placement().origin().x(),
                    joint.placement().origin().y(),
                    floor);
        }
    }

    /** Returns each cell's id, which no other cell of any dimension has. */
    private <T> Map<T, Integer> add(
            Complex<T> complex,
            String kind,
            @Nullable String storey,
            Function<T, String> name,
            Function<T, @Nullable String> material)
            throws SQLException {
        Map<T, Integer> ids = new HashMap<>();
        for (T cell : complex.cells()) {
            ids.put(cell, ++count);
            cells.add(count, complex.dimension(cell), kind, storey, name.apply(cell), material.apply(cell));
        }
        for (T cell : complex.cells()) {
            for (Complex.Row<T> row : complex.boundary(cell)) {
                rows.add(
                        ids.get(cell),
                        complex.dimension(cell),
                        ids.get(row.cell()),
                        complex.dimension(row.cell()),
                        row.sign());
            }
        }
        return ids;
    }
}
