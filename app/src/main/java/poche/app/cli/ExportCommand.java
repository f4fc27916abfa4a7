package poche.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import poche.app.Refusal;
import poche.model.building.Paper;
import poche.model.building.Project;
import poche.model.building.SheetSetup;
import poche.model.format.FileException;
import poche.model.format.exchange.Export;
import poche.model.format.project.ProjectReader;
import poche.model.sheet.SheetSet;
import poche.model.usage.Finding;

@Command(name = "export", description = "Writes the working drawing.")
final class ExportCommand extends Subcommand {
    private static final Pattern SCALE = Pattern.compile("(?:1[:/])?([1-9][0-9]{0,3}(?:\\.[0-9]+)?)");

    @Parameters(paramLabel = "PROJECT", description = "A .poche file.")
    private Path file = UNSET;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The file to write: .pdf, .dxf, .svg, .png, .csv, .ifc, .glb, .sqlite or .json.")
    private Path output = UNSET;

    @Option(
            names = "--scale",
            paramLabel = "1:N",
            description = "The scale of the plans. Unless given, the project's, or 1:50 if that fits.")
    private @Nullable String scale;

    @Option(
            names = "--paper",
            paramLabel = "SIZE",
            description =
                    "A4 to A0, ANSI-A to ANSI-E, or ARCH-A to ARCH-E. Unless given, the project's, or the smallest that fits.")
    private @Nullable String paper;

    @Option(names = "--sheet", paramLabel = "NUMBER", description = "Write this sheet alone, such as A501.")
    private @Nullable String sheet;

    @Option(names = "--dpi", paramLabel = "N", description = "The resolution of a PNG; 150 unless given.")
    private int dpi = Export.USUAL_DPI;

    @Option(names = "--storey", paramLabel = "NAME", description = "Write this storey alone.")
    private @Nullable String storey;

    @Option(names = "--force", description = "Write a drawing that has errors, with the faults marked.")
    private boolean force;

    @Override
    public Integer call() {
        Export format = Export.of(output);
        if (dpi < 10 || dpi > 2400) {
            throw new Refusal("--dpi takes 10 to 2400, not " + dpi);
        }
        if (sheet != null && !List.of(Export.PDF, Export.SVG, Export.PNG).contains(format)) {
            throw new Refusal("--sheet is for .pdf, .svg and .png; a ." + format.extension() + " file has no sheets");
        }
        keepApart(file, output);
        Project project = ProjectReader.read(notAPlan(file));
        if (storey != null
                && project.storeys().stream().noneMatch(each -> each.name().equalsIgnoreCase(storey))) {
            throw new FileException(
                    file.toString(),
                    "there is no storey \"" + storey + "\", only "
                            + project.storeys().stream()
                                    .map(each -> '"' + each.name() + '"')
                                    .collect(Collectors.joining(", ")));
        }
        Export.Request request = new Export.Request(project.with(setup(project.setup())), storey, sheet, dpi);
        SheetSet set = request.set();
        List<String> errors = set.storeys().stream()
                .flatMap(index -> set.building().findings(index).stream()
                        .filter(Finding::isError)
                        .map(finding -> line(project.storeys().get(index).name(), finding)))
                .toList();
        errors.forEach(err()::println);
        if (errors.isEmpty() || force) {
            format.write(request, set, output).forEach(warning -> err().println(output + ": warning: " + warning));
        } else {
            err().println("Nothing was written. Mend the errors, or add --force to draw them marked.");
        }
        return errors.isEmpty() ? Commands.SOUND : Commands.FAULTY;
    }

    private SheetSetup setup(SheetSetup stored) {
        Double ratio = stored.scale();
        if (scale != null) {
            Matcher given = SCALE.matcher(scale);
            if (!given.matches() || Double.parseDouble(given.group(1)) > SheetSetup.SMALLEST_SCALE) {
                throw new Refusal("--scale takes 1:1 to 1:9999, as 1:20 or 20, not '" + scale + "'");
            }
            ratio = Double.parseDouble(given.group(1));
        }
        return stored.on(
                paper == null
                        ? stored.paper()
                        : Paper.named(paper)
                                .orElseThrow(() -> new Refusal(
                                        "--paper takes A4 to A0, ANSI-A to ANSI-E or ARCH-A to ARCH-E, not '" + paper
                                                + "'")),
                ratio);
    }
}
