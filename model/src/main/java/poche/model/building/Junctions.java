package poche.model.building;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.drawing.Element;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.geometry.Tolerance;
import poche.model.library.Joinery;
import poche.model.library.Library;
import poche.model.library.Wall;
import poche.model.sketch.Edit;
import poche.model.sketch.Ids;
import poche.model.sketch.Opening;
import poche.model.sketch.Sketch;
import poche.model.sketch.Vertex;
import poche.model.sketch.WallLabel;
import poche.model.usage.Finding;

/**
 * Small sections, drawn by the same engine as any other: across a horizontal edge, and through an opening. In them x runs
 * to the right of the edge on the plan, and y up.
 */
final class Junctions {
    /** How long the arms are drawn. */
    static final double ARM = 30_000;

    /**
     * What meets at a horizontal edge; null where nothing does.
     *
     * @param sound whether none of them has a finding of its own
     */
    record Meeting(
            @Nullable WallLabel below,
            @Nullable WallLabel above,
            @Nullable String left,
            @Nullable String right,
            boolean sound) {}

    /** A stretch of one material across a section. */
    record Band(double from, double to, String material) {}

    /** A small section's cells, and the heights at which they change. */
    record Profile(List<Element.Piece> pieces, SortedSet<Double> heights, Optional<Finding> fault) {
        /** From left to right, with neighbours of one material as one. */
        List<Band> across(double height) {
            List<Band> bands = new ArrayList<>();
            pieces.stream()
                    .flatMap(piece -> piece.region().slice(new Point(0, height), new Point(1, 0)).stream()
                            .map(cut -> new Band(
                                    Math.rint(cut.from().x() * 100) / 100,
                                    Math.rint(cut.to().x() * 100) / 100,
                                    piece.material())))
                    .filter(band -> band.to() > band.from())
                    .sorted(Comparator.comparingDouble(Band::from))
                    .forEachOrdered(band -> {
                        Band last = bands.isEmpty() ? null : bands.get(bands.size() - 1);
                        if (last != null && last.material().equals(band.material()) && band.from() - last.to() < 0.05) {
                            bands.set(bands.size() - 1, new Band(last.from(), band.to(), band.material()));
                        } else {
                            bands.add(band);
                        }
                    });
            return bands;
        }
    }

    private record Pierced(WallLabel wall, Opening opening) {}

    private final Library library;
    private final Map<Object, Profile> profiles = new HashMap<>();

    Junctions(Library library) {
        this.library = library.forSections();
    }

    Library library() {
        return library;
    }

    /** Its origin is on the edge, at the level. */
    Profile of(Meeting meeting) {
        return profiles.computeIfAbsent(
                meeting,
                key -> draw(edit -> {
                    Optional.ofNullable(meeting.below())
                            .ifPresent(wall -> edit.wall(new Point(0, -ARM), Point.ORIGIN, 0, wall));
                    Optional.ofNullable(meeting.above())
                            .ifPresent(wall -> edit.wall(Point.ORIGIN, new Point(0, ARM), 0, wall));
                    Optional.ofNullable(meeting.left())
                            .ifPresent(
                                    slab -> edit.wall(new Point(-ARM, 0), Point.ORIGIN, 0, new WallLabel(slab, false)));
                    Optional.ofNullable(meeting.right())
                            .ifPresent(
                                    slab -> edit.wall(Point.ORIGIN, new Point(ARM, 0), 0, new WallLabel(slab, false)));
                }));
    }

    /** Its origin is on the wall's core, at the opening's foot. */
    Profile of(Wall wall, boolean flipped, Opening opening, @Nullable Joinery joinery) {
        Opening upright = new Opening(
                "",
                opening.slot(),
                joinery == null ? null : joinery.id(),
                "",
                0,
                new Joinery.Size(opening.size().height(), 1, opening.size().sill()),
                true,
                true);
        WallLabel label = new WallLabel(wall.id(), flipped);
        return profiles.computeIfAbsent(
                new Pierced(label, upright),
                key -> draw(edit -> {
                    edit.wall(new Point(0, -ARM), new Point(0, ARM + upright.width()), 0, label);
                    edit.opening(upright, new Point(0, upright.width() / 2), new Point(0, 1));
                }));
    }

    private Profile draw(Consumer<Edit> steps) {
        Sketch sketch = new Sketch(new Ids());
        sketch.edit(steps);
        WorkingDrawing drawing = WorkingDrawing.of(sketch, library);
        List<Element.Piece> pieces = drawing.elements().stream()
                .flatMap(element -> element.pieces().stream())
                .toList();
        SortedSet<Double> heights = new TreeSet<>();
        // Where a cell only goes on into the next, at a joint's cut, nothing changes.
        pieces.stream()
                .collect(Collectors.groupingBy(
                        Element.Piece::material, Collectors.mapping(Element.Piece::region, Collectors.toList())))
                .values()
                .stream()
                .flatMap(regions -> Region.dissolved(regions).sides().stream())
                .filter(side -> Math.abs(side.to().x() - side.from().x()) > Tolerance.COINCIDENT)
                .flatMap(side -> Stream.of(side.from(), side.to()))
                .filter(point -> Math.abs(point.y()) < ARM / 2)
                .forEach(point -> heights.add(Math.rint(point.y() * 100) / 100 + 0.0));
        return new Profile(
                pieces,
                heights,
                drawing.findings().stream()
                        .filter(finding -> finding.isError()
                                && sketch.cell(finding.cell()).orElse(null) instanceof Vertex vertex
                                && vertex.at().equals(Point.ORIGIN))
                        .findFirst());
    }
}
