package poche.model.sheet;

import java.util.ArrayList;
import java.util.List;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;
import poche.model.geometry.Segment;
import poche.model.library.Hatch;

/** Turns a hatch into lines. They are laid out from the plan's origin, so they run on from one cell into the next. */
public final class Hatching {
    /** Parallel lines, in paper millimetres. They are solid if the dash is as long as its period. */
    public record Family(double degrees, double spacing, double shift, double dash, double period) {
        Family(double degrees, double spacing, double shift) {
            this(degrees, spacing, shift, 1, 1);
        }
    }

    private Hatching() {}

    public static List<List<Point>> lines(Region region, Hatch hatch, double scale) {
        List<List<Point>> lines = new ArrayList<>();
        families(hatch).forEach(family -> addLines(region, family, scale, lines));
        return lines;
    }

    public static List<Family> families(Hatch hatch) {
        return switch (hatch) {
            case GRAIN -> List.of(new Family(20, 0.9, 0, 2.4, 3));
            case NONE, MEMBRANE -> List.of();
            case DIAGONAL -> List.of(new Family(45, 1.6, 0));
            case DOUBLE -> List.of(new Family(135, 1.8, 0), new Family(135, 1.8, 0.5));
            case CROSS -> List.of(new Family(45, 1.8, 0), new Family(135, 1.8, 0));
            case DASHED -> List.of(new Family(45, 2.4, 0), new Family(45, 2.4, 1.2, 1.2, 2));
            case DOTS -> List.of(new Family(30, 0.8, 0, 0.12, 0.92));
            case INSULATION -> List.of(new Family(60, 1.1, 0), new Family(120, 1.1, 0));
        };
    }

    private static void addLines(Region region, Family family, double scale, List<List<Point>> lines) {
        Point along = Point.unit(Math.toRadians(family.degrees()));
        Point near = region.rings().get(0).points().get(0);
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (Ring ring : region.rings()) {
            for (Point point : ring.points()) {
                low = Math.min(low, along.cross(point) / scale - family.shift());
                high = Math.max(high, along.cross(point) / scale - family.shift());
            }
        }
        for (long row = (long) Math.ceil(low / family.spacing()); row * family.spacing() <= high; row++) {
            double across = (row * family.spacing() + family.shift()) * scale;
            for (Segment line : region.slice(near.plus(along.left(), across - along.cross(near)), along)) {
                if (family.dash() == family.period()) {
                    lines.add(List.of(line.from(), line.to()));
                } else {
                    addDashes(
                            line,
                            along,
                            family.dash() * scale,
                            family.period() * scale,
                            Math.floorMod(row, 2) * 0.5,
                            lines);
                }
            }
        }
    }

    private static void addDashes(
            Segment line, Point along, double dash, double period, double phase, List<List<Point>> lines) {
        double first = (Math.floor(line.from().dot(along) / period - phase) + phase) * period
                - line.from().dot(along);
        for (double start = first; start < line.length(); start += period) {
            if (start + dash > 0) {
                lines.add(List.of(
                        line.from().plus(along, Math.max(0, start)),
                        line.from().plus(along, Math.min(line.length(), start + dash))));
            }
        }
    }
}
