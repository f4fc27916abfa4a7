package poche.model.format.exchange;

import java.util.Locale;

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
}
