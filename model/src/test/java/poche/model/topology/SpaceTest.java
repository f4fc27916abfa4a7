package poche.model.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static poche.model.topology.Shapes.space;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SpaceTest {
    @Test
    void aDiscontinuousMapNamesTheOffendingPairs() {
        var map = SpaceMap.of(space("eab"), space("Wx y"), Map.of("e", "W", "a", "x", "b", "y")::get);
        assertThat(map.discontinuities()).containsExactly(new Incidence<>("e", "b"));
        assertThatThrownBy(() -> Constructions.fibreProduct(map, map)).hasMessageContaining("discontinuous");
    }

    @Test
    void foldingAnEdgesEndsTogetherIsContinuousButNotMonotone() {
        var fold = Constructions.quotient(space("eab"), point -> point.equals("e") ? "e" : "v");
        assertThat(fold.isContinuous()).isTrue();
        assertThat(fold.isMonotone()).isFalse();
        assertThat(Constructions.quotient(space("eab"), point -> point.equals("b") ? "b" : "e")
                        .isMonotone())
                .isTrue();
    }

    /** "Continuous functions", §7.2: the line b leaves the face B and comes back, so their overlay is one such edge. */
    @Test
    void anOverlayCanHaveAnEdgeWithAHoleAndFourVertices() {
        Set<String> meeting =
                Set.of("AC", "Ac", "aC", "ac", "BC", "Bc", "Bb", "Bx", "eC", "eb", "fC", "fb", "gC", "gb");
        var overlay = Constructions.thetaJoin(space("Aa Baefg"), space("Ccb cx bx"), (p, q) -> meeting.contains(p + q));
        var edge = new Pair<>("B", "b");
        assertThat(overlay.space().boundary(edge).stream().map(pair -> pair.left() + pair.right()))
                .containsExactlyInAnyOrder("Bx", "eb", "fb", "gb");
        assertThat(overlay.space().dimension(edge)).isEqualTo(1);
        assertThat(overlay.space().dimension(new Pair<>("e", "b"))).isZero();
        assertThat(overlay.space().dimension()).isEqualTo(2);
    }

    @Test
    void aFibreProductOfLargeSpacesDoesNotBuildTheirProduct() {
        FiniteSpace<Integer> line = Shapes.path(20_000).space();
        var identity = SpaceMap.of(line, line, point -> point);
        var diagonal = Constructions.fibreProduct(identity, identity).space();
        assertThat(diagonal.points()).hasSize(40_001);
        assertThat(diagonal.incidences()).hasSize(40_000);
    }

    @Test
    void aPointThatIsNotInTheSpaceIsRefused() {
        assertThatThrownBy(() -> space("eab").closure(List.of("z"))).hasMessage("z is not a point of the space");
    }
}
