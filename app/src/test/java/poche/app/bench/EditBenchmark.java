package poche.app.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import poche.model.format.project.ProjectReader;
import poche.model.format.project.ProjectWriter;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.sheet.DisplayList;
import poche.model.sketch.Edge;
import poche.model.sketch.Edit;
import poche.model.sketch.Vertex;
import poche.model.sketch.WallLabel;
import poche.views.document.Document;

/** One edit up to the updated display list, in the middle of a square grid or on its outer wall. */
@State(Scope.Benchmark)
public class EditBenchmark {
    @Param({"1000", "10000", "100000"})
    public int walls;

    @Param({"move", "split", "relabel", "undo"})
    public String edit;

    @Param({"inside", "outer"})
    public String place;

    private final Random random = new Random(1);
    private Document document;
    private Point corner;
    private String vertex;
    private String edge;

    /** The plan is opened from a file, so that a run in a small heap shows that it can be. */
    @Setup
    public void open() throws IOException {
        Grid grid = new Grid(walls, false);
        Path file = Files.createTempFile("grid", ".poche");
        ProjectWriter.write(grid.project(), file);
        document = new Document(ProjectReader.read(file));
        Files.delete(file);
        corner = grid.corner(grid.rooms() / 2, place.equals("outer") ? 0 : grid.rooms() / 2);
        vertex = document.sketch()
                .near(Box.around(corner, 1), Vertex.class)
                .get(0)
                .id();
        edge = document.sketch()
                .near(Box.around(corner.plus(new Point(2000, 0)), 1), Edge.class)
                .get(0)
                .id();
    }

    @Setup(Level.Invocation)
    public void reset() {
        document.undo();
        if (edit.equals("undo")) {
            document.edit("Move", this::move);
        }
        document.figures();
    }

    @Benchmark
    public DisplayList edit() {
        Point start = corner.plus(new Point(1000 + random.nextInt(2000), 0));
        switch (edit) {
            case "move" -> document.edit("Move", this::move);
            case "split" ->
                document.edit(
                        "Wall",
                        steps -> steps.wall(start, start.plus(new Point(0, Grid.SPACING)), 0, WallLabel.AUTOMATIC));
            case "relabel" ->
                document.edit("Use", steps -> steps.use(edge, place.equals("outer") ? "rendered" : "bearing"));
            default -> document.undo();
        }
        return document.figures();
    }

    /** To a new place each time, so that all its joints have to be derived. */
    private void move(Edit steps) {
        steps.move(Map.of(vertex, corner.plus(new Point(random.nextDouble() - 0.5, random.nextDouble() - 0.5), 800)));
    }
}
