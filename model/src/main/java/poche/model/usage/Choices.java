package poche.model.usage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import poche.model.library.DrawnJoint;
import poche.model.library.Library;
import poche.model.library.Slot;
import poche.model.sketch.Cell;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;
import poche.model.sketch.Opening;
import poche.model.sketch.Side;
import poche.model.sketch.Sketch;
import poche.model.sketch.Vertex;

/** Labels any cell, given the labels of the cells above it. */
record Choices(Sketch sketch, Library library, Function<String, Resolution> above) {
    Resolution label(Cell cell) {
        if (cell instanceof Face face) {
            return SpaceChoice.of(face, library);
        }
        if (cell instanceof Edge edge) {
            return wall(edge).label();
        }
        if (cell instanceof Opening opening) {
            return opening(opening).label();
        }
        return cell.slot() == Slot.COLUMN
                ? column((Vertex) cell).label()
                : joint((Vertex) cell).label();
    }

    /** The connection that the library would need to give a cell a detail. */
    String lack(Cell cell) {
        if (cell instanceof Face face) {
            return SpaceChoice.lack(face);
        }
        if (cell instanceof Edge edge) {
            return wall(edge).lack();
        }
        if (cell instanceof Opening opening) {
            return opening(opening).lack();
        }
        return cell.slot() == Slot.COLUMN
                ? column((Vertex) cell).lack()
                : joint((Vertex) cell).lack();
    }

    List<DrawnJoint.Leg> legs(Vertex vertex) {
        return new DrawnChoice(library, sketch, vertex, arms(vertex)).legs();
    }

    private WallChoice wall(Edge edge) {
        return new WallChoice(library, sketch.curve(edge.id()), sides(edge));
    }

    private OpeningChoice opening(Opening opening) {
        return new OpeningChoice(library, opening, sides(sketch.edge(opening.edge())), above.apply(opening.edge()));
    }

    private ColumnChoice column(Vertex vertex) {
        if (sketch.star(vertex.id()).isEmpty()) {
            String face = sketch.faceAt(vertex.at()).id();
            return new ColumnChoice(library, vertex, Map.of(face, above.apply(face)));
        }
        return new ColumnChoice(library, vertex, arms(vertex));
    }

    private JointChoice joint(Vertex vertex) {
        Map<String, Resolution> arms = arms(vertex);
        return new JointChoice(
                library, vertex, arms, () -> sharpest(vertex), new DrawnChoice(library, sketch, vertex, arms));
    }

    private double sharpest(Vertex vertex) {
        List<Side> star = sketch.star(vertex.id());
        double sharpest = 360;
        for (int i = 0; i < star.size() && star.size() > 1; i++) {
            double turn = sketch.curve(star.get(i))
                    .tangent(0)
                    .angleTo(sketch.curve(star.get((i + 1) % star.size())).tangent(0));
            sharpest = Math.min(sharpest, Math.toDegrees(Math.abs(turn)));
        }
        return sharpest;
    }

    private Map<String, Resolution> arms(Vertex vertex) {
        Map<String, Resolution> arms = new LinkedHashMap<>();
        for (Side side : sketch.star(vertex.id())) {
            Resolution arm = above.apply(side.edge());
            if (arm.detail() != null) {
                arms.put(side.edge(), arm);
            }
        }
        return arms;
    }

    private Sides sides(Edge edge) {
        return new Sides(
                edge,
                above.apply(edge.left()).detail(),
                above.apply(edge.right()).detail());
    }
}
