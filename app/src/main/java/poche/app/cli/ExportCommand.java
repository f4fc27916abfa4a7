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
import poche.model.building.Plan;
import poche.model.building.Project;
import poche.model.building.Storey;
import poche.model.format.FileException;
import poche.model.format.exchange.Export;
import poche.model.format.project.ProjectReader;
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
            description = "The file to write: .svg or .json.")
    private Path output = UNSET;

    @Option(names = "--scale", paramLabel = "1:N", description = "The scale of an SVG; 1:50 unless given.")
    private String scale = Integer.toString(Export.USUAL_SCALE);

    @Option(names = "--storey", paramLabel = "NAME", description = "Write this storey alone.")
    private @Nullable String storey;

    @Option(names = "--force", description = "Write a drawing that has errors, with the faults marked.")
    private boolean force;

    @Override
    public Integer call() {
        Export format = Export.of(output);
        Matcher ratio = SCALE.matcher(scale);
        if (!ratio.matches()) {
            throw new Refusal("--scale takes 1:1 to 1:9999, as 1:20 or 20, not '" + scale + "'");
        }
        keepApart(file, output);
        List<Plan> plans = chosen(ProjectReader.read(file)).plans();
        List<String> errors = plans.stream()
                .flatMap(plan -> plan.drawing().findings().stream()
                        .filter(Finding::isError)
                        .map(finding -> line(plan.name(), finding)))
                .toList();
        errors.forEach(err()::println);
        if (errors.isEmpty() || force) {
            format.write(plans, Double.parseDouble(ratio.group(1)), output);
        } else {
            err().println("Nothing was written. Mend the errors, or add --force to draw them marked.");
        }
        return errors.isEmpty() ? Commands.SOUND : Commands.FAULTY;
    }

    private Project chosen(Project project) {
        List<Storey> storeys = project.storeys().stream()
                .filter(each -> storey == null || each.name().equalsIgnoreCase(storey))
                .toList();
        if (storeys.isEmpty()) {
            throw new FileException(
                    file.toString(),
                    "there is no storey \"" + storey + "\", only "
                            + project.storeys().stream()
                                    .map(each -> '"' + each.name() + '"')
                                    .collect(Collectors.joining(", ")));
        }
        return new Project(project.library(), storeys, project.ids());
    }
}
