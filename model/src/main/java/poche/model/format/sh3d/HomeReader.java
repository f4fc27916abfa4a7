package poche.model.format.sh3d;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import poche.model.building.Project;
import poche.model.building.Storey;
import poche.model.format.FileException;
import poche.model.format.Floor;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;
import poche.model.geometry.Tolerance;
import poche.model.library.Joinery;
import poche.model.library.Slot;
import poche.model.sketch.Opening;
import poche.model.sketch.Stroke;
import poche.model.sketch.WallLabel;

/** Reads a home's levels. Its units are centimetres, with y down and angles clockwise. */
public final class HomeReader {
    private static final int LARGEST_XML = 32 << 20;
    private static final double CM = 10;

    /** A piece whose foot is higher than this is a window. */
    private static final double HIGHEST_THRESHOLD = 250;

    private HomeReader() {}

    public static List<Floor> read(Path file) {
        try (ZipFile archive = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            ZipEntry entry = archive.getEntry("Home.xml");
            if (entry == null) {
                throw new FileException(
                        file.toString(),
                        archive.getEntry("Home") == null
                                ? "is a ZIP archive, but not a Sweet Home 3D file: it has no Home.xml"
                                : "has no Home.xml, so it is from an old Sweet Home 3D. Open it in version 5.3 or later, save it again, and import that file");
            }
            try (InputStream in = archive.getInputStream(entry)) {
                byte[] xml = in.readNBytes(LARGEST_XML + 1);
                if (xml.length > LARGEST_XML) {
                    throw new FileException(file.toString(), "its Home.xml expands to more than the limit of 32 MB");
                }
                return read(file + ", Home.xml", xml);
            }
        } catch (ZipException | EOFException | IllegalArgumentException damaged) {
            throw new FileException(
                    file.toString(),
                    "is not a Sweet Home 3D file, or has been cut short: it cannot be opened as a ZIP archive");
        } catch (IOException failure) {
            throw FileException.of(file, "read", failure);
        }
    }

    /** Levels at one elevation are one storey, and those that have no walls are left out. */
    public static List<Floor> read(String name, byte[] xml) {
        Tag home = Tag.parse(name, xml);
        if (!home.name().equals("home")) {
            throw home.error("this is not a Sweet Home 3D home");
        }
        List<Tag> levels = home.all("level")
                .sorted(Comparator.comparingDouble(level -> level.number("elevation", 0)))
                .toList();
        Map<String, Double> feet = new HashMap<>();
        levels.forEach(level -> feet.put(level.text("id"), level.number("elevation", 0)));
        double lowest = levels.isEmpty() ? 0 : levels.get(0).number("elevation", 0);
        List<Floor> floors = new ArrayList<>();
        Set<Double> seen = new HashSet<>();
        for (Tag level : levels.isEmpty() ? List.of(home) : levels) {
            double foot = levels.isEmpty() ? 0 : level.number("elevation", 0);
            if (!seen.add(foot + 0.0)) {
                continue;
            }
            Predicate<Tag> here = tag -> feet.getOrDefault(tag.text("level"), lowest) == foot;
            double height = levels.stream()
                    .mapToDouble(above -> above.number("elevation", 0) - foot)
                    .filter(rise -> rise > 100)
                    .min()
                    .orElse(Math.max(
                                    level.number("height", home.number("wallHeight", 250)),
                                    usualHeight(home.all("wall").filter(here)))
                            + level.number("floorThickness", 12));
            Map<Point, String> rooms = new LinkedHashMap<>();
            home.all("room")
                    .filter(here)
                    .filter(room -> !room.text("name").isBlank())
                    .forEach(room -> inside(room)
                            .ifPresent(
                                    point -> rooms.put(point, room.text("name").strip())));
            floors.add(new Floor(
                    levels.isEmpty() || level.text("name").isBlank() ? Project.FIRST_STOREY : level.text("name"),
                    Math.max(Storey.LOWEST, Math.min(Storey.HIGHEST, Math.rint(height * CM))),
                    home.all("wall").filter(here).map(HomeReader::wall).toList(),
                    home.children().stream()
                            .filter(here)
                            .flatMap(HomeReader::pieces)
                            .map(HomeReader::hole)
                            .toList(),
                    rooms));
        }
        return floors.stream().filter(floor -> !floor.walls().isEmpty()).toList();
    }

    private static double usualHeight(Stream<Tag> walls) {
        double[] heights =
                walls.mapToDouble(wall -> wall.number("height", 0)).sorted().toArray();
        return heights.length == 0 ? 0 : heights[heights.length / 2];
    }

    private static Stroke wall(Tag wall) {
        double extent = wall.number("arcExtent", 0);
        double thickness = wall.number("thickness") * CM;
        if (Math.abs(extent) > 6.2 || thickness < 0 || thickness > Tolerance.THICKEST_LAYER) {
            throw wall.error("a wall must be up to 10 m thick, and turn by less than a full circle");
        }
        return new Stroke(
                point(wall.number("xStart"), wall.number("yStart")),
                point(wall.number("xEnd"), wall.number("yEnd")),
                -StrictMath.tan(extent / 4),
                Math.max(1, thickness),
                WallLabel.AUTOMATIC);
    }

    private static Stream<Tag> pieces(Tag tag) {
        if (tag.name().equals("furnitureGroup")) {
            return tag.children().stream().flatMap(HomeReader::pieces);
        }
        return tag.name().equals("doorOrWindow") || tag.text("doorOrWindow").equals("true")
                ? Stream.of(tag)
                : Stream.empty();
    }

    /** A piece's box includes its open leaves. The part that is in the wall is given as shares of that box. */
    private static Floor.Hole hole(Tag piece) {
        double mirror = piece.text("modelMirrored").equals("true") ? -1 : 1;
        double width = piece.number("width") * CM;
        double height = piece.number("height") * CM;
        double share = piece.number("wallWidth", 1);
        Point heading = Point.unit(-piece.number("angle", 0));
        Point at = point(piece.number("x"), piece.number("y"))
                .plus(heading, mirror * width * (piece.number("wallLeft", 0) + share / 2 - 0.5))
                .plus(
                        heading.left(),
                        -piece.number("depth")
                                * CM
                                * (piece.number("wallDistance", 0) + piece.number("wallThickness", 1) / 2 - 0.5));
        double clear = height * piece.number("wallHeight", 1);
        double sill =
                Math.max(0, piece.number("elevation", 0) * CM + height * (1 - piece.number("wallTop", 0)) - clear);
        Optional<Tag> sash = piece.all("sash").findFirst();
        boolean window = sill > HIGHEST_THRESHOLD
                || (sash.isEmpty()
                        && piece.text("catalogId").toLowerCase(Locale.ROOT).contains("window"));
        return new Floor.Hole(
                at,
                heading,
                window ? Slot.WINDOW : Slot.DOOR,
                new Joinery.Size(size(width * share), size(clear), Math.min(Opening.LARGEST, Math.rint(sill))),
                sash.map(leaf -> StrictMath.sin((leaf.number("startAngle", 0) + leaf.number("endAngle", 0)) / 2) > 0)
                        .orElse(false),
                sash.map(leaf -> (leaf.number("xAxis", 0) - 0.5) * mirror < 0).orElse(true),
                !window && sash.isEmpty());
    }

    private static double size(double length) {
        return Math.max(1, Math.min(Opening.LARGEST, Math.rint(length)));
    }

    private static Optional<Point> inside(Tag room) {
        List<Point> corners = room.all("point")
                .map(corner -> point(corner.number("x"), corner.number("y")))
                .toList();
        return corners.size() < 3
                ? Optional.empty()
                : new Region(List.of(new Ring(corners))).roomiest().map(Box::centre);
    }

    private static Point point(double x, double y) {
        return new Point(Math.rint(x * CM * 100) / 100, Math.rint(-y * CM * 100) / 100);
    }
}
