package poche.model.format.exchange;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import poche.model.format.Unit;
import poche.model.geometry.Box;
import poche.model.geometry.Curve;
import poche.model.sketch.Centring;

/**
 * How large a drawing is if its unit is the metre, from which its true unit can be told.
 *
 * @param gap the distance at which its lines come in pairs, if they do
 */
record Extent(Box box, OptionalDouble gap) {
    /** A building's longer side is within these. */
    private static final double SMALLEST = 2000;

    private static final double LARGEST = 1_000_000;
    private static final int MOST_PAIRED = 20_000;

    static Extent of(List<Curve> lines) {
        return new Extent(
                lines.stream().map(Curve::box).reduce(Box.EMPTY, Box::union),
                lines.size() > MOST_PAIRED ? OptionalDouble.empty() : Centring.usualThickness(lines));
    }

    String size(Unit unit) {
        return Assembly.metres(box.ring()
                .map(corner -> corner.times(unit.millimetres() / 1000))
                .box());
    }

    boolean isBuilding(Unit unit) {
        double longer = Math.max(box.width(), box.height()) * unit.millimetres() / 1000;
        return longer >= SMALLEST && longer <= LARGEST;
    }

    /** The first unit that gives a building with walls, or failing that a building. */
    Optional<Unit> best(Unit first) {
        List<Unit> units = Stream.of(first, Unit.MM, Unit.M, Unit.IN, Unit.CM, Unit.FT)
                .filter(this::isBuilding)
                .toList();
        return Stream.concat(units.stream().filter(this::hasWalls), units.stream())
                .findFirst();
    }

    private boolean hasWalls(Unit unit) {
        return gap.stream()
                .map(apart -> apart * unit.millimetres() / 1000)
                .allMatch(apart -> apart >= 1.3 * Centring.THINNEST && apart <= Centring.THICKEST);
    }
}
