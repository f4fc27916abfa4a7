package poche.views.panel;

import java.util.List;
import javafx.scene.canvas.Canvas;
import poche.model.building.Specimen;
import poche.model.geometry.Box;
import poche.model.geometry.Region;
import poche.model.sheet.DisplayList;
import poche.model.sheet.FaultMarks;
import poche.views.viewport.Easel;
import poche.views.viewport.Look;
import poche.views.viewport.Settings;

/** Draws a detail in use. */
public final class Thumbnail {
    private Thumbnail() {}

    public static Canvas of(Specimen specimen, double width, double height, Settings settings, boolean withFaults) {
        Canvas canvas = new Canvas(width, height);
        Box window = specimen.window();
        Easel easel = new Easel(
                canvas, window.centre(), Math.max(window.width() / width, window.height() / height), settings);
        easel.areas(List.of(new Region(List.of(easel.window().ring()))), easel.colour(Look.Role.PAPER));
        DisplayList.of(specimen.drawing()).plot(easel, easel.window(), easel.scale() < 80 ? easel.scale() * 0.7 : 0);
        if (withFaults) {
            FaultMarks.plot(
                    specimen.drawing().findings(), List.of(), specimen.drawing().sketch(), easel);
        }
        return canvas;
    }
}
