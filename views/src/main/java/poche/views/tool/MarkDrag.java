package poche.views.tool;

import java.util.List;
import poche.model.building.Furnishing;
import poche.model.building.Mark;
import poche.model.geometry.Point;
import poche.views.viewport.Easel;
import poche.views.viewport.Pointer;

/** Moves a note, an item or a line. */
final class MarkDrag implements Drag {
    private final Bench bench;
    private final Mark mark;
    private final Point from;
    private Mark moved;

    MarkDrag(Bench bench, Mark mark, Point from) {
        this.bench = bench;
        this.mark = mark;
        this.from = from;
        moved = mark;
    }

    @Override
    public String prompt() {
        return "Let go where it is to stand.";
    }

    @Override
    public void move(Pointer pointer) {
        Point by = pointer.at().minus(from);
        moved = Furnishing.of(mark, bench.document().library())
                .<Mark>map(item -> ItemPlace.near(item.centre().plus(by), pointer.free(), item.mark(), bench))
                .orElseGet(() -> mark.moved(
                        new Point(Math.rint(by.x()), Math.rint(by.y())),
                        bench.document().drawing()));
    }

    @Override
    public void drop() {
        bench.document().putMark("Move", moved);
    }

    @Override
    public void paint(Easel easel) {
        easel.marks(List.of(moved), moved instanceof Mark.Cut cut ? List.of(cut) : List.of(), bench.document());
    }
}
