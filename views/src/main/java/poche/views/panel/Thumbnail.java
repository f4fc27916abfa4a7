package poche.views.panel;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.StackPane;
import poche.model.building.Furnishing;
import poche.model.building.Mark;
import poche.model.building.Specimen;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.library.Detail;
import poche.model.library.Library;
import poche.model.sheet.DisplayList;
import poche.model.sheet.FaultMarks;
import poche.model.sheet.Grain;
import poche.views.viewport.Easel;
import poche.views.viewport.Look;
import poche.views.viewport.Settings;

/** Draws a detail in use. */
public final class Thumbnail {
    private static final ExecutorService SPECIMENS = Executors.newSingleThreadExecutor(job -> {
        Thread thread = new Thread(job, "Thumbnails");
        thread.setDaemon(true);
        return thread;
    });

    private Thumbnail() {}

    /** An empty frame, which gets its picture once another thread has made the specimen. */
    static Node later(Detail detail, Library library, double width, double height, Settings settings) {
        StackPane frame = new StackPane();
        SPECIMENS.execute(() -> {
            Specimen specimen = Specimen.of(detail, library);
            Platform.runLater(() -> frame.getChildren().add(of(specimen, width, height, settings, false)));
        });
        return frame;
    }

    public static Canvas of(Specimen specimen, double width, double height, Settings settings, boolean withFaults) {
        Canvas canvas = new Canvas(width, height);
        Box window = specimen.window();
        Easel easel = new Easel(
                canvas, window.centre(), Math.max(window.width() / width, window.height() / height), settings);
        easel.areas(List.of(new Region(List.of(easel.window().ring()))), easel.colour(Look.Role.PAPER));
        DisplayList.of(specimen.drawing())
                .plot(
                        easel,
                        easel.window(),
                        easel.scale() < 30 ? Grain.FULL : easel.scale() < 80 ? Grain.HATCHED : Grain.TINTED,
                        easel.scale() * 0.7);
        Optional.ofNullable(specimen.item())
                .ifPresent(item -> easel.item(new Furnishing(new Mark.Placed("", item.id(), Point.ORIGIN, 0), item)));
        if (withFaults) {
            FaultMarks.plot(
                    specimen.drawing().findings(), List.of(), specimen.drawing().sketch(), easel);
        }
        return canvas;
    }
}
