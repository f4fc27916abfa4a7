package poche.model.building;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a project is put on paper.
 *
 * @param paper null for the smallest that fits
 * @param scale null for 1:50, or else the largest that fits
 * @param north the angle of north from the y axis, in degrees counter-clockwise
 */
public record SheetSetup(
        Map<Field, String> title,
        @Nullable Paper paper,
        @Nullable Double scale,
        double north,
        boolean imperial) {
    public static final SheetSetup USUAL = new SheetSetup(Map.of(), null, null, 0, false);
    public static final double SMALLEST_SCALE = 9999;

    /** What a title block says. */
    public enum Field {
        PROJECT,
        ADDRESS,
        CLIENT,
        ARCHITECT,
        STATUS,
        DATE,
        REVISION
    }

    public SheetSetup {
        title = Map.copyOf(title);
    }

    public String get(Field field) {
        return title.getOrDefault(field, "");
    }

    public SheetSetup with(Field field, String text) {
        Map<Field, String> changed = new HashMap<>(title);
        changed.compute(field, (key, old) -> text.isBlank() ? null : text);
        return new SheetSetup(changed, paper, scale, north, imperial);
    }

    public SheetSetup on(@Nullable Paper newPaper, @Nullable Double newScale) {
        return new SheetSetup(title, newPaper, newScale, north, imperial);
    }

    public SheetSetup showing(double newNorth, boolean inFeet) {
        return new SheetSetup(title, paper, scale, newNorth, inFeet);
    }
}
