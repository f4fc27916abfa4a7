package poche.model.format.project;

import static poche.model.format.json.JsonOutput.object;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import poche.model.library.Column;
import poche.model.library.Detail;
import poche.model.library.DrawnJoint;
import poche.model.library.Item;
import poche.model.library.Joinery;
import poche.model.library.JointRule;
import poche.model.library.Layer;
import poche.model.library.Library;
import poche.model.library.Material;
import poche.model.library.Space;
import poche.model.library.Wall;

/** Lays a library out as JSON. */
final class LibraryWriter {
    private LibraryWriter() {}

    static Map<String, Object> json(Library library) {
        return Header.LIBRARY.with(object(
                "name",
                library.name(),
                "materials",
                library.materials().stream().map(LibraryWriter::material),
                "details",
                library.details().stream().map(LibraryWriter::detail)));
    }

    private static Object material(Material material) {
        return object(
                "id",
                material.id(),
                "name",
                material.name(),
                "colour",
                String.format("#%06x", material.colour()),
                "hatch",
                LibraryReader.key(material.hatch()),
                "weight",
                material.weight() == Material.USUAL_WEIGHT ? null : material.weight(),
                "conductivity",
                material.conductivity(),
                "air",
                material.air() == Material.Air.NONE ? null : LibraryReader.key(material.air()),
                "barriers",
                material.barriers().isEmpty()
                        ? null
                        : material.barriers().stream()
                                .sorted()
                                .map(LibraryReader::key)
                                .toList(),
                "clear",
                material.clear() ? true : null);
    }

    private static Object detail(Detail detail) {
        Map<String, Object> json = object("id", detail.id(), "name", detail.name());
        if (detail instanceof Space space) {
            json.putAll(object(
                    "kind",
                    "space",
                    "exterior",
                    space.exterior() ? true : null,
                    "earth",
                    space.earth() ? true : null,
                    "heated",
                    (space.heated() || space.exterior()) ? null : false));
        } else if (detail instanceof Wall wall) {
            json.putAll(object(
                    "kind",
                    wall.slot().noun(),
                    wall.slab() ? "above" : "left",
                    wall.left(),
                    wall.slab() ? "below" : "right",
                    wall.right(),
                    "layers",
                    wall.layers().stream().map(LibraryWriter::layer)));
        } else if (detail instanceof DrawnJoint joint) {
            json.putAll(DrawnJointJson.write(joint));
        } else if (detail instanceof JointRule rule) {
            json.putAll(object(
                    "kind",
                    "joint-rule",
                    "accepts",
                    rule.accepts(),
                    "minAngle",
                    rule.minAngle() > 0 ? rule.minAngle() : null));
        } else if (detail instanceof Joinery joinery) {
            json.putAll(object(
                    "kind",
                    joinery.slot().noun(),
                    "walls",
                    joinery.walls(),
                    "left",
                    joinery.left(),
                    "right",
                    joinery.right()));
            json.putAll(size(joinery.size()));
            json.putAll(object("frame", frame(joinery.frame()), "symbol", LibraryReader.key(joinery.symbol())));
        } else if (detail instanceof Item item) {
            json.putAll(item(item));
        } else if (detail instanceof Column column) {
            json.putAll(object(
                    "kind",
                    "column",
                    "round",
                    column.round() ? true : null,
                    "width",
                    column.width(),
                    "depth",
                    column.depth(),
                    "material",
                    column.material(),
                    "priority",
                    column.priority()));
            json.putAll(object(
                    "accepts",
                    column.accepts(),
                    "spaces",
                    column.spaces(),
                    "casing",
                    column.casing().stream().map(LibraryWriter::layer)));
        }
        return json;
    }

    private static Map<String, Object> item(Item item) {
        Map<String, Object> zones = new LinkedHashMap<>();
        item.zones().forEach((side, depth) -> zones.put(LibraryReader.key(side), depth));
        return object(
                "kind",
                "item",
                "category",
                LibraryReader.key(item.category()),
                "symbol",
                LibraryReader.key(item.symbol()),
                "width",
                item.width(),
                "depth",
                item.depth(),
                "height",
                item.height(),
                "zones",
                zones.isEmpty() ? null : zones);
    }

    static Map<String, Object> size(Joinery.Size size) {
        return object("width", size.width(), "height", size.height(), "sill", size.sill() > 0 ? size.sill() : null);
    }

    private static @Nullable Object frame(Joinery.Frame frame) {
        return frame.material() == null
                ? null
                : object(
                        "material",
                        frame.material(),
                        "width",
                        frame.width(),
                        "depth",
                        frame.depth() > 0 ? frame.depth() : null,
                        "setback",
                        frame.setback());
    }

    private static Object layer(Layer layer) {
        return object(
                "material",
                layer.material(),
                "thickness",
                layer.thickness(),
                "priority",
                layer.priority(),
                "core",
                layer.core() ? true : null,
                "studs",
                layer.studs() == null
                        ? null
                        : object(
                                "material",
                                layer.studs().material(),
                                "percent",
                                layer.studs().percent()));
    }
}
