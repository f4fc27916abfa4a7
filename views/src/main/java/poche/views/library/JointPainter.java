package poche.views.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;
import poche.model.library.Arms;
import poche.model.library.DrawnJoint;
import poche.model.library.Hatch;
import poche.model.library.Library;
import poche.model.library.Material;
import poche.model.library.joint.Spoke;
import poche.model.library.joint.Stencil;
import poche.model.sheet.FaultMarks;
import poche.model.sheet.Hatching;
import poche.model.sheet.Pen;
import poche.views.viewport.Easel;
import poche.views.viewport.Look;

/** Paints a drawn joint with its arms' lines, its notes, and any flaw. */
final class JointPainter {
    private static final Font FONT = Font.font(12);
    private static final Point LEVEL = new Point(1, 0);

    private final Board board;
    private final Library library;
    private final Stencil stencil;
    private final Easel easel;

    JointPainter(Board board, Easel easel) {
        this.board = board;
        this.library = board.shelf().library();
        this.stencil = board.shown();
        this.easel = easel;
    }

    void paint() {
        easel.areas(List.of(new Region(List.of(easel.window().ring()))), easel.colour(Look.Role.PAPER));
        List<Runnable> membranes = new ArrayList<>();
        for (DrawnJoint.Area area : stencil.joint().areas()) {
            stencil.ring(area)
                    .ifPresent(ring ->
                            paint(ring, Optional.ofNullable(area.material()).flatMap(library::material), membranes));
        }
        membranes.forEach(Runnable::run);
        IntStream.range(0, stencil.spokes().size()).forEach(this::arm);
        easel.lines(
                List.of(easel.sign(Point.ORIGIN, -6, 0, 6, 0), easel.sign(Point.ORIGIN, 0, -6, 0, 6)),
                easel.colour(Look.Role.AUTOMATIC),
                1.5,
                false);
        List<DrawnJoint.Note> notes = stencil.joint().notes();
        IntStream.range(0, notes.size())
                .forEach(i -> stencil.place(notes.get(i).at()).ifPresent(at -> note(at, i + 1)));
        library.stencils().objection(board.exact()).ifPresent(flaw -> {
            Color red = Color.web(String.format("#%06x", FaultMarks.ERROR));
            easel.dot(flaw.at(), 12, Color.TRANSPARENT, red);
            easel.caption(
                    new Point(easel.window().centre().x(), easel.window().maxY() - 16 * easel.pixel()),
                    LEVEL,
                    "▲ It " + flaw.reason() + ".",
                    FONT,
                    red);
        });
    }

    private void paint(Ring ring, Optional<Material> made, List<Runnable> membranes) {
        Region region = new Region(List.of(ring));
        made.ifPresentOrElse(
                material -> {
                    easel.fill(List.of(region), material.colour());
                    easel.stroke(Hatching.lines(region, material.hatch(), easel.scale()), Pen.HATCH);
                    Runnable outline = () -> easel.stroke(
                            List.of(ring.closed()),
                            material.hatch() == Hatch.MEMBRANE
                                    ? Pen.between(List.of(material.id()), library)
                                    : Pen.SEEN);
                    if (material.hatch() == Hatch.MEMBRANE) {
                        membranes.add(outline);
                    } else {
                        outline.run();
                    }
                },
                () -> {
                    easel.areas(List.of(region), easel.colour(Look.Role.PAPER));
                    easel.stroke(List.of(ring.closed()), Pen.NOTIONAL);
                });
    }

    private void arm(int arm) {
        Spoke spoke = stencil.spokes().get(arm);
        double cut = stencil.cuts().get(arm);
        double back = -stencil.reach() / 2;
        easel.lines(
                spoke.lines().stream()
                        .map(line -> List.of(
                                spoke.at(spoke.opening() ? 0 : back, line), spoke.at(cut + 22 * easel.pixel(), line)))
                        .toList(),
                easel.colour(Look.Role.AUTOMATIC).deriveColor(0, 1, 1, 0.35),
                1,
                true);
        String name = library.detail(stencil.joint().legs().get(arm).accepts().get(0))
                .orElseThrow()
                .name();
        easel.caption(
                spoke.at(
                        cut + 34 * easel.pixel(),
                        (spoke.profile().left().reach()
                                        - spoke.profile().right().reach())
                                / 2),
                spoke.direction().left(),
                (arm + 1) + ": " + name,
                FONT,
                easel.colour(Look.Role.AUTOMATIC));
        List<String> spaces = Arms.spacesAfter(stencil.joint().legs(), arm, library);
        if (!spaces.isEmpty()) {
            easel.caption(
                    spoke.at(cut - 40 * easel.pixel(), spoke.profile().left().reach() + 26 * easel.pixel()),
                    spoke.direction(),
                    library.detail(spaces.get(0)).orElseThrow().name(),
                    FONT,
                    easel.colour(Look.Role.TEXT));
        }
    }

    private void note(Point at, int number) {
        Point badge = at.plus(new Point(20, 20), easel.pixel());
        Color colour = easel.colour(Look.Role.PINNED);
        easel.lines(List.of(List.of(at, badge)), colour, 1.2, false);
        easel.dot(badge, 9, easel.colour(Look.Role.PAPER), colour);
        easel.caption(badge, LEVEL, Integer.toString(number), Font.font(11), colour);
    }
}
