package poche.views.analysis;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import javafx.scene.paint.Color;
import poche.model.sheet.Numbering;
import poche.model.sketch.Face;
import poche.views.document.Document;
import poche.views.viewport.Easel;

/**
 * A table, with what it paints over the plan.
 *
 * @param cells the cell that a click on each row selects
 */
record Report(
        String remark,
        List<String> columns,
        List<List<String>> rows,
        List<String> cells,
        BiConsumer<Easel, Document> overlay) {
    static Report saying(String remark) {
        return new Report(remark, List.of(), List.of(), List.of(), (easel, document) -> {});
    }

    static String name(Face face, Numbering numbering) {
        return (numbering.of(face.id()) + " " + Objects.requireNonNullElse(face.name(), ""))
                .strip()
                .replace('\n', ' ');
    }

    /** Tints that tell neighbours apart. */
    static Color tint(int index) {
        return Color.hsb(index * 137.5 % 360, 0.7, 0.9, 0.28);
    }
}
