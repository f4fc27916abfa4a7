package poche.model.sheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import poche.model.drawing.Element;
import poche.model.drawing.Revision;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Box;
import poche.model.geometry.BoxIndex;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.library.Library;
import poche.model.library.Material;
import poche.model.sketch.Ids;

/** The figures of a working drawing, kept in step with it. */
public final class DisplayList {
    private final Library library;
    private final Map<String, Figure> figures = new HashMap<>();
    private final BoxIndex<String> index = new BoxIndex<>();

    private DisplayList(Library library) {
        this.library = library;
    }

    public static DisplayList of(WorkingDrawing drawing) {
        DisplayList list = new DisplayList(drawing.library());
        list.update(new Revision(List.of(), drawing.elements()));
        return list;
    }

    public void update(Revision revision) {
        for (String id : revision.removed().stream().map(Element::id).toList()) {
            figures.remove(id);
            index.remove(id);
        }
        for (Element element : revision.added()) {
            Figure figure = Figure.of(element, library);
            figures.put(element.id(), figure);
            index.put(element.id(), figure.box());
        }
    }

    /** The sketch cells whose wall or joint is at a point. */
    public List<String> cellsAt(Point point) {
        return index.near(Box.around(point, 0)).stream()
                .map(id -> requireNonNull(figures.get(id)))
                .filter(figure ->
                        figure.cuts().stream().anyMatch(cut -> cut.region().contains(point)))
                .flatMap(figure -> figure.cells().stream())
                .toList();
    }

    public Box bounds() {
        return index.bounds();
    }

    /**
     * Plots what meets a window.
     *
     * @param hatchScale the scale at which hatches are spaced; 0 for none
     */
    public void plot(Plotter plotter, Box window, double hatchScale) {
        List<Figure> shown = index.near(window).stream()
                .sorted(Ids.ORDER)
                .map(id -> requireNonNull(figures.get(id)))
                .toList();
        Map<String, List<Region>> cuts = new HashMap<>();
        shown.forEach(figure -> figure.cuts()
                .forEach(cut -> cuts.computeIfAbsent(cut.material(), key -> new ArrayList<>())
                        .add(cut.region())));
        for (Material material : library.materials()) {
            List<Region> regions = cuts.get(material.id());
            if (regions != null) {
                plotter.layer("material-" + material.id());
                plotter.fill(regions, material.colour());
                if (hatchScale > 0) {
                    plotter.stroke(
                            regions.stream()
                                    .flatMap(region -> Hatching.lines(region, material.hatch(), hatchScale).stream())
                                    .toList(),
                            Pen.HATCH);
                }
            }
        }
        plotter.layer("lines");
        for (Pen pen : shown.stream()
                .flatMap(figure -> figure.lines().keySet().stream())
                .distinct()
                .sorted(Pen.ORDER)
                .toList()) {
            plotter.stroke(
                    shown.stream()
                            .flatMap(figure -> figure.lines().getOrDefault(pen, List.of()).stream())
                            .toList(),
                    pen);
        }
        plotter.layer("rooms");
        shown.stream().map(Figure::stamp).filter(Objects::nonNull).forEach(stamp -> stamp.plot(plotter));
    }
}
