package poche.model.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import poche.model.Draft;
import poche.model.Soundness;
import poche.model.Walls;
import poche.model.building.Impact;
import poche.model.building.Plan;
import poche.model.building.Project;
import poche.model.building.Specimen;
import poche.model.drawing.WorkingDrawing;
import poche.model.format.project.Libraries;
import poche.model.topology.SpaceMap;
import poche.model.usage.LibraryCheck;

class SampleLibrariesTest {
    @ParameterizedTest
    @ValueSource(strings = {"masonry", "timber-frame", "concrete", "textbook"})
    void aSampleIsSoundAndItsExampleHasNoFindings(String name) {
        Library library = Libraries.bundled(name).orElseThrow();
        Project example = Libraries.example(name);
        assertThat(LibraryCheck.findings(library)).isEmpty();
        assertThat(example.library().details()).isEqualTo(library.details());
        for (Plan plan : example.plans()) {
            Soundness.check(plan.drawing());
            assertThat(plan.drawing().findings()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"masonry", "timber-frame", "concrete"})
    void eachDrawnJointIsSoundInUse(String name) {
        Library library = Libraries.bundled(name).orElseThrow();
        assertThat(library.joints()).hasSizeGreaterThanOrEqualTo(6);
        for (DrawnJoint joint : library.joints()) {
            WorkingDrawing drawing = Specimen.of(joint, library).drawing();
            Soundness.check(drawing);
            assertThat(drawing.joints())
                    .as(joint.id())
                    .anyMatch(
                            each -> each.stencil().isPresent() && each.family().equals(joint.id()));
        }
    }

    @Test
    void theIndexSpaceIsTheFinalTopologyOfAMonotoneMap() {
        Library library = Libraries.bundled("timber-frame").orElseThrow();
        SpaceMap<DetailCell, String> belongsTo = library.index().belongsTo();
        for (String cell : belongsTo.range().points()) {
            for (String boundary : belongsTo.range().points()) {
                assertThat(library.index().relates(cell, boundary))
                        .isEqualTo(belongsTo.range().relates(cell, boundary));
            }
        }
        assertThat(Libraries.bundled("textbook")
                        .orElseThrow()
                        .index()
                        .belongsTo()
                        .isMonotone())
                .isTrue();
    }

    @Test
    void theVapourBarrierIsUnbrokenAtCornersAndTeesOfAnyAngle() {
        Draft.plan()
                .in(Libraries.bundled("timber-frame").orElseThrow())
                .loop(null, 0, 0, 6000, 0, 7000, 3000, 4000, 3000, 4000, 5000, 0, 5000)
                .wall(2000, 0, 2000, 5000)
                .wall(3000, 0, 4000, 3000)
                .inEveryPose(
                        drawn -> assertThat(drawn.piecesOf("vapour-barrier")).isEqualTo(1));
    }

    /** 0.13 + 0.015/0.57 + 0.175/0.51 + 0.12/0.035 + 0.115/0.77 + 0.04 = 4.1174. */
    @Test
    void aUValueIsOneOverTheSumOfResistances() {
        Library masonry = Libraries.standard();
        assertThat(UValue.of((Wall) masonry.detail("cavity").orElseThrow(), masonry)
                        .orElseThrow())
                .isCloseTo(1 / 4.1174, within(1e-4));
    }

    /** Between studs R = 4.26 and through them 1.337, so the upper limit is 3.208; the lower is 0.26 + 0.14/0.04925 = 3.103. */
    @Test
    void studsAreAveragedAndAVentilatedCavityEndsTheWall() {
        Library timber = Libraries.bundled("timber-frame").orElseThrow();
        Wall wall = new Wall(
                "w",
                "",
                List.of(
                        new Layer("larch", 22, 1, false),
                        new Layer("vent", 38, 1, false),
                        new Layer("breather", 0.4, 1, false),
                        new Layer("wool", 140, 1, true, new Layer.Studs("timber", 15))),
                List.of("open-air"),
                List.of("room"));
        assertThat(UValue.of(wall, timber).orElseThrow()).isCloseTo(2 / (3.208 + 3.103), within(2e-4));
        assertThat(UValue.of(Walls.LIBRARY.walls().get(0), Walls.LIBRARY)).isEmpty();
    }

    @Test
    void aDetailIsTakenWithAllThatItNeeds() {
        Library taken = Borrowing.take(
                Libraries.standard(), Libraries.bundled("timber-frame").orElseThrow(), List.of("corner"));
        assertThat(taken.details())
                .extracting(Detail::id)
                .contains("corner", "clad", "framed", "cavity")
                .doesNotContain("racking");
        assertThat(taken.material("larch")).isPresent();
        assertThat(LibraryCheck.findings(taken)).isEmpty();
    }

    @Test
    void anUpdateKeepsTheProjectsOwnWallsJoinedAndSaysWhatItBreaks() {
        Library standard = Libraries.standard();
        Wall partition = (Wall) standard.detail("partition").orElseThrow();
        Library own = standard.with(References.named(partition, "mine", "Mine"))
                .with(Borrowing.accepting(standard.rules().get(0), List.of("mine")));
        Library newer = standard.with(new Wall(
                "bearing",
                "Bearing",
                ((Wall) standard.detail("bearing").orElseThrow()).layers(),
                List.of("garage"),
                List.of("garage")));
        assertThat(Borrowing.update(own, newer).rules().get(0).accepts()).contains("mine");
        Impact impact = Impact.of(Libraries.example("masonry"), Borrowing.update(standard, newer), false);
        assertThat(impact.changes()).containsExactly("Changes the wall \"Bearing\"");
        assertThat(impact.errors()).first().asString().contains("places: \"Bearing\" cannot face \"Room\"");
    }
}
