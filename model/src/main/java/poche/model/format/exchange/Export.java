package poche.model.format.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import poche.model.building.Building;
import poche.model.building.Plan;
import poche.model.building.Project;
import poche.model.building.SheetSetup;
import poche.model.format.FileException;
import poche.model.format.FileName;
import poche.model.format.WholeFile;
import poche.model.format.csv.ScheduleCsv;
import poche.model.format.drawing.DrawingJson;
import poche.model.format.dxf.DxfWriter;
import poche.model.format.gltf.GlbWriter;
import poche.model.format.ifc.IfcWriter;
import poche.model.format.pdf.PdfWriter;
import poche.model.format.png.PngWriter;
import poche.model.format.sqlite.Database;
import poche.model.format.svg.SvgWriter;
import poche.model.sheet.DoesNotFit;
import poche.model.sheet.Sheet;
import poche.model.sheet.SheetSet;

/** The formats that a project can be written in. */
public enum Export {
    PDF("PDF: the whole set"),
    DXF("DXF: plans at 1:1"),
    SVG("SVG: one sheet"),
    PNG("PNG: one sheet"),
    CSV("CSV: schedules"),
    IFC("IFC4: the building"),
    GLB("glTF: the building's solids"),
    SQLITE("SQLite: a database"),
    JSON("JSON: the drawing's cells");

    public static final int USUAL_DPI = 150;

    /**
     * What to write.
     *
     * @param storey the name of the only storey; null for all
     * @param sheet the number of the only sheet; null for the whole set in a PDF, and the plans in a picture
     */
    public record Request(
            Project project,
            @Nullable String storey,
            @Nullable String sheet,
            int dpi) {
        /** Draws the storeys, which takes time. All are numbered, so that a room's number does not depend on the choice. */
        public SheetSet set() {
            List<Plan> plans = project.plans();
            return new SheetSet(
                    new Building(plans),
                    IntStream.range(0, plans.size())
                            .filter(i -> storey == null || plans.get(i).name().equalsIgnoreCase(storey))
                            .boxed()
                            .toList(),
                    project.setup());
        }
    }

    private final String title;

    Export(String title) {
        this.title = title;
    }

    public static Export of(Path file) {
        return Arrays.stream(values())
                .filter(format -> format.extension().equals(FileName.extension(file)))
                .findFirst()
                .orElseThrow(() -> new FileException(
                        file.toString(),
                        "Poche cannot export this format; end the name in "
                                + Arrays.stream(values())
                                        .map(format -> "." + format.extension())
                                        .collect(Collectors.joining(", "))));
    }

    public String title() {
        return title;
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Writes the file whole or not at all, with any errors marked. Returns its warnings. */
    public List<String> write(Request request, SheetSet set, Path file) {
        List<String> warnings = new ArrayList<>();
        switch (this) {
            case PDF ->
                WholeFile.writeBytes(
                        file,
                        out -> warnings.addAll(PdfWriter.write(
                                sheets(request, set, file),
                                request.project().setup().get(SheetSetup.Field.PROJECT),
                                out)));
            case DXF -> WholeFile.write(file, out -> DxfWriter.write(set.unframed(), out));
            case SVG -> WholeFile.write(file, out -> SvgWriter.write(Sheet.stacked(sheets(request, set, file)), out));
            case PNG ->
                WholeFile.writeBytes(
                        file,
                        out -> warnings.addAll(
                                PngWriter.write(Sheet.stacked(sheets(request, set, file)), request.dpi(), out)));
            case CSV -> WholeFile.write(file, out -> ScheduleCsv.write(set.schedules(), out));
            case IFC ->
                WholeFile.write(file, out -> IfcWriter.write(set.building(), set.storeys(), request.project(), out));
            case GLB -> WholeFile.writeBytes(file, out -> GlbWriter.write(set.building(), set.storeys(), out));
            case SQLITE -> WholeFile.writeBytes(file, out -> Database.write(set.building(), set.storeys(), out));
            case JSON -> WholeFile.write(file, out -> DrawingJson.write(set.plans(), out));
        }
        return warnings;
    }

    private List<Sheet> sheets(Request request, SheetSet set, Path file) {
        List<Sheet> all;
        try {
            all = set.sheets(this == SVG);
        } catch (DoesNotFit tooLarge) {
            throw new FileException(file.toString(), "not written. " + tooLarge.getMessage());
        }
        if (request.sheet() == null) {
            return this == PDF ? all : all.subList(0, set.plans().size());
        }
        return List.of(all.stream()
                .filter(sheet -> sheet.number().equalsIgnoreCase(request.sheet()))
                .findFirst()
                .orElseThrow(() -> new FileException(
                        file.toString(),
                        "there is no sheet \"" + request.sheet() + "\", only "
                                + all.stream().map(Sheet::number).collect(Collectors.joining(", ")))));
    }
}
