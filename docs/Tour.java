import java.util.List;
import java.util.Map;
import poche.model.topology.Complex;
import poche.model.topology.Constructions;
import poche.model.topology.FiniteSpace;
import poche.model.topology.GMap;
import poche.model.topology.Homeomorphism;
import poche.model.topology.SpaceMap;

/** A tour of poche.model.topology, whose output is in topology.md. */
class Tour {
    public static void main(String[] arguments) {
        Complex<String> edge = Complex.<String>builder()
                .cell("a", 0)
                .cell("b", 0)
                .cell("e", 1)
                .row("e", "a", -1)
                .row("e", "b", 1)
                .build();
        var cube = edge.times(edge).times(edge);
        System.out.println("cells of the cube: " + cube.cells().size());
        System.out.println("its Betti numbers: " + cube.bettiNumbers());

        FiniteSpace<String> line = edge.space();
        SpaceMap<String, String> torn = SpaceMap.of(line, line, Map.of("a", "a", "b", "b", "e", "a")::get);
        System.out.println("a map tears at: " + torn.discontinuities());
        SpaceMap<String, String> looped = Constructions.quotient(line, cell -> cell.equals("b") ? "a" : cell);
        System.out.println("continuous, monotone: " + List.of(looped.isContinuous(), looped.isMonotone()));

        var map = GMap.of(cube.space());
        System.out.println("darts of the cube: " + map.darts().size());
        System.out.println("the same space again: " + Homeomorphism.between(cube.space(), map.space()).isPresent());
        try {
            GMap.of(Constructions.sum(line, cube.space()).space());
        } catch (IllegalArgumentException refused) {
            System.out.println("refused: " + refused.getMessage());
        }
    }
}
