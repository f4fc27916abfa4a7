package poche.model.sheet;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Box;
import poche.model.geometry.Paths;
import poche.model.geometry.Placement;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;

/**
 * A view of a plan on a sheet.
 *
 * @param frame where on the plan the view's own origin and x axis are
 * @param origin where that origin is on paper
 * @param clip what is shown, on paper; null for all
 */
record Inset(
        Plotter paper,
        Placement frame,
        Point origin,
        double scale,
        Units units,
        @Nullable Box clip) implements Plotter {
    Point onPaper(Point point) {
        return origin.plus(frame.local(point), 1 / scale);
    }

    @Override
    public void layer(String name) {
        paper.layer(name);
    }

    @Override
    public void fill(List<Region> regions, int colour) {
        Region whole = Region.dissolved(regions).map(this::onPaper);
        paper.fill(
                List.of(
                        clip == null
                                ? whole
                                : new Region(whole.rings().stream()
                                        .map(ring -> new Ring(ring.clippedTo(clip.ring())))
                                        .filter(ring -> ring.points().size() > 2)
                                        .toList())),
                colour);
    }

    @Override
    public void stroke(List<List<Point>> paths, Pen pen) {
        Stream<List<Point>> placed =
                paths.stream().map(path -> path.stream().map(this::onPaper).toList());
        paper.stroke(
                (clip == null ? placed : placed.flatMap(path -> Paths.clipped(path, clip).stream())).toList(), pen);
    }

    @Override
    public void text(Lettering lettering) {
        Point along = new Placement(Point.ORIGIN, frame.axis()).local(lettering.direction());
        paper.text(new Lettering(
                onPaper(lettering.at()),
                lettering.text(),
                lettering.height(),
                lettering.centred() ? Lettering.readable(along) : along,
                lettering.centred(),
                lettering.colour()));
    }
}
