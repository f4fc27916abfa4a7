package poche.model.usage;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import poche.model.library.Column;
import poche.model.library.Detail;
import poche.model.library.Library;
import poche.model.library.Space;
import poche.model.sketch.Vertex;

/** Labels a vertex that has a column, given what it meets: its walls or, if it has none, the space round it. */
final class ColumnChoice {
    private final Library library;
    private final Vertex vertex;
    private final Map<String, Detail> around = new LinkedHashMap<>();

    ColumnChoice(Library library, Vertex vertex, Map<String, Resolution> neighbours) {
        this.library = library;
        this.vertex = vertex;
        neighbours.forEach((cell, label) -> {
            if (label.isSound() && label.detail() != null) {
                around.put(cell, label.detail());
            }
        });
    }

    Resolution label() {
        if (vertex.uses() != null) {
            return library.detail(vertex.uses()).map(this::pinned).orElseGet(() -> Resolution.unknown(vertex, library));
        }
        return firstFit()
                .map(Resolution::sound)
                .orElseGet(() -> Resolution.faulty(
                        null, Rule.NO_DETAIL, List.of(vertex.id()), lack() + " Add one, or delete the column."));
    }

    /** The connection that the library would need. */
    String lack() {
        return "The library has no column"
                + (around.isEmpty()
                        ? ""
                        : " that meets " + Sides.names(around.values()).replace("\" or \"", "\" and \""))
                + ".";
    }

    private Optional<Column> firstFit() {
        return library.all(Column.class).stream()
                .filter(column -> refused(column).isEmpty())
                .findFirst();
    }

    private Resolution pinned(Detail detail) {
        List<String> refused = refused(detail);
        if (!(detail instanceof Column)) {
            return Resolution.wrongKind(vertex, detail, refused);
        }
        return refused.isEmpty()
                ? Resolution.sound(detail)
                : Resolution.faulty(
                        detail,
                        refused.stream()
                                        .allMatch(cell ->
                                                library.index().relates(requireNonNull(around.get(cell)), detail))
                                ? Rule.PORT_MISMATCH
                                : Rule.DISCONTINUOUS,
                        Stream.concat(Stream.of(vertex.id()), refused.stream()).toList(),
                        detail.quoted() + " cannot meet "
                                + Sides.names(refused.stream().map(around::get).toList()) + ". "
                                + firstFit()
                                        .map(fit -> "Use " + fit.quoted() + " here.")
                                        .orElseGet(this::lack));
    }

    /** A space that is related to a column only through a wall has no port on it. */
    private List<String> refused(Detail detail) {
        return around.entrySet().stream()
                .filter(entry -> (entry.getValue() instanceof Space space && detail instanceof Column column)
                        ? !column.spaces().contains(space.id())
                        : !library.index().relates(entry.getValue(), detail))
                .map(Map.Entry::getKey)
                .toList();
    }
}
