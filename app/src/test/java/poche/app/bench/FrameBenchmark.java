package poche.app.bench;

import java.util.Map;
import javafx.scene.Scene;
import javafx.scene.image.WritableImage;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.sketch.Vertex;
import poche.views.document.Document;
import poche.views.viewport.Camera;
import poche.views.viewport.Handler;
import poche.views.viewport.Settings;
import poche.views.viewport.Viewport;

/** One frame of a viewport of 1000 by 700 pixels, rendered in software. */
@State(Scope.Benchmark)
public class FrameBenchmark {
    private static final double ONE_TO_FIFTY = 50 * 25.4 / 96;

    @Param({"1000", "100000"})
    public int walls;

    @Param({"pan", "drag", "overview"})
    public String gesture;

    private final Camera camera = new Camera();
    private final WritableImage image = new WritableImage(1000, 700);
    private Document document;
    private Scene scene;
    private Vertex vertex;
    private int frames;

    @Setup
    public void open() throws Exception {
        FxToolkit.registerPrimaryStage();
        Grid grid = new Grid(walls, false);
        document = new Document(grid.project());
        vertex = document.sketch()
                .near(Box.around(grid.corner(grid.rooms() / 2, grid.rooms() / 2), 1), Vertex.class)
                .get(0);
        scene = WaitForAsyncUtils.asyncFx(
                        () -> new Scene(new Viewport(document, camera, new Settings(), new Handler() {}), 1000, 700))
                .get();
        WaitForAsyncUtils.asyncFx(() -> {
                    camera.show(
                            gesture.equals("overview") ? document.sketch().bounds() : Box.around(vertex.at(), 1),
                            1000,
                            700);
                    camera.zoom(camera.centre(), gesture.equals("overview") ? 1 : camera.pixel() / ONE_TO_FIFTY);
                })
                .get();
    }

    @Benchmark
    public WritableImage frame() throws Exception {
        Point step = Point.unit(++frames / 20.0);
        return WaitForAsyncUtils.asyncFx(() -> {
                    if (gesture.equals("drag")) {
                        document.preview(edit ->
                                edit.move(Map.of(vertex.id(), vertex.at().plus(step, 500))));
                    } else {
                        camera.pan(step.times(10 * camera.pixel()));
                    }
                    return scene.snapshot(image);
                })
                .get();
    }
}
