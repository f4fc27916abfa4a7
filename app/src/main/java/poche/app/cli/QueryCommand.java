package poche.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import poche.model.building.Building;
import poche.model.format.csv.ScheduleCsv;
import poche.model.format.project.ProjectReader;
import poche.model.format.sqlite.Database;
import poche.model.usage.Finding;

@Command(
        name = "query",
        description = "Runs one SELECT statement on a project, and prints the result as CSV with a header.")
final class QueryCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "PROJECT", description = "A .poche file.")
    private Path file = UNSET;

    @Parameters(
            index = "1",
            paramLabel = "SQL",
            description = "On rooms, walls, slabs, openings and elements, or on CELLS, BD and COORD.")
    private String sql = "";

    @Override
    public Integer call() throws IOException {
        Building building = new Building(ProjectReader.read(notAPlan(file)).plans());
        CSVPrinter printer = new CSVPrinter(
                out(), CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
        Database.query(building, sql, row -> {
            printer.printRecord(row.stream()
                    .map(value -> value instanceof String text ? ScheduleCsv.text(text) : Database.text(value))
                    .toList());
            return !out().checkError();
        });
        boolean faulty = IntStream.range(0, building.plans().size())
                .anyMatch(storey -> building.findings(storey).stream().anyMatch(Finding::isError));
        if (faulty) {
            err().println(file + " has errors, which 'poche check' lists.");
        }
        return faulty ? Commands.FAULTY : Commands.SOUND;
    }
}
