package poche.model.format.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import poche.model.building.Project;
import poche.model.building.Storey;
import poche.model.format.FileException;
import poche.model.format.FileName;
import poche.model.format.Floor;
import poche.model.format.TextFile;
import poche.model.format.Unit;
import poche.model.format.csv.WallList;
import poche.model.format.csv.WallRow;
import poche.model.format.dxf.DxfDrawing;
import poche.model.format.sh3d.HomeReader;
import poche.model.geometry.Point;
import poche.model.library.Detail;
import poche.model.library.Library;
import poche.model.sketch.Stroke;
import poche.model.sketch.WallLabel;

/**
 * A project made from another program's file.
 *
 * @param summary what was read, and any warnings, a sentence each
 * @param places where something was joined, merged or dropped
 */
public record Import(Project project, List<String> summary, List<Place> places) {
    /** How the lines of a DXF file stand for walls. */
    public enum Lines {
        /** As two faces if most of the lines come in pairs. */
        AUTO,
        FACES,
        CENTRES
    }

    /**
     * What the user says about a file.
     *
     * @param unit null for what the file says, or else millimetres
     * @param layers none for those that seem to be walls
     */
    public record Options(@Nullable Unit unit, List<String> layers, Lines lines) {
        public static final Options NONE = new Options(null, List.of(), Lines.AUTO);
    }

    /** Something that was changed, on the storey of this index. */
    public record Place(int storey, String what, Point at) {}

    public static boolean reads(Path file) {
        return List.of("csv", "dxf", "sh3d").contains(FileName.extension(file));
    }

    public static Import of(Path file, Library library, Options options) {
        if (!reads(file)) {
            throw new FileException(file.toString(), "Poche cannot import this format; it reads .csv, .dxf and .sh3d");
        }
        if (FileName.extension(file).equals("dxf")) {
            return new DxfImport(file.toString(), DxfDrawing.read(file)).make(library, options);
        }
        if (!options.layers().isEmpty()) {
            throw new FileException(file.toString(), "has no layers to choose from; only a DXF file has");
        }
        List<String> summary = new ArrayList<>();
        Unit unit = Objects.requireNonNullElse(options.unit(), Unit.MM);
        if (FileName.extension(file).equals("csv")) {
            return Assembly.of(
                    file.toString(),
                    floors(WallList.read(TextFile.read(file), unit, summary), library),
                    library,
                    summary,
                    unit);
        }
        if (options.unit() != null && unit != Unit.CM) {
            summary.add("A Sweet Home 3D file is always in centimetres, so the units given were not used.");
        }
        return Assembly.of(file.toString(), HomeReader.read(file), library, summary, Unit.CM);
    }

    /** The summary, and then at most so many places, with a count of the rest by what was done there. */
    public List<String> report(int most) {
        List<String> lines = new ArrayList<>(summary);
        places.stream()
                .limit(most)
                .forEach(place -> lines.add(String.format(
                        Locale.ROOT,
                        "  %s: %s at (%.0f, %.0f).",
                        project.storeys().get(place.storey()).name(),
                        place.what(),
                        place.at().x(),
                        place.at().y())));
        if (places.size() > most) {
            lines.add(places.stream()
                    .skip(most)
                    .collect(Collectors.groupingBy(
                            place -> place.what().split(" ", 2)[0].toLowerCase(Locale.ROOT),
                            TreeMap::new,
                            Collectors.counting()))
                    .entrySet()
                    .stream()
                    .map(kind -> kind.getValue() + " " + kind.getKey())
                    .collect(Collectors.joining(", ", "  And more: ", ". Add --all to list them.")));
        }
        return lines;
    }

    private static List<Floor> floors(List<WallRow> rows, Library library) {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        WallRow::storey,
                        LinkedHashMap::new,
                        Collectors.mapping(
                                row -> new Stroke(
                                        row.from(),
                                        row.to(),
                                        0,
                                        row.thickness(),
                                        new WallLabel(row.uses() == null ? null : named(library, row.uses()), null)),
                                Collectors.toList())))
                .entrySet()
                .stream()
                .map(storey -> new Floor(storey.getKey(), Storey.USUAL_HEIGHT, storey.getValue(), List.of(), Map.of()))
                .toList();
    }

    /** People type a detail's id or its name, in any letter case. */
    private static String named(Library library, String typed) {
        return library.detail(typed)
                .or(() -> library.details().stream()
                        .filter(detail -> detail.id().equalsIgnoreCase(typed)
                                || detail.name().equalsIgnoreCase(typed))
                        .findFirst())
                .map(Detail::id)
                .orElse(typed);
    }
}
