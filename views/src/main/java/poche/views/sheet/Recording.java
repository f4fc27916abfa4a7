package poche.views.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.paint.Color;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.sheet.Lettering;
import poche.model.sheet.Pen;
import poche.model.sheet.Plotter;
import poche.model.sheet.Sheet;
import poche.views.viewport.Easel;
import poche.views.viewport.Zoomable;

/** A sheet made into steps for an easel, which takes long enough for another thread. */
final class Recording implements Plotter {
    private final List<Consumer<Easel>> steps = new ArrayList<>();
    private final Box page;

    Recording(Sheet sheet) {
        page = new Box(0, 0, sheet.paper().width(), sheet.paper().height());
        fill(List.of(new Region(List.of(page.ring()))), 0xffffff);
        sheet.content().accept(this);
    }

    void showIn(Zoomable view) {
        view.frame(page.grown(-page.height() / 20));
        view.show(easel -> steps.forEach(step -> step.accept(easel)));
    }

    @Override
    public double scale() {
        return 1;
    }

    @Override
    public void layer(String name) {
        // The screen has no layers.
    }

    @Override
    public void fill(List<Region> regions, int colour) {
        steps.add(easel -> easel.fill(regions, colour));
    }

    @Override
    public void stroke(List<List<Point>> paths, Pen pen) {
        steps.add(easel -> easel.lines(
                paths, Color.web(String.format("#%06x", pen.colour())), pen.width() / easel.pixel(), pen.dashed()));
    }

    /** The screen's font is wider than the paper's. */
    @Override
    public void text(Lettering text) {
        steps.add(easel -> easel.text(new Lettering(
                text.at(),
                text.text(),
                0.88 * text.height() / easel.scale(),
                text.direction(),
                text.centred(),
                text.colour())));
    }
}
