package poche.model.format.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import poche.model.building.Project;
import poche.model.building.Storey;
import poche.model.format.FileException;
import poche.model.format.FileName;
import poche.model.format.TextFile;
import poche.model.format.Unit;
import poche.model.format.csv.WallList;
import poche.model.format.csv.WallRow;
import poche.model.geometry.Box;
import poche.model.library.Detail;
import poche.model.library.Library;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Ids;
import poche.model.sketch.Sketch;
import poche.model.sketch.Stroke;
import poche.model.sketch.Tidying;
import poche.model.sketch.WallLabel;

/**
 * A project made from another program's file.
 *
 * @param report what was read, and what had to be changed, a sentence each
 */
public record Import(Project project, List<String> report) {
    public static boolean reads(Path file) {
        return FileName.extension(file).equals("csv");
    }

    public static Import of(Path file, Library library, Unit unit) {
        if (!reads(file)) {
            throw new FileException(
                    file.toString(), "Poche cannot import this format; it reads wall lists that end in .csv");
        }
        List<String> report = new ArrayList<>();
        List<WallRow> rows = WallList.read(TextFile.read(file), unit, report);
        ThicknessWalls walls = new ThicknessWalls(library);
        Map<String, List<Stroke>> byStorey = new LinkedHashMap<>();
        for (WallRow row : rows) {
            String uses = row.uses() != null
                    ? named(library, row.uses())
                    : row.thickness() > 0 ? walls.idFor(row.thickness()) : null;
            byStorey.computeIfAbsent(row.storey(), key -> new ArrayList<>())
                    .add(new Stroke(row.from(), row.to(), new WallLabel(uses, null)));
        }
        Ids ids = new Ids();
        List<Storey> storeys = new ArrayList<>();
        byStorey.forEach((name, strokes) -> {
            Sketch sketch = new Sketch(ids);
            List<Tidying.Repair> repairs = Tidying.draw(strokes, sketch);
            storeys.add(new Storey(name, sketch));
            report.add(name + ": " + count(strokes.size(), "line") + " became "
                    + count(sketch.all(Edge.class).size(), "wall") + " and "
                    + count(sketch.all(Face.class).size() - 1, "room") + ".");
            repairs.forEach(repair -> report.add(String.format(
                    Locale.ROOT,
                    "  %s at (%.0f, %.0f).",
                    repair.what(),
                    repair.at().x(),
                    repair.at().y())));
            Box size = sketch.bounds();
            if (!size.isEmpty() && Math.max(size.width(), size.height()) < 500) {
                report.add("  The plan is less than half a metre across. Check its units.");
            }
        });
        if (storeys.stream().allMatch(storey -> storey.sketch().bounds().isEmpty())) {
            throw new FileException(
                    file.toString(),
                    "every wall is shorter than " + Math.round(Tidying.WELD) + " mm; if the lengths are not in "
                            + unit.key() + ", give their units");
        }
        walls.added().forEach(wall -> report.add("Added the wall " + wall.quoted() + " to the project's library."));
        Library whole = walls.library();
        rows.stream()
                .map(WallRow::uses)
                .filter(Objects::nonNull)
                .distinct()
                .filter(uses -> whole.detail(named(library, uses)).isEmpty())
                .forEach(uses -> report.add("The library has no detail \"" + uses + "\"; its walls will be flagged."));
        return new Import(new Project(whole, storeys, ids), List.copyOf(report));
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

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
