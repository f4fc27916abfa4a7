package poche.app.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import poche.model.building.Project;
import poche.model.format.exchange.Export;
import poche.model.format.exchange.Import;
import poche.model.format.project.ProjectReader;
import poche.model.format.project.ProjectWriter;
import poche.model.format.svg.SvgWriter;

/** Opening, importing, saving and exporting a square grid. */
@State(Scope.Benchmark)
public class FilesBenchmark {
    @Param({"10000", "100000"})
    public int walls;

    @Param({"open", "import", "save", "export"})
    public String work;

    private Path saved;
    private Path list;
    private Project project;

    @Setup
    public void write() throws IOException {
        Grid grid = new Grid(walls, false);
        project = grid.project();
        saved = Files.createTempFile("grid", ".poche");
        list = Files.createTempFile("grid", ".csv");
        ProjectWriter.write(project, saved);
        Files.write(
                list,
                Stream.concat(
                                Stream.of("x1,y1,x2,y2"),
                                grid.walls().stream()
                                        .map(wall -> wall.from().x() + ","
                                                + wall.from().y() + ","
                                                + wall.to().x() + ","
                                                + wall.to().y()))
                        .toList());
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(saved);
        Files.delete(list);
    }

    @Benchmark
    public Object file() throws IOException {
        switch (work) {
            case "open" -> {
                return ProjectReader.read(saved);
            }
            case "import" -> {
                return Import.of(list, project.library(), Import.Options.NONE);
            }
            case "save" -> ProjectWriter.write(project, Writer.nullWriter());
            default ->
                SvgWriter.write(
                        new Export.Request(project.with(project.setup().on(null, 200.0)), null, null, 0)
                                .set()
                                .sheets(true)
                                .get(0),
                        Writer.nullWriter());
        }
        return project;
    }
}
