package poche.model.building;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import poche.model.format.project.Libraries;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.geometry.Ring;
import poche.model.geometry.Segment;
import poche.model.library.Library;
import poche.model.sketch.Edit;
import poche.model.sketch.Face;
import poche.model.sketch.Ids;
import poche.model.sketch.Sketch;
import poche.model.sketch.WallLabel;

/** Storeys written down in a test, 3 m high, with the default library. */
final class Stack {
    private final Ids ids = new Ids();
    private final List<Storey> storeys = new ArrayList<>();
    private Library library = Libraries.standard();

    Stack in(Library other) {
        library = other;
        return this;
    }

    Stack box(double x1, double y1, double x2, double y2) {
        return storey(edit -> loop(edit, null, new Box(x1, y1, x2, y2).ring()));
    }

    Stack storey(Consumer<Edit> steps) {
        Sketch sketch = new Sketch(ids);
        sketch.edit(steps);
        storeys.add(new Storey("", sketch).built("Storey " + storeys.size(), 3000));
        return this;
    }

    /** Changes the room at a point of the last storey. */
    Stack room(double x, double y, UnaryOperator<Face> change) {
        Sketch sketch = storeys.get(storeys.size() - 1).sketch();
        sketch.edit(edit -> edit.replace(change.apply(sketch.faceAt(new Point(x, y)))));
        return this;
    }

    Building build() {
        return new Building(new Project(library, storeys, ids).plans());
    }

    static void loop(Edit edit, String uses, Ring ring) {
        Segment.along(ring.closed()).forEach(side -> edit.wall(side.from(), side.to(), 0, new WallLabel(uses, null)));
    }
}
