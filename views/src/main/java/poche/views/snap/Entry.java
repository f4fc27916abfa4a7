package poche.views.snap;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;
import poche.model.sheet.Units;

/**
 * What has been typed while drawing: a length, then perhaps a second after {@code x} or an angle after {@code <}.
 * Each part may be missing.
 */
public record Entry(OptionalDouble length, OptionalDouble second, OptionalDouble degrees) {
    public static final Entry NONE = new Entry(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
    private static final Pattern PARTS =
            Pattern.compile("([^x×*;<]*)(?:[x×*;]([^<]*)|<(.*))?", Pattern.CASE_INSENSITIVE);

    /** Empty if a part is given and cannot be read. */
    public static Optional<Entry> parse(String typed, Units units) {
        Matcher parts = PARTS.matcher(typed);
        if (!parts.matches()) {
            return Optional.empty();
        }
        List<OptionalDouble> values = new ArrayList<>();
        for (int i = 1; i <= 3; i++) {
            String part = Objects.requireNonNullElse(parts.group(i), "");
            values.add(i == 3 ? Units.number(part) : units.parse(part));
            if (!part.isBlank() && values.get(i - 1).isEmpty()) {
                return Optional.empty();
            }
        }
        return Optional.of(new Entry(values.get(0), values.get(1), values.get(2)));
    }

    /**
     * The point that this entry means. From an anchor, a length goes towards the mouse, and two lengths go across and up
     * into the mouse's quarter. With no anchor, a length is measured along the wall under the mouse, and two are coordinates.
     */
    public Snap resolve(Snap snap, Point mouse, @Nullable Point anchor) {
        if (equals(NONE)) {
            return snap;
        }
        if (anchor == null) {
            if (second.isPresent()) {
                return Snap.free(new Point(length.orElse(0), second.getAsDouble()));
            }
            return snap.wall() == null || length.isEmpty()
                    ? snap
                    : new Snap(snap.wall().at(length.getAsDouble()).tidied(), Snap.Kind.WALL, List.of(), snap.wall());
        }
        Point aim = mouse.minus(anchor);
        if (second.isPresent()) {
            Point size =
                    new Point(length.orElse(0) * (aim.x() < 0 ? -1 : 1), second.getAsDouble() * (aim.y() < 0 ? -1 : 1));
            return Snap.free(anchor.plus(size).tidied());
        }
        Point heading =
                degrees.isPresent() ? Point.unit(Math.toRadians(degrees.getAsDouble())) : heading(snap, anchor, aim);
        Point at = anchor.plus(
                        heading, length.orElse(Math.rint(snap.at().minus(anchor).dot(heading))))
                .tidied();
        return new Snap(at, Snap.Kind.ANGLE, List.of(new Segment(anchor, at)));
    }

    /** A snap to a point or a ray gives the direction exactly. Otherwise the mouse only hints at a round angle. */
    private static Point heading(Snap snap, Point anchor, Point aim) {
        if (snap.kind().isExact() && !snap.at().equals(anchor)) {
            return snap.at().minus(anchor).normalised();
        }
        double square = Math.rint(aim.angle() / (Math.PI / 2)) * Math.PI / 2;
        return Point.unit(
                Math.abs(aim.angle() - square) < Math.toRadians(12)
                        ? square
                        : Math.rint(aim.angle() / (Math.PI / 12)) * Math.PI / 12);
    }
}
