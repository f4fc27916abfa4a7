package poche.app.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import poche.app.Refusal;
import poche.model.format.Unit;
import poche.model.format.exchange.Import;
import poche.model.format.project.Libraries;
import poche.model.format.project.ProjectWriter;

@Command(name = "import", description = "Makes a project from a wall list, and says what it changed.")
final class ImportCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A .csv file with the columns x1, y1, x2, y2.")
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

    @Option(names = "--units", paramLabel = "U", description = "mm, cm, m, in or ft; mm unless given.")
    private Unit units = Unit.MM;

    @Override
    public Integer call() {
        keepApart(file, output);
        Import made = Import.of(
                file,
                Libraries.find(library, Path.of("")).orElseThrow(() -> new Refusal(Libraries.notFound(library))),
                units);
        ProjectWriter.write(made.project(), output);
        made.report().forEach(out()::println);
        return Commands.SOUND;
    }
}
