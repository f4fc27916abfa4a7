package poche.model.building;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A size of paper, in millimetres. */
public record Paper(String name, double width, double height) {
    /** Each series from small to large, lying on its long side. */
    public static final List<Paper> SIZES = List.of(
            new Paper("A4", 297, 210),
            new Paper("A3", 420, 297),
            new Paper("A2", 594, 420),
            new Paper("A1", 841, 594),
            new Paper("A0", 1189, 841),
            inches("ANSI A", 11, 8.5),
            inches("ANSI B", 17, 11),
            inches("ANSI C", 22, 17),
            inches("ANSI D", 34, 22),
            inches("ANSI E", 44, 34),
            inches("ARCH A", 12, 9),
            inches("ARCH B", 18, 12),
            inches("ARCH C", 24, 18),
            inches("ARCH D", 36, 24),
            inches("ARCH E1", 42, 30),
            inches("ARCH E", 48, 36));

    /** Letter case, spaces and hyphens do not count. Letter and tabloid are ANSI A and B. */
    public static Optional<Paper> named(String name) {
        String key = key(name).replaceAll("^LETTER$", "ANSIA").replaceAll("^(TABLOID|LEDGER)$", "ANSIB");
        return SIZES.stream().filter(paper -> key(paper.name()).equals(key)).findFirst();
    }

    public Paper turned() {
        return new Paper(name, /* width= */ height, /* height= */ width);
    }

    public List<Paper> series() {
        return SIZES.stream()
                .filter(paper -> paper.name().replaceAll("[ \\d].*", "").equals(name.replaceAll("[ \\d].*", "")))
                .toList();
    }

    private static Paper inches(String name, double width, double height) {
        return new Paper(name, Math.rint(width * 254) / 10, Math.rint(height * 254) / 10);
    }

    private static String key(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[ _-]", "");
    }
}
