package poche.model.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import poche.model.geometry.Box;
import poche.model.geometry.BoxIndex;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;
import poche.model.geometry.Segment;

/** Collects what is written on a plan, and knows what ground is taken, so that labels do not collide. */
public final class Annotation {
    /** The size of figures and tags, and the gap kept round them, on paper. */
    static final double SMALL = 2.2;

    private static final double GAP = 0.25;

    private final double scale;
    private final Units units;
    private final BoxIndex<Ring> taken = new BoxIndex<>();
    private final Map<String, List<Consumer<Plotter>>> items = new LinkedHashMap<>();
    private final List<Ring> labels = new ArrayList<>();
    private Box bounds = Box.EMPTY;

    public Annotation(double scale, Units units) {
        this.scale = scale;
        this.units = units;
    }

    public Box bounds() {
        return bounds;
    }

    public void plot(Plotter plotter) {
        items.forEach((layer, all) -> {
            plotter.layer(layer);
            all.forEach(item -> item.accept(plotter));
        });
    }

    double scale() {
        return scale;
    }

    Units units() {
        return units;
    }

    /** The ground of each label so far. */
    List<Ring> labels() {
        return labels;
    }

    /** Keeps labels off a convex piece of ground. */
    void block(Ring ring) {
        taken.put(ring, ring.box());
        bounds = bounds.union(ring.box());
    }

    boolean isFree(Ring ring) {
        return taken.near(ring.box().grown(GAP * scale)).stream()
                .allMatch(other -> areApart(ring, other) || areApart(other, ring));
    }

    void add(String layer, Ring ground, Consumer<Plotter> item) {
        block(ground);
        labels.add(ground);
        add(layer, item);
    }

    void add(String layer, Consumer<Plotter> item) {
        items.computeIfAbsent(layer, key -> new ArrayList<>()).add(item);
    }

    /** Draws a line that breaks off for each label, those that are added later too. */
    void weave(String layer, Curve line, Pen pen) {
        add(layer, plotter -> {
            List<List<Point>> pieces = new ArrayList<>();
            double reached = 0;
            for (Segment gap : labels.stream()
                    .flatMap(label -> new Region(List.of(label)).slice(line.from(), line.tangent(0)).stream())
                    .sorted(Comparator.comparingDouble(gap -> line.along(gap.from())))
                    .toList()) {
                double stop = Math.min(line.length(), line.along(gap.from()) - GAP * scale);
                if (stop > reached) {
                    pieces.add(List.of(line.at(reached), line.at(stop)));
                }
                reached = Math.max(reached, line.along(gap.to()) + GAP * scale);
            }
            if (reached < line.length()) {
                pieces.add(List.of(line.at(reached), line.to()));
            }
            plotter.stroke(pieces, pen);
        });
    }

    void write(String layer, Lettering lettering) {
        add(layer, lettering.ring(scale), plotter -> plotter.text(lettering));
    }

    /** Dimensions the gaps between some points, along a line. A figure with no room steps aside. */
    void chain(List<Point> points, Point along, Point through) {
        Point direction = Lettering.readable(along);
        List<Point> stops = stops(points, direction);
        UnaryOperator<Point> foot = point -> through.plus(direction, direction.dot(point.minus(through)));
        for (Point stop : stops) {
            List<Point> extension = Dimension.extension(stop, foot.apply(stop), direction, scale);
            block(Ring.of(extension.get(0), extension.get(1)));
        }
        for (Segment gap : Segment.along(stops).stream()
                .sorted(Comparator.comparingDouble(
                        gap -> -direction.dot(gap.to().minus(gap.from()))))
                .toList()) {
            String text = units.figure(direction.dot(gap.to().minus(gap.from())));
            Point middle = foot.apply(gap.from().towards(gap.to(), 0.5));
            double aside = Lettering.width(text, SMALL) / 2 + 0.5;
            List<Lettering> tries = new ArrayList<>();
            for (double up : new double[] {1.5, -1.5, 2.6, -2.6, 5, -5, 7.4, -7.4}) {
                for (double shift : new double[] {0, 0.5, -0.5, 1, -1, 1.5, -1.5, 2.2, -2.2}) {
                    tries.add(new Lettering(
                            middle.plus(new Point(shift * aside, up).turned(direction), scale),
                            text,
                            SMALL,
                            direction,
                            true,
                            Pen.INK));
                }
            }
            Lettering figure = tries.stream()
                    .sorted(Comparator.comparingDouble(each -> each.at().distance(middle)
                            + (direction.cross(each.at().minus(middle)) < 0 ? 1.2 * scale : 0)))
                    .filter(each -> isFree(each.ring(scale)))
                    .findFirst()
                    .orElse(tries.get(0));
            add(
                    Layers.DIMENSIONS,
                    figure.ring(scale),
                    plotter -> plotter.dimension(new Dimension(gap.from(), gap.to(), direction, through, figure)));
        }
        if (stops.size() > 1) {
            block(Ring.of(foot.apply(stops.get(0)), foot.apply(stops.get(stops.size() - 1))));
        }
    }

    /** In order along a direction, with those that are less than a millimetre apart taken as one. */
    static List<Point> stops(List<Point> points, Point direction) {
        List<Point> stops = new ArrayList<>();
        points.stream()
                .sorted(Comparator.comparingDouble(direction::dot))
                .filter(point -> stops.isEmpty() || direction.dot(point.minus(stops.get(stops.size() - 1))) >= 1)
                .forEachOrdered(stops::add);
        return stops;
    }

    /** The first free place for a label of a size on paper: one of those wished for, or else the nearest round the first. */
    Point place(double width, double height, List<Point> wished) {
        Stream<Point> around = IntStream.range(16, 16 * 40)
                .mapToObj(i -> wished.get(0)
                        .plus(Point.unit(Math.PI * (i % 16) / 8 + Math.PI / 4), 2.0 * Math.floorDiv(i, 16) * scale));
        return Stream.concat(wished.stream(), around)
                .filter(centre -> isFree(ground(centre, width, height)))
                .findFirst()
                .orElse(wished.get(0));
    }

    Ring ground(Point centre, double width, double height) {
        return new Box(-width / 2, -height / 2, width / 2, height / 2).ring().map(corner -> centre.plus(corner, scale));
    }

    /** Whether a side of the first ring parts the two by the gap. */
    private boolean areApart(Ring ring, Ring other) {
        for (Segment side : Segment.along(ring.closed())) {
            if (side.length() > 0) {
                Point normal = side.to().minus(side.from()).normalised().left();
                DoubleSummaryStatistics own =
                        ring.points().stream().mapToDouble(normal::dot).summaryStatistics();
                DoubleSummaryStatistics others =
                        other.points().stream().mapToDouble(normal::dot).summaryStatistics();
                if (Math.max(own.getMin() - others.getMax(), others.getMin() - own.getMax()) > GAP * scale) {
                    return true;
                }
            }
        }
        return false;
    }
}
