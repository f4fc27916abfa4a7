package poche.model.sheet;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import poche.model.building.Paper;
import poche.model.geometry.Placement;
import poche.model.geometry.Point;

/**
 * One page of a set.
 *
 * @param content draws it in millimetres on paper, from the lower left corner
 */
public record Sheet(String number, String title, Paper paper, Consumer<Plotter> content) {
    /** Some sheets as one, each under the one before. */
    public static Sheet stacked(List<Sheet> sheets) {
        double height =
                sheets.stream().mapToDouble(sheet -> sheet.paper().height()).sum();
        return sheets.size() == 1
                ? sheets.get(0)
                : new Sheet(
                        sheets.get(0).number(),
                        sheets.stream().map(Sheet::title).collect(Collectors.joining(", ")),
                        new Paper(
                                "",
                                sheets.stream()
                                        .mapToDouble(sheet -> sheet.paper().width())
                                        .max()
                                        .orElseThrow(),
                                height),
                        plotter -> {
                            double bottom = height;
                            for (Sheet sheet : sheets) {
                                bottom -= sheet.paper().height();
                                sheet.content()
                                        .accept(new Inset(
                                                plotter,
                                                Placement.IDENTITY,
                                                new Point(0, bottom),
                                                1,
                                                plotter.units(),
                                                null));
                            }
                        });
    }
}
