package poche.model.format;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A unit of length that an imported file can be in. */
public enum Unit {
    MM(1),
    CM(10),
    M(1000),
    IN(25.4),
    FT(304.8);

    private final double millimetres;

    Unit(double millimetres) {
        this.millimetres = millimetres;
    }

    public double millimetres() {
        return millimetres;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Unit> named(String name) {
        return Arrays.stream(values())
                .filter(unit -> unit.key().equalsIgnoreCase(name.strip()))
                .findFirst();
    }
}
