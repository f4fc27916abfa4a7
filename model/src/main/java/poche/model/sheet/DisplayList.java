package poche.model.sheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import poche.model.building.Furnishing;
import poche.model.drawing.Element;
import poche.model.drawing.Revision;
import poche.model.drawing.Room;
import poche.model.drawing.Run;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Box;
import poche.model.geometry.BoxIndex;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.geometry.Segment;
import poche.model.library.Hatch;
import poche.model.library.Library;
import poche.model.library.Material;
import poche.model.sketch.Ids;

/**
 * The figures of a working drawing, kept in step with it. A figure is made when it is first plotted, and only so many are
 * kept, so that a large plan costs little more than its boxes.
 */
public final class DisplayList {
    private static final int POCHE = 0x4a4a4a;
    private static final int MOST_KEPT = 12_000;

    /** An edit of no more elements than this has its figures made at once. */
    private static final int SMALL = 200;

    private static final class Entry {
        final Element element;

        @Nullable
        Figure figure;

        Entry(Element element) {
            this.element = element;
        }
    }

    private final Library library;
    private final Map<String, Entry> entries = new HashMap<>();
    private final BoxIndex<Entry> index = new BoxIndex<>();
    private final Deque<Entry> kept = new ArrayDeque<>();
    private double @Nullable [] outlines;

    private DisplayList(Library library) {
        this.library = library;
    }

    public static DisplayList of(WorkingDrawing drawing) {
        DisplayList list = new DisplayList(drawing.library());
        list.update(new Revision(List.of(), drawing.unsorted()));
        return list;
    }

    public void update(Revision revision) {
        outlines = null;
        for (Element element : revision.removed()) {
            Entry old = requireNonNull(entries.remove(element.id()));
            old.figure = null;
            index.remove(old);
        }
        for (Element element : revision.added()) {
            Entry entry = new Entry(element);
            entries.put(element.id(), entry);
            boolean swings = element instanceof Run run && run.fitting() != null;
            index.put(entry, swings ? figure(entry).box() : element.box());
            if (revision.added().size() <= SMALL) {
                figure(entry);
            }
        }
    }

    /** The sketch cells whose wall or joint is at a point. */
    public List<String> cellsAt(Point point) {
        return index.near(Box.around(point, 0)).stream()
                .filter(entry -> figure(entry).cuts().stream()
                        .anyMatch(cut -> cut.region().contains(point)))
                .flatMap(entry -> entry.element.cells().stream())
                .toList();
    }

    public Box bounds() {
        return index.bounds();
    }

    /** Whether more than so many elements meet a window. The answer costs no more than finding that many. */
    public boolean isCrowded(Box window, int most) {
        return index.exceeds(window, most);
    }

    /** The faces of all walls, as the x and y of two points for each straight piece. The array is shared until the next update. */
    public double[] outlines() {
        if (outlines == null) {
            DoubleStream.Builder all = DoubleStream.builder();
            for (Entry entry : entries.values()) {
                if (entry.element instanceof Run run && run.fitting() == null) {
                    for (int face : new int[] {0, run.profile().layerCount()}) {
                        Segment.along(run.line(face))
                                .forEach(side -> all.add(side.from().x())
                                        .add(side.from().y())
                                        .add(side.to().x())
                                        .add(side.to().y()));
                    }
                }
            }
            outlines = all.build().toArray();
        }
        return outlines;
    }

    /** The elements whose figures meet a window. */
    public List<Element> elements(Box window) {
        return index.near(window).stream().map(entry -> entry.element).toList();
    }

    /**
     * Plots the walls and openings that meet a window.
     *
     * @param hatchScale the scale at which hatches are spaced
     */
    public void plot(Plotter plotter, Box window, Grain grain, double hatchScale) {
        List<Figure> shown = index.near(window).stream()
                .filter(entry -> !(entry.element instanceof Room))
                .sorted(Comparator.comparing(entry -> entry.element.id(), Ids.ORDER))
                .map(this::figure)
                .toList();
        if (grain == Grain.SOLID) {
            plotter.layer(Layers.CUTS);
            List<Region> solid = shown.stream()
                    .flatMap(figure -> figure.cuts().stream())
                    .filter(cut -> Material.isReal(cut.material()))
                    .map(Element.Piece::region)
                    .toList();
            if (!solid.isEmpty()) {
                plotter.fill(solid, POCHE);
            }
        } else {
            plotCuts(plotter, shown, grain == Grain.TINTED ? 0 : hatchScale);
        }
        shown.stream().map(Figure::symbol).filter(Objects::nonNull).forEach(symbol -> {
            plotter.layer(symbol.layer());
            plotter.symbol(symbol);
        });
        for (Pen pen : shown.stream()
                .flatMap(figure -> figure.lines().keySet().stream())
                .distinct()
                .sorted(Pen.ORDER)
                .toList()) {
            plotter.layer(pen.equals(Pen.OUTLINE) ? Layers.OUTLINES : Layers.LAYER_LINES);
            grain.pen(pen)
                    .ifPresent(used -> plotter.stroke(
                            shown.stream()
                                    .flatMap(figure -> figure.lines().getOrDefault(pen, List.of()).stream())
                                    .toList(),
                            used));
        }
    }

    /** Writes the rooms' names and areas where they have room. A sheet places its own, clear of its other labels. */
    public void plotStamps(Plotter plotter, Box window, List<Furnishing> items) {
        BoxIndex<Furnishing> standing = new BoxIndex<>();
        items.forEach(item -> standing.put(item, Box.around(item.centre(), 0)));
        for (Entry entry : index.near(window)) {
            Stamp stamp = entry.element instanceof Room ? figure(entry).stamp() : null;
            if (stamp != null && entry.element instanceof Room room) {
                stamp.among(
                                room.region(),
                                standing.near(room.box()).stream()
                                        .filter(item -> room.region().contains(item.centre()))
                                        .map(item -> item.footprint().rings().get(0))
                                        .toList(),
                                plotter)
                        .plot(plotter);
            }
        }
    }

    Optional<Symbol> symbol(Run run) {
        return run.fitting() == null
                ? Optional.empty()
                : Optional.ofNullable(
                        figure(requireNonNull(entries.get(run.id()))).symbol());
    }

    private void plotCuts(Plotter plotter, List<Figure> shown, double hatchScale) {
        Map<String, List<Region>> cuts = new HashMap<>();
        shown.forEach(figure -> figure.cuts()
                .forEach(cut -> cuts.computeIfAbsent(cut.material(), key -> new ArrayList<>())
                        .add(cut.region())));
        for (Material material : library.materials()) {
            List<Region> regions = cuts.get(material.id());
            if (regions != null) {
                plotter.layer(Layers.of(material));
                plotter.fill(regions, material.colour());
                if (hatchScale > 0 && material.hatch() == Hatch.INSULATION) {
                    plotter.stroke(
                            shown.stream()
                                    .filter(figure -> figure.cuts().stream()
                                            .anyMatch(cut -> cut.material().equals(material.id())))
                                    .flatMap(figure ->
                                            Batting.lines(figure.element(), material.id(), 0.7 * hatchScale).stream())
                                    .toList(),
                            Pen.HATCH);
                } else if (hatchScale > 0) {
                    plotter.hatch(regions, material.hatch(), hatchScale);
                }
            }
        }
    }

    private Figure figure(Entry entry) {
        Figure figure = entry.figure;
        if (figure == null) {
            figure = Figure.of(entry.element, library);
            entry.figure = figure;
            kept.add(entry);
            if (kept.size() > MOST_KEPT) {
                kept.remove().figure = null;
            }
        }
        return figure;
    }
}
