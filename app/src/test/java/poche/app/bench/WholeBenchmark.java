package poche.app.bench;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import poche.model.building.Project;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Jts;

/** The whole drawing from a loaded sketch, and the baseline. */
@State(Scope.Benchmark)
public class WholeBenchmark {
    @Param({"1000", "10000", "100000"})
    public int walls;

    @Param({"square", "jittered"})
    public String shape;

    private Grid grid;
    private Project project;

    @Setup
    public void load() {
        grid = new Grid(walls, shape.equals("jittered"));
        project = grid.project();
    }

    /** A copy of the library has empty caches, and so has each drawing. */
    @Benchmark
    public double drawing() {
        WorkingDrawing drawing = WorkingDrawing.of(
                project.storeys().get(0).sketch(), project.library().named("Copy"));
        return drawing.findings().size() + drawing.netArea();
    }

    /** The widths are a partition's and its core's. Square caps are the cheapest that close a corner. */
    @Benchmark
    public Geometry baseline() {
        List<Geometry> levels = Stream.of(65, 50)
                .map(half -> OverlayNGRobust.union(grid.walls().stream()
                        .map(wall ->
                                Jts.line(List.of(wall.from(), wall.to())).buffer(half, 8, BufferParameters.CAP_SQUARE))
                        .toList()))
                .toList();
        return OverlayNGRobust.overlay(levels.get(0), levels.get(1), OverlayNG.DIFFERENCE);
    }
}
