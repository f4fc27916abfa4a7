package poche.views.tool;

import java.util.Comparator;
import poche.model.building.Furnishing;
import poche.model.building.Mark;
import poche.model.drawing.Room;
import poche.model.geometry.Curve;
import poche.model.geometry.Paths;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;
import poche.model.library.Item;

/** Finds where an item stands when its middle is wished at a point: with its back to a wall that is near, and in a corner that is. */
final class ItemPlace {
    private static final double PULL = 250;

    private ItemPlace() {}

    static Mark.Placed near(Point middle, boolean free, Mark.Placed like, Bench bench) {
        Item item = Furnishing.of(like, bench.document().library())
                .map(Furnishing::item)
                .orElse(null);
        double depth = item == null ? 0 : item.depth();
        Point back = middle.plus(like.placement().axis().left(), -depth / 2);
        Mark.Placed loose = new Mark.Placed(
                like.id(),
                like.uses(),
                new Point(Math.rint(back.x() / 10) * 10, Math.rint(back.y() / 10) * 10),
                like.degrees());
        if (free
                || item == null
                || item.symbol() == Item.Symbol.STAIR
                || item.zones().containsKey(Item.Side.BACK)) {
            return loose;
        }
        return bench.document().drawing().fibre(bench.sketch().faceAt(middle).id()).stream()
                .flatMap(room -> ((Room) room).region().rings().stream())
                .flatMap(ring -> Segment.along(Paths.straightened(ring.closed())).stream())
                .filter(side -> side.length() > item.width() / 2)
                .map(side -> Curve.line(side.from(), side.to()))
                .filter(face -> face.offset(middle) > 0 && face.distance(middle) < depth / 2 + PULL)
                .min(Comparator.comparingDouble(face -> face.distance(middle)
                        - PULL * face.tangent(0).dot(like.placement().axis())))
                .map(face -> new Mark.Placed(
                        like.id(),
                        like.uses(),
                        face.at(along(face, middle, item.width() / 2)).tidied(),
                        Math.rint(Math.toDegrees(face.tangent(0).angle()) * 1e6) / 1e6 + 0.0))
                .orElse(loose);
    }

    private static double along(Curve face, Point middle, double half) {
        double wished = Math.rint(face.along(middle) / 10) * 10;
        return wished < half + PULL / 2
                ? half
                : wished > face.length() - half - PULL / 2 ? face.length() - half : wished;
    }
}
