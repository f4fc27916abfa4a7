package poche.views.library;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Point;
import poche.model.library.Anchor;
import poche.model.library.Detail;
import poche.model.library.DrawnJoint;
import poche.model.library.Guide;
import poche.model.library.Material;
import poche.model.library.Wall;
import poche.model.library.joint.Anchoring;
import poche.model.library.joint.Drafting;
import poche.model.library.joint.Stencil;
import poche.model.sketch.EditException;
import poche.views.viewport.Camera;

/** The drawn joint that is being worked on: the angles that it is shown at, the brush, and the chosen point. */
final class Board {
    /** How near the mouse must be to a line or a point, in pixels. */
    private static final double REACH = 6;

    /** How far each arm is shown beyond its cut, as room to draw in. */
    private static final double STUB = 160;

    private final Shelf shelf;
    private final Camera camera = new Camera();
    private final Map<Integer, Double> swept = new HashMap<>();
    private @Nullable DrawnJoint trial;
    private @Nullable Anchor chosen;
    private String brush = "";

    Board(Shelf shelf) {
        this.shelf = shelf;
    }

    Shelf shelf() {
        return shelf;
    }

    Camera camera() {
        return camera;
    }

    DrawnJoint joint() {
        return (DrawnJoint) shelf.detail();
    }

    double angle(int arm) {
        return swept.getOrDefault(arm, joint().legs().get(arm).angle());
    }

    void sweep(int arm, double degrees) {
        swept.put(arm, degrees);
    }

    /** Shows the joint at its own angles again. */
    void settle() {
        swept.clear();
    }

    /** The joint at the angles shown, with its arms cut where they would be on a plan. */
    Stencil exact() {
        return shelf.library().stencils().at(trial == null ? joint() : trial, angles());
    }

    /** The same with longer arms, and never with a trial: what the tools work on. */
    Stencil stencil() {
        return shelf.library().stencils().at(joint(), angles()).lengthened(STUB);
    }

    /** What is painted. */
    Stencil shown() {
        return exact().lengthened(STUB);
    }

    Drafting drafting() {
        return new Drafting(stencil());
    }

    Anchoring anchoring() {
        return new Anchoring(stencil(), REACH * camera.pixel(), camera.pixel() < 1.5 ? 1 : 5);
    }

    /** A point of the joint if one is near, and else one that is tied to the nearest lines. */
    Anchor snap(Point point) {
        return cornerAt(point).orElseGet(() -> anchoring().anchor(point));
    }

    Point place(Anchor anchor) {
        return stencil().place(anchor).orElse(Point.ORIGIN);
    }

    /** The nearest corner in reach. Those on the cuts belong to the walls. */
    Optional<Anchor> cornerAt(Point point) {
        return corners()
                .filter(corner -> isNear(place(corner), point))
                .min(Comparator.comparingDouble(corner -> place(corner).distance(point)));
    }

    Stream<Anchor> corners() {
        return joint().areas().stream()
                .flatMap(area -> area.corners().stream())
                .filter(corner -> !corner.isOnCut())
                .distinct();
    }

    boolean isNear(Point a, Point b) {
        return a.distance(b) <= REACH * camera.pixel();
    }

    Optional<Anchor> chosen() {
        return Optional.ofNullable(chosen).filter(anchor -> corners().anyMatch(anchor::equals));
    }

    void choose(@Nullable Anchor anchor) {
        chosen = anchor;
    }

    /** The material that is drawn and painted with; null for a cut-out. */
    @Nullable
    String brush() {
        return shelf.library().material(brush).map(Material::id).orElse(null);
    }

    void setBrush(String material) {
        brush = material;
    }

    /** Shows a joint in place of the real one, or with null the real one again. */
    void tryOut(@Nullable DrawnJoint joint) {
        trial = joint;
    }

    void commit(String name, DrawnJoint joint) {
        trial = null;
        if (joint.areas().size() > DrawnJoint.MOST_AREAS
                || joint.areas().stream().anyMatch(area -> area.corners().size() > DrawnJoint.MOST_CORNERS)) {
            throw new EditException("A joint can have " + DrawnJoint.MOST_AREAS + " regions of "
                    + DrawnJoint.MOST_CORNERS + " points at most.");
        }
        shelf.change(name, shelf.library().with(joint));
    }

    /** What a guide is measured from. */
    String words(Guide guide) {
        if (guide instanceof Guide.Along along) {
            return line(along.arm(), along.line());
        }
        Guide.Datum datum = guide instanceof Guide.Across across ? across.datum() : null;
        return datum == null
                ? "the vertex"
                : datum.otherArm() == guide.arm()
                        ? "the return of arm " + (guide.arm() + 1)
                        : line(datum.otherArm(), datum.otherLine());
    }

    static double distance(Guide guide) {
        return guide instanceof Guide.Along along
                ? along.offset()
                : guide instanceof Guide.Across across ? across.distance() : 0;
    }

    private String line(int arm, int line) {
        Detail detail =
                shelf.library().detail(joint().legs().get(arm).accepts().get(0)).orElseThrow();
        if (detail instanceof Wall wall) {
            return "arm " + (arm + 1)
                    + (line == 0
                            ? ", left face"
                            : line >= wall.layers().size() ? ", right face" : ", line " + line + "|" + (line + 1));
        }
        return List.of("the inner face", "the frame's inner face", "the frame's outer face", "the outer face")
                .get(Math.min(3, line));
    }

    private List<Double> angles() {
        return IntStream.range(0, joint().legs().size()).mapToObj(this::angle).toList();
    }
}
