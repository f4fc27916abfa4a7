package poche.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import poche.app.Refusal;
import poche.model.format.Unit;
import poche.model.format.exchange.Import;
import poche.model.format.project.Libraries;
import poche.model.format.project.ProjectWriter;

@Command(
        name = "import",
        description =
                "Makes a project from a wall list, a DXF drawing or a Sweet Home 3D file, and says what it changed.")
final class ImportCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A .csv, .dxf or .sh3d file.")
    private Path file = UNSET;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PROJECT",
            required = true,
            description = "The .poche file to write.")
    private Path output = UNSET;

    @Option(
            names = "--library",
            paramLabel = "L",
            description = "A library file, or a bundled library's name; masonry unless given.")
    private String library = Libraries.DEFAULT;

    @Option(
            names = "--units",
            paramLabel = "U",
            description = "mm, cm, m, in or ft; what the file says, or else mm, unless given.")
    private @Nullable Unit units;

    @Option(
            names = "--layer",
            paramLabel = "NAME",
            description =
                    "A DXF layer that has walls; give it once for each. Unless given, those named for walls, or else all.")
    private List<String> layers = new ArrayList<>();

    @Option(
            names = "--lines",
            paramLabel = "HOW",
            description = "faces if a DXF file draws each wall as two lines, centres if as one; auto unless given.")
    private Import.Lines lines = Import.Lines.AUTO;

    @Option(names = "--all", description = "List every place that was changed, and not only the first 60.")
    private boolean all;

    @Override
    public Integer call() {
        keepApart(file, output);
        Import made = Import.of(
                file,
                Libraries.find(library, Path.of("")).orElseThrow(() -> new Refusal(Libraries.notFound(library))),
                new Import.Options(units, layers, lines));
        ProjectWriter.write(made.project(), output);
        made.report(all ? Integer.MAX_VALUE : 60).forEach(out()::println);
        return Commands.SOUND;
    }
}
