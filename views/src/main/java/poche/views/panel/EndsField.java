package poche.views.panel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import poche.model.analysis.Ends;
import poche.model.sketch.Face;
import poche.model.usage.Usage;
import poche.views.document.Document;

/** Lists the ends of the selection, and the ports that they are mated with. */
final class EndsField {
    private static final int MOST_CELLS = 500;

    private EndsField() {}

    static void add(Form form, Document document) {
        Label lines = Form.remark("");
        form.heading("Ends and their ports");
        form.wide(
                "ends",
                lines,
                () -> lines.setText(
                        document.selectedIds().size() > MOST_CELLS
                                ? "Too many to list"
                                : words(document.drawing().usage(), document.selectedIds())));
    }

    private static String words(Usage usage, List<String> cells) {
        return Ends.of(usage, cells).stream()
                .collect(Collectors.groupingBy(
                        end -> (cells.size() == 1 ? to(usage, end) : "") + (end.port() == null ? "free" : end.port()),
                        LinkedHashMap::new,
                        Collectors.counting()))
                .entrySet()
                .stream()
                .map(kind -> (kind.getValue() > 1 ? kind.getValue() + " × " : "") + kind.getKey())
                .collect(Collectors.joining("\n"));
    }

    private static String to(Usage usage, Ends.End end) {
        return usage.sketch().cell(end.other()).orElseThrow() instanceof Face face
                ? Objects.requireNonNullElse(face.name(), usage.nameAt(face)) + ": "
                : "";
    }
}
