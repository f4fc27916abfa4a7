package poche.model.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import poche.model.Doodle;
import poche.model.Draft;
import poche.model.Drawn;
import poche.model.Soundness;
import poche.model.Walls;
import poche.model.drawing.Element;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Point;
import poche.model.library.joint.Anchoring;
import poche.model.library.joint.Drafting;
import poche.model.library.joint.Relayering;
import poche.model.library.joint.Stencil;
import poche.model.sketch.Ids;
import poche.model.sketch.Sketch;
import poche.model.usage.Finding;
import poche.model.usage.LibraryCheck;

class DrawnJointsTest {
    private static final Library BASE = Walls.LIBRARY;
    private static final DrawnJoint BARE =
            derived(new DrawnJoint.Leg("cavity", false, 0), new DrawnJoint.Leg("cavity", true, 90));

    /** A stud of 50 by 175 in the first arm's core, next to the corner. */
    private static final DrawnJoint STUD = rectangle(BARE, "timber", 87.5, -87.5, 137.5, 87.5);

    private static final Library LIBRARY = BASE.with(STUD);

    @Property(seed = "5", tries = 60, shrinking = ShrinkingMode.OFF)
    void aJointStartsAsTheDerivedOneForAnyArms(@ForAll long seed) {
        Random random = new Random(seed);
        List<DrawnJoint.Leg> legs = new ArrayList<>();
        Draft draft = Draft.plan();
        for (double angle = 0;
                angle < 320 && legs.size() <= Math.floorMod(seed, 4);
                angle += List.of(45, 60, 90, 90, 110, 135, 180).get(random.nextInt(7))) {
            String wall = legs.isEmpty() ? "fire" : Walls.FREE.get(random.nextInt(Walls.FREE.size()));
            legs.add(new DrawnJoint.Leg(wall, false, angle));
            draft.arm(angle, 6000, wall);
        }
        Drawn plain = draft.draw();
        Drawn drawn = draft.in(BASE.with(derived(legs.toArray(DrawnJoint.Leg[]::new))))
                .draw();
        assertThat(drawn.drawing().joints())
                .as("%s", legs)
                .anyMatch(joint -> joint.stencil().isPresent());
        BASE.materials()
                .forEach(material ->
                        assertThat(drawn.area(material.id())).isCloseTo(plain.area(material.id()), within(2.0)));
    }

    @Test
    void aCornerAppliesTurnedAndAtOtherAnglesAndFallsBackElsewhere() {
        // Corners of 90°, 90°, 110° and 70°; and of an L's six, the inner one is derived.
        Draft.plan()
                .in(LIBRARY)
                .loop(null, 0, 0, 6000, 0, 6000 - 4000 / Math.tan(Math.toRadians(70)), 4000, 0, 4000)
                .inEveryPose(drawn -> assertThat(drawn.area("timber")).isCloseTo(4 * 50 * 175, within(1.0)));
        Draft.plan()
                .in(LIBRARY)
                .loop(null, 0, 0, 6000, 0, 6000, 3000, 3000, 3000, 3000, 6000, 0, 6000)
                .inEveryPose(drawn -> {
                    assertThat(drawn.piecesOf("timber")).isEqualTo(5);
                    assertThat(drawn.rules()).isEmpty();
                });
    }

    @Test
    void theMirrorImageIsTriedToo() {
        DrawnJoint unequal = rectangle(
                derived(new DrawnJoint.Leg("fire", false, 0), new DrawnJoint.Leg("lined", false, 90)),
                "timber",
                400,
                0,
                450,
                150);

        Drawn drawn = Draft.plan()
                .in(BASE.with(unequal))
                .wall(0, 0, 3000, 0, "fire")
                .wall(0, 0, 0, 3000, "lined")
                .wall(3000, 3000, 3000, 0, "lined")
                .draw();
        assertThat(List.of(drawn.at(425, 75), drawn.at(2575, 75), drawn.at(2575, -75)))
                .containsExactly("timber", "timber", "concrete");
    }

    @Test
    void aPinnedJointOutsideItsRangeIsAMisfit() {
        Library limited = BASE.with(
                STUD.withLegs(List.of(STUD.legs().get(0), STUD.legs().get(1).limited(80, 120))));
        Drawn drawn = Draft.plan()
                .in(limited)
                .loop(null, 0, 0, 6000, 0, 4000, 4000)
                .joint(0, 0, "drawn")
                .draw();
        assertThat(drawn.rules()).containsExactly("misfit");
        assertThat(drawn.drawing().findings().get(0).message()).contains("good from 80° to 120°", "45.0°");
    }

    @Test
    void aPinnedJointWithOtherArmsIsAMismatchOrDiscontinuous() {
        Draft.plan()
                .in(LIBRARY)
                .box(6000, 4000)
                .wall(3000, 0, 3000, 4000)
                .joint(3000, 0, "drawn")
                .inEveryPose(drawn -> assertThat(drawn.rules()).containsExactly("discontinuous"));
        Draft.plan()
                .in(LIBRARY)
                .loop(null, 0, 0, 6000, 0, 6000, 3000, 3000, 3000, 3000, 6000, 0, 6000)
                .joint(3000, 3000, "drawn")
                .inEveryPose(drawn ->
                        assertThat(drawn.drawing().findings()).singleElement().matches(Finding::isError));
    }

    @Test
    void aJointFollowsItsWallsLayersAsTheyAreThickenedSwappedAddedAndRemoved() {
        Wall cavity = (Wall) BASE.detail("cavity").orElseThrow();
        List<Layer> layers = new ArrayList<>(cavity.layers());
        layers.set(1, layers.get(1).sized(240).of("lime", null));
        Map<Library, Integer> cores = new LinkedHashMap<>();
        cores.put(new Relayering(LIBRARY, cavity).replace(layers), 240);
        IntStream.rangeClosed(0, 4)
                .forEach(i ->
                        cores.put(new Relayering(LIBRARY, cavity).insert(i, new Layer("foil", 5, 10, false)), 175));
        IntStream.of(0, 2, 3).forEach(i -> cores.put(new Relayering(LIBRARY, cavity).remove(i), 175));
        cores.forEach((library, core) -> {
            assertThat(LibraryCheck.findings(library)).isEmpty();
            assertThat(Draft.plan().in(library).box(6000, 4000).draw().area("timber"))
                    .isGreaterThanOrEqualTo(4 * 50 * core - 1.0)
                    .isLessThan(4 * 50 * (core + 6.0));
        });
    }

    @Test
    void aRegionThatIsCutStaysValidAtOtherAngles() {
        DrawnJoint cut = new Drafting(BASE.stencils().drawn(BARE))
                .cut(new Point(-87.5, -87.5), new Point(87.5, 87.5))
                .orElseThrow();
        assertThat(cut.areas()).hasSize(BARE.areas().size() + 1);
        DrawnJoint square = new Drafting(BASE.stencils().drawn(BARE).lengthened(100))
                .cut(new Point(150, -50), new Point(150, 50))
                .orElseThrow();
        assertThat(BASE.stencils().range(square, 1).most()).isGreaterThan(150);
    }

    @Test
    void eachRuleOfASoundModelIsChecked() {
        assertThat(complaint(BARE.withAreas(List.of()))).startsWith("no-detail");
        assertThat(complaint(new Drafting(BASE.stencils().drawn(BARE)).paint(0, "glass")))
                .startsWith("port-mismatch");
        assertThat(complaint(rectangle(BARE, null, -20, -20, 20, 20))).contains("∂∂ ≠ 0");
        assertThat(complaint(rectangle(BARE, "timber", -600, -600, -500, -500))).contains("not monotone");
        assertThat(complaint(derived(new DrawnJoint.Leg("cavity", false, 0), new DrawnJoint.Leg("cavity", false, 90))))
                .contains("no space that can lie between arms 1 and 2");
    }

    @Test
    void aDrawnJambGivesWayToTheDerivedOneWhereItHasNoRoom() {
        DrawnJoint jamb = rectangle(
                derived(new DrawnJoint.Leg("inner", false, 0), new DrawnJoint.Leg("partition", true, 180)),
                "glass",
                -40,
                65,
                20,
                80);
        Library library = BASE.with(jamb);
        Draft room = Draft.plan()
                .in(library)
                .box(6000, 4000)
                .wall(0, 2000, 6000, 2000)
                .door(3000, 2000);
        room.inEveryPose(drawn -> assertThat(drawn.piecesOf("glass")).isEqualTo(2));
        room.door(580, 2000)
                .wall(3300, 2100, 3700, 2100, "sheet")
                .wall(3300, 1900, 3700, 1900, "sheet")
                .inEveryPose(drawn -> {
                    assertThat(drawn.drawing().joints().stream()
                                    .filter(joint -> joint.stencil().isPresent()))
                            .hasSize(2);
                    assertThat(drawn.rules()).isEmpty();
                });
    }

    @Property(seed = "6", tries = 20, shrinking = ShrinkingMode.OFF)
    void withDrawnJointsAnEditedDrawingIsSoundAndEqualsARebuild(@ForAll long seed) {
        Library library = LIBRARY.with(References.named(
                        rectangle(derived(new DrawnJoint.Leg("garden", false, 0)), "timber", -40, -160, 200, 160),
                        "end",
                        ""))
                .with(References.named(
                        rectangle(
                                derived(
                                        new DrawnJoint.Leg("garden", false, 0),
                                        new DrawnJoint.Leg("garden", false, 90)),
                                "timber",
                                120,
                                -150,
                                200,
                                0),
                        "bend",
                        ""))
                .with(References.named(
                        rectangle(
                                derived(new DrawnJoint.Leg("light", false, 0), new DrawnJoint.Leg("garden", true, 180)),
                                "foil",
                                -60,
                                119.5,
                                0,
                                140),
                        "jamb",
                        ""));
        Sketch sketch = new Sketch(new Ids());
        Doodle doodle = new Doodle(seed, sketch);
        WorkingDrawing live = WorkingDrawing.of(sketch, library);
        for (int step = 0; step < 16; step++) {
            live.update(doodle.edit().cells());
            WorkingDrawing rebuilt = WorkingDrawing.of(sketch, library);
            assertThat(live.findings()).isEqualTo(rebuilt.findings());
            assertThat(live.elements().stream().map(Element::pieces))
                    .containsExactlyElementsOf(
                            rebuilt.elements().stream().map(Element::pieces).toList());
        }
        Soundness.check(live);
    }

    private static String complaint(DrawnJoint joint) {
        Finding finding = LibraryCheck.findings(BASE.with(joint)).get(0);
        return finding.rule().key() + " " + finding.message();
    }

    private static DrawnJoint derived(DrawnJoint.Leg... legs) {
        return Drafting.derived(new DrawnJoint("drawn", "Drawn", List.of(legs), List.of(), List.of(), false), BASE);
    }

    private static DrawnJoint rectangle(DrawnJoint joint, String material, double x1, double y1, double x2, double y2) {
        Stencil stencil = BASE.stencils().drawn(joint);
        return new Drafting(stencil)
                .draw(Anchoring.exact(stencil).rectangle(new Point(x1, y1), new Point(x2, y2)), material)
                .orElseThrow();
    }
}
