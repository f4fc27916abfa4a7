package poche.model.building;

import java.util.Optional;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Curve;
import poche.model.geometry.Motion;
import poche.model.geometry.Placement;
import poche.model.geometry.Point;
import poche.model.library.Item;
import poche.model.library.Library;

/** Something that the drafter puts on a plan, and that is no cell of the sketch. */
public sealed interface Mark {
    String id();

    /** The mark moved by a vector, as far as it can be. */
    Mark moved(Point by, WorkingDrawing drawing);

    /** Text, from its first line's left end. */
    record Note(String id, Point at, String text) implements Mark {
        @Override
        public Note moved(Point by, WorkingDrawing drawing) {
            return new Note(id, at.plus(by), text);
        }
    }

    /** A chain of dimensions through whatever walls and rooms lie on a line. */
    record Chain(String id, Point from, Point to) implements Mark {
        @Override
        public Chain moved(Point by, WorkingDrawing drawing) {
            return new Chain(id, from.plus(by), to.plus(by));
        }
    }

    /** The line of a section through the whole building, which looks to the line's left. */
    record Cut(String id, Point from, Point to) implements Mark {
        @Override
        public Cut moved(Point by, WorkingDrawing drawing) {
            return new Cut(id, from.plus(by), to.plus(by));
        }
    }

    /** An item of the library, with the middle of its back at a point. */
    record Placed(String id, String uses, Point at, double degrees) implements Mark {
        public Placement placement() {
            return new Placement(at, Point.unit(Math.toRadians(degrees)));
        }

        /** Turned about its middle. */
        public Placed turned(double by, Library library) {
            Point middle = Furnishing.of(this, library).map(Furnishing::centre).orElse(at);
            return new Placed(id, uses, Motion.turn(middle, Math.toRadians(by)).apply(at), (degrees + by) % 360);
        }

        /** A mirror image keeps its own left and right. */
        public Placed moved(Motion motion) {
            return new Placed(id, uses, motion.apply(at), (motion.degrees(degrees + 90) + 270) % 360);
        }

        public Placed using(String item) {
            return new Placed(id, item, at, degrees);
        }

        @Override
        public Placed moved(Point by, WorkingDrawing drawing) {
            return new Placed(id, uses, at.plus(by), degrees);
        }
    }

    /** Says that an item or an opening does without its use zone on one side, as a refinement left it. It is not drawn. */
    record NoZone(String id, String element, Item.Side side) implements Mark {
        @Override
        public NoZone moved(Point by, WorkingDrawing drawing) {
            return this;
        }
    }

    /**
     * The distance between two cells. Between parallel walls it is measured square to them.
     *
     * @param offset how far to the left of the measured line the dimension stands
     */
    record Distance(String id, Tie from, Tie to, double offset) implements Mark {
        /** Empty while a cell is gone, or the two coincide. */
        public Optional<Curve> measured(WorkingDrawing drawing) {
            return from.place(drawing)
                    .flatMap(start -> to.place(drawing)
                            .map(end -> {
                                Optional<Point> along = to.direction(drawing.sketch())
                                        .filter(wall -> from.direction(drawing.sketch())
                                                .map(other -> Math.abs(wall.cross(other)) < 1e-6)
                                                .orElse(true))
                                        .filter(wall -> Math.abs(wall.cross(end.minus(start))) > 1);
                                return along.map(wall -> end.plus(wall, wall.dot(start.minus(end))))
                                        .orElse(end);
                            })
                            .filter(end -> end.distance(start) > 1)
                            .map(end -> Curve.line(start, end)));
        }

        @Override
        public Distance moved(Point by, WorkingDrawing drawing) {
            return new Distance(
                    id,
                    from,
                    to,
                    offset
                            + measured(drawing)
                                    .map(line -> Math.rint(line.tangent(0).cross(by)))
                                    .orElse(0.0));
        }
    }
}
