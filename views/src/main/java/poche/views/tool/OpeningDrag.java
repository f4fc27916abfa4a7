package poche.views.tool;

import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.sketch.Edge;
import poche.model.sketch.Opening;
import poche.views.snap.Picker;
import poche.views.viewport.Easel;
import poche.views.viewport.Gauge;
import poche.views.viewport.Pointer;

/** Slides an opening along its wall, or on to another. */
final class OpeningDrag implements Drag {
    private final Bench bench;
    private final Opening original;
    private final double grip;
    private Opening opening;

    OpeningDrag(Bench bench, Opening opening, Point grabbed) {
        this.bench = bench;
        this.original = opening;
        this.opening = opening;
        this.grip = bench.sketch().curve(opening.edge()).along(grabbed) - opening.at();
    }

    @Override
    public String prompt() {
        return "Let go to put it down, or type its distance from the nearer end and press Enter. Esc gives up.";
    }

    @Override
    public void move(Pointer pointer) {
        String edge = Picker.edgeAt(pointer, bench.document(), Picker.REACH)
                .map(Edge::id)
                .orElse(opening.edge());
        Curve curve = bench.sketch().curve(edge);
        double along = curve.along(pointer.at());
        boolean sameWay = edge.equals(original.edge())
                || curve.tangent(along)
                                .dot(bench.sketch().curve(original.edge()).tangent(original.at()))
                        > -0.5;
        opening = OpeningPlace.near(
                original.placed(edge, 0).hung(original.opensLeft() == sameWay, original.leftHand()),
                along - (sameWay ? grip : -grip),
                pointer,
                bench);
        bench.document().preview(edit -> edit.replace(opening));
    }

    @Override
    public void drop() {
        bench.document().edit("Slide " + opening.slot().noun(), edit -> edit.replace(opening));
    }

    @Override
    public void paint(Easel easel) {
        Gauge.opening(easel, bench.sketch().curve(opening.edge()), opening);
    }
}
