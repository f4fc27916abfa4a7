package poche.model.building;

import java.util.List;
import poche.model.geometry.Box;
import poche.model.geometry.BoxIndex;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.sketch.EditException;

/**
 * A drawing or a picture to trace over. It is kept in the project, and is on no sheet.
 *
 * @param origin where the content's own origin is on the plan
 * @param scale millimetres to one of the content's units
 */
public record Underlay(String name, Content content, Point origin, double scale) {
    public static final double LEAST_SCALE = 1e-6;
    public static final double MOST_SCALE = 1e6;

    /** What is shown. */
    public sealed interface Content {
        Box box();
    }

    /** A PNG or a JPEG in Base64. Its unit is the pixel, from its lower left corner. */
    public record Picture(String data, int width, int height) implements Content {
        @Override
        public Box box() {
            return new Box(0, 0, width, height);
        }
    }

    /** One line of a drawing's text, from the start of its baseline. */
    public record Words(Point at, String text, double height, double degrees) {}

    /** A drawing's lines and text. */
    public static final class Lines implements Content {
        private final List<Curve> curves;
        private final List<Words> words;
        private final BoxIndex<Curve> index = new BoxIndex<>();

        public Lines(List<Curve> curves, List<Words> words) {
            this.curves = List.copyOf(curves);
            this.words = List.copyOf(words);
            curves.forEach(curve -> index.put(curve, curve.box()));
        }

        public List<Curve> curves() {
            return curves;
        }

        public List<Words> words() {
            return words;
        }

        @Override
        public Box box() {
            return index.bounds();
        }
    }

    public Point onPlan(Point own) {
        return origin.plus(own, scale);
    }

    public Box box() {
        return content.box().isEmpty()
                ? Box.EMPTY
                : content.box().ring().map(this::onPlan).box();
    }

    /** The lines that may meet a box, on the plan. */
    public List<Curve> curves(Box box) {
        return content instanceof Lines lines
                ? lines
                        .index
                        .near(box.ring()
                                .map(point -> point.minus(origin).times(1 / scale))
                                .box())
                        .stream()
                        .map(curve -> new Curve(onPlan(curve.from()), onPlan(curve.to()), curve.bulge()))
                        .toList()
                : List.of();
    }

    /** Magnified about a point of the plan. */
    public Underlay scaled(Point about, double factor) {
        if (!(scale * factor >= LEAST_SCALE && scale * factor <= MOST_SCALE)) {
            throw new EditException("That would make the underlay too large or too small.");
        }
        return new Underlay(name, content, about.towards(origin, factor), scale * factor);
    }

    public Underlay moved(Point by) {
        return new Underlay(name, content, origin.plus(by), scale);
    }
}
