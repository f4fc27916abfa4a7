package poche.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import poche.model.analysis.Analysis;
import poche.model.building.Building;
import poche.model.format.TextFile;
import poche.model.format.drawing.FindingsJson;
import poche.model.format.json.Json;
import poche.model.format.json.JsonOutput;
import poche.model.format.project.Libraries;
import poche.model.format.project.ProjectReader;
import poche.model.usage.Finding;

@Command(name = "check", description = "Lists the findings of a project or a library.")
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A project or a library.")
    private Path file = UNSET;

    @Option(names = "--json", description = "Print the findings as JSON.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        return check(file, json, out());
    }

    static int check(Path file, boolean json, PrintWriter out) throws IOException {
        Json root = Json.parse(TextFile.read(notAPlan(file)));
        Map<String, List<Finding>> byPlace = new LinkedHashMap<>();
        if (Libraries.isLibrary(root)) {
            byPlace.put(file.toString(), Libraries.check(root));
        } else {
            Building building = new Building(ProjectReader.read(root, file).plans());
            Analysis analysis = new Analysis(building);
            for (int i = 0; i < building.plans().size(); i++) {
                byPlace.computeIfAbsent(building.plans().get(i).name(), name -> new ArrayList<>())
                        .addAll(Stream.concat(building.findings(i).stream(), analysis.findings(i).stream())
                                .toList());
            }
        }
        List<Finding> findings = byPlace.values().stream().flatMap(List::stream).toList();
        long errors = findings.stream().filter(Finding::isError).count();
        if (json) {
            JsonOutput.write(JsonOutput.object("findings", FindingsJson.rows(findings)), out);
        } else {
            byPlace.forEach((place, found) -> found.forEach(finding -> out.println(line(place, finding))));
            out.println(Finding.tally(findings) + ".");
        }
        return errors > 0 ? Commands.FAULTY : Commands.SOUND;
    }
}
