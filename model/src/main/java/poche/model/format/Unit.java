package poche.model.format;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A unit of length that an imported file can be in. */
public enum Unit {
    MM(1, "millimetres"),
    CM(10, "centimetres"),
    M(1000, "metres"),
    IN(25.4, "inches"),
    FT(304.8, "feet");

    private final double millimetres;
    private final String plural;

    Unit(double millimetres, String plural) {
        this.millimetres = millimetres;
        this.plural = plural;
    }

    public String plural() {
        return plural;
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
