package poche.views.building;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import poche.model.building.Mark;
import poche.model.building.Storey;
import poche.model.geometry.Motion;
import poche.model.geometry.Point;
import poche.model.sketch.Face;
import poche.model.sketch.Fragment;
import poche.model.sketch.Sketch;
import poche.views.document.Document;

/** Adds, copies, moves and deletes storeys, each as one undo step. */
public final class Storeys {
    private final Document document;

    public Storeys(Document document) {
        this.document = document;
    }

    /** Over the one that is shown, and as high. A copy has its walls, openings, items and rooms, but not their flats or what is pinned under and over them. */
    public void add(boolean copy) {
        List<Storey> storeys = new ArrayList<>(document.project().storeys());
        int place = document.storey() + 1;
        Sketch sketch = new Sketch(document.project().ids());
        if (copy) {
            sketch.edit(edit -> {
                new Fragment(document.sketch(), document.sketch().ids())
                        .paste(edit, Motion.shift(Point.ORIGIN, Point.ORIGIN));
                sketch.all(Face.class)
                        .forEach(face -> edit.replace(face.decked(null, null).grouped(null, face.zone())));
            });
        }
        String name = Stream.iterate(place, n -> n + 1)
                .map(n -> "Floor " + n)
                .filter(free -> storeys.stream().noneMatch(each -> each.name().equalsIgnoreCase(free)))
                .findFirst()
                .orElseThrow();
        List<Mark> items = document.marks().stream()
                .<Mark>flatMap(mark -> copy && mark instanceof Mark.Placed item
                        ? Stream.of(new Mark.Placed(
                                document.project().ids().fresh("m"), item.uses(), item.at(), item.degrees()))
                        : Stream.empty())
                .toList();
        storeys.add(
                place,
                new Storey(name, sketch)
                        .built(name, storeys.get(place - 1).height())
                        .marked(items));
        document.change(copy ? "Copy storey" : "Add storey", document.project().with(storeys));
        document.showStorey(place);
    }

    public boolean canMove(int by) {
        return document.storey() + by >= 0
                && document.storey() + by < document.project().storeys().size();
    }

    public void move(int by) {
        List<Storey> storeys = new ArrayList<>(document.project().storeys());
        Collections.swap(storeys, document.storey(), document.storey() + by);
        document.change("Move storey", document.project().with(storeys));
    }

    /** Sections cut the whole building, so those that were drawn on the storey pass to the lowest that is left. */
    public void delete() {
        List<Storey> storeys = new ArrayList<>(document.project().storeys());
        Stream<Mark> cuts = storeys.remove(document.storey()).marks().stream().filter(Mark.Cut.class::isInstance);
        storeys.set(
                0,
                storeys.get(0)
                        .marked(Stream.concat(storeys.get(0).marks().stream(), cuts)
                                .toList()));
        document.change("Delete storey", document.project().with(storeys));
    }
}
