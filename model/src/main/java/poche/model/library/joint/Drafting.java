package poche.model.library.joint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Curve;
import poche.model.geometry.Jts;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;
import poche.model.geometry.Segment;
import poche.model.geometry.Tolerance;
import poche.model.library.Anchor;
import poche.model.library.DrawnJoint;
import poche.model.library.Guide;
import poche.model.library.Joinery;
import poche.model.library.Library;
import poche.model.library.Material;

/** What an author does to a drawn joint. Each step gives a new joint. Points are those of the stencil that is shown. */
public final class Drafting {
    private final Stencil stencil;
    private final DrawnJoint joint;

    public Drafting(Stencil stencil) {
        this.stencil = stencil;
        this.joint = stencil.joint();
    }

    /** The joint with the derived one for its arms in place of all that was drawn. */
    public static DrawnJoint derived(DrawnJoint joint, Library library) {
        Stencil bare = library.stencils().drawn(joint.withAreas(List.of()).withNotes(List.of()));
        List<Spoke> spokes = bare.spokes();
        Patch patch;
        if (library.detail(joint.legs().get(0).accepts().get(0)).orElseThrow() instanceof Joinery joinery) {
            patch = new Jamb(spokes.get(1).profile().reversed(), spokes.get(0).profile(), joinery.frame(), false)
                    .derive();
        } else {
            Hub hub = new Hub(spokes.stream()
                    .map(spoke -> new Arm(spoke.profile(), spoke.angle(), Double.POSITIVE_INFINITY))
                    .toList());
            double clear = hub.footprint().stream()
                    .flatMap(ring -> ring.points().stream())
                    .mapToDouble(Point::length)
                    .max()
                    .orElse(0);
            patch = Arrangement.plain(
                            hub,
                            null,
                            bare.cuts().stream()
                                    .mapToDouble(cut -> Math.ceil(cut + clear) + 50)
                                    .toArray(),
                            false)
                    .derive();
        }
        Anchoring anchoring = Anchoring.exact(bare.cutAt(IntStream.range(0, spokes.size())
                .mapToObj(i -> spokes.get(i)
                        .direction()
                        .dot(patch.vertices().get(patch.ports().get(i).points().get(0))))
                .toList()));
        List<Region> regions = patch.regions();
        // A region's holes are filled by others, so its shells will do if the larger go underneath.
        Map<Ring, String> shells = new LinkedHashMap<>();
        IntStream.range(0, regions.size())
                .filter(i -> Material.isReal(patch.materials().get(i)))
                .forEach(i -> regions.get(i).rings().stream()
                        .filter(ring -> ring.signedArea() > 0)
                        .forEach(ring -> shells.put(ring, patch.materials().get(i))));
        return bare.joint()
                .withAreas(shells.keySet().stream()
                        .sorted(Comparator.comparingDouble(ring -> -ring.signedArea()))
                        .map(ring -> new DrawnJoint.Area(
                                shells.get(ring),
                                ring.points().stream().map(anchoring::derived).toList()))
                        .toList());
    }

    /** Adds a region on top. Empty if the corners enclose nothing or cross. */
    public Optional<DrawnJoint> draw(List<Anchor> corners, @Nullable String material) {
        return stencil.ring(new DrawnJoint.Area(material, corners))
                .filter(ring -> ring.points().size() > 2
                        && Math.abs(ring.signedArea()) > Tolerance.THINNEST_LAYER
                        && Jts.line(ring.closed()).isSimple())
                .map(ring -> {
                    List<Anchor> ordered = new ArrayList<>(corners);
                    if (ring.signedArea() < 0) {
                        Collections.reverse(ordered);
                    }
                    return joint.withAreas(
                            Stream.concat(joint.areas().stream(), Stream.of(new DrawnJoint.Area(material, ordered)))
                                    .toList());
                });
    }

    public DrawnJoint paint(int area, @Nullable String material) {
        return replace(
                area,
                List.of(new DrawnJoint.Area(material, joint.areas().get(area).corners())));
    }

    public DrawnJoint remove(int area) {
        return replace(area, List.of());
    }

    /** Moves a point, in every region that has a corner there, or only in the uppermost. */
    public DrawnJoint move(Point from, Anchor to, boolean alone) {
        List<DrawnJoint.Area> areas = new ArrayList<>(joint.areas());
        boolean moved = false;
        for (int i = areas.size() - 1; i >= 0 && !(alone && moved); i--) {
            DrawnJoint.Area area = areas.get(i);
            moved |= area.corners().stream().anyMatch(corner -> isAt(corner, from));
            areas.set(
                    i,
                    new DrawnJoint.Area(
                            area.material(),
                            area.corners().stream()
                                    .map(corner -> isAt(corner, from) ? to : corner)
                                    .toList()));
        }
        return joint.withAreas(areas);
    }

    /** Changes one guide of a point. Unless that is a layer line itself, the sides that run along it move too. */
    public DrawnJoint shift(Anchor point, Guide from, Guide to) {
        boolean whole = !(from instanceof Guide.Along along && along.offset() == 0);
        return joint.withAreas(joint.areas().stream()
                .map(area -> new DrawnJoint.Area(
                        area.material(),
                        area.corners().stream()
                                .map(corner -> corner.equals(point)
                                                || (whole && area.corners().contains(point))
                                        ? corner.map(guide -> guide.equals(from) ? to : guide)
                                        : corner)
                                .toList()))
                .toList());
    }

    /** Gives a corner at a point to each region that has a side through it, so that they stay together. */
    public DrawnJoint insert(Anchor anchor) {
        Point point = stencil.place(anchor).orElseThrow();
        return joint.withAreas(joint.areas().stream()
                .map(area -> {
                    List<Anchor> corners = new ArrayList<>(area.corners());
                    List<Segment> sides = stencil.ring(area)
                            .map(ring -> Segment.along(ring.closed()))
                            .orElse(List.of());
                    if (corners.stream().noneMatch(corner -> isAt(corner, point))) {
                        IntStream.range(0, sides.size())
                                .filter(i -> sides.get(i).length() > Tolerance.COINCIDENT
                                        && Curve.line(
                                                                sides.get(i).from(),
                                                                sides.get(i).to())
                                                        .distance(point)
                                                < Tolerance.COINCIDENT)
                                .findFirst()
                                .ifPresent(i -> corners.add(i + 1, anchor));
                    }
                    return new DrawnJoint.Area(area.material(), corners);
                })
                .toList());
    }

    /** Cuts the region that lies midway between two points right across, along their line. Empty if there is none. */
    public Optional<DrawnJoint> cut(Point from, Point to) {
        Point middle = from.towards(to, 0.5);
        OptionalInt found = stencil.areaAt(middle);
        if (found.isEmpty() || from.distance(to) < Tolerance.COINCIDENT) {
            return Optional.empty();
        }
        int index = found.getAsInt();
        Ring ring = stencil.ring(joint.areas().get(index)).orElseThrow();
        return new Region(List.of(ring))
                .slice(middle, to.minus(from).normalised()).stream()
                        .filter(chord -> chord.length() > Tolerance.COINCIDENT
                                && Curve.line(chord.from(), chord.to()).distance(middle) < Tolerance.COINCIDENT)
                        .findFirst()
                        .flatMap(chord -> {
                            Anchoring exact = Anchoring.exact(stencil);
                            return following(following(insert(exact.anchor(chord.from())))
                                            .insert(exact.anchor(chord.to())))
                                    .part(index, chord);
                        });
    }

    private Optional<DrawnJoint> part(int index, Segment chord) {
        DrawnJoint.Area area = joint.areas().get(index);
        List<Anchor> corners = new ArrayList<>(area.corners());
        Collections.rotate(corners, -indexAt(corners, chord.from()));
        int end = indexAt(corners, chord.to());
        corners.add(corners.get(0));
        List<DrawnJoint.Area> parts = List.of(
                new DrawnJoint.Area(area.material(), corners.subList(0, end + 1)),
                new DrawnJoint.Area(area.material(), corners.subList(end, corners.size())));
        return parts.stream()
                        .allMatch(part -> stencil.ring(part)
                                .filter(ring -> ring.signedArea() > Tolerance.THINNEST_LAYER)
                                .isPresent())
                ? Optional.of(replace(index, parts))
                : Optional.empty();
    }

    /** Drafting on the same arms, with another drawing. */
    public Drafting following(DrawnJoint next) {
        return new Drafting(new Stencil(next, stencil.spokes(), stencil.mirrored(), stencil.cuts()));
    }

    private int indexAt(List<Anchor> corners, Point point) {
        return IntStream.range(0, corners.size())
                .filter(i -> isAt(corners.get(i), point))
                .findFirst()
                .orElse(0);
    }

    private boolean isAt(Anchor anchor, Point point) {
        return stencil.place(anchor)
                .filter(place -> place.distance(point) < Tolerance.COINCIDENT)
                .isPresent();
    }

    private DrawnJoint replace(int index, List<DrawnJoint.Area> others) {
        List<DrawnJoint.Area> areas = new ArrayList<>(joint.areas());
        areas.remove(index);
        areas.addAll(index, others);
        return joint.withAreas(areas);
    }
}
