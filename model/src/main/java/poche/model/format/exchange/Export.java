package poche.model.format.exchange;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import poche.model.building.Plan;
import poche.model.format.FileException;
import poche.model.format.FileName;
import poche.model.format.WholeFile;
import poche.model.format.drawing.DrawingJson;
import poche.model.format.svg.SvgWriter;

/** The formats that a working drawing can be written in. */
public enum Export {
    SVG("SVG drawing"),
    JSON("Cells as JSON");

    /** The scale of a drawing for which none is asked. */
    public static final int USUAL_SCALE = 50;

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
                                        .collect(Collectors.joining(" or "))));
    }

    public String title() {
        return title;
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Writes the plans, with their errors marked. */
    public void write(List<Plan> plans, double scale, Path file) {
        WholeFile.write(file, out -> {
            switch (this) {
                case SVG -> SvgWriter.write(plans, scale, out);
                case JSON -> DrawingJson.write(plans, out);
            }
        });
    }
}
