package poche.model.sheet;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import poche.model.drawing.Room;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;

/**
 * A room's name and net area.
 *
 * @param room the free space that it is centred in
 */
record Stamp(Box room, List<String> name, double area) {
    private static final double NAME_HEIGHT = 3.5;
    private static final double AREA_HEIGHT = 2.8;
    private static final double LEADING = 1.35;
    /** A generous mean width of a letter, over its height. */
    private static final double LETTER = 0.62;
    /** A stamp shrinks to this to fit its room, and is then left out. */
    private static final double SMALLEST = 0.65;

    static Optional<Stamp> of(Room room) {
        List<String> name = Stream.of(room.face().number(), room.face().name())
                .filter(Objects::nonNull)
                .flatMap(String::lines)
                .toList();
        return room.region().roomiest().map(box -> new Stamp(box, name, room.area()));
    }

    /** In the floor that some footprints leave free, if it has room there. A slice counts crossings, so each footprint is a hole. */
    Stamp among(Region floor, List<Ring> footprints, Plotter plotter) {
        if (footprints.isEmpty()) {
            return this;
        }
        return new Region(Stream.concat(floor.rings().stream(), footprints.stream())
                        .toList())
                .roomiest()
                .map(box -> new Stamp(box, name, area))
                .filter(moved -> moved.fit(plotter) >= SMALLEST)
                .orElse(this);
    }

    private double height() {
        return LEADING * (name.size() * NAME_HEIGHT + AREA_HEIGHT);
    }

    /** The share of its full size that it has room for. */
    private double fit(Plotter plotter) {
        double width = LETTER
                * Math.max(
                        plotter.units().area(area).length() * AREA_HEIGHT,
                        name.stream().mapToInt(String::length).max().orElse(0) * NAME_HEIGHT);
        return Math.min(1, Math.min(room.width() / width, room.height() / height()) / plotter.scale());
    }

    void plot(Plotter plotter) {
        String figure = plotter.units().area(area);
        double fit = fit(plotter);
        if (fit < SMALLEST) {
            return;
        }
        double unit = fit * plotter.scale();
        double top = room.centre().y() + height() * unit / 2;
        for (String line : name) {
            plotter.text(Lettering.centred(
                    new Point(room.centre().x(), top - LEADING * NAME_HEIGHT * unit / 2), line, NAME_HEIGHT * fit));
            top -= LEADING * NAME_HEIGHT * unit;
        }
        plotter.text(Lettering.centred(
                        new Point(room.centre().x(), top - LEADING * AREA_HEIGHT * unit / 2), figure, AREA_HEIGHT * fit)
                .coloured(Pen.NOTIONAL.colour()));
    }
}
