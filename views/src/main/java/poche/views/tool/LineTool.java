package poche.views.tool;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.building.Mark;
import poche.model.building.Section;
import poche.model.geometry.Point;
import poche.views.snap.Snap;
import poche.views.viewport.Easel;
import poche.views.viewport.Pointer;

/** Draws a line through the plan: that of a section, or one along which the walls and rooms are dimensioned. */
final class LineTool implements Tool {
    private final Bench bench;
    private final boolean section;
    private @Nullable Point first;
    private @Nullable Snap snap;

    LineTool(Bench bench, boolean section) {
        this.section = section;
        this.bench = bench;
    }

    @Override
    public String prompt() {
        return first == null
                ? "Click one end of a line through the rooms."
                : section
                        ? "Click its other end. The section looks to the left of the line."
                        : "Click its other end. Each wall and room on the line is dimensioned.";
    }

    @Override
    public void move(Pointer pointer) {
        snap = bench.snap(pointer, first, Set.of());
    }

    @Override
    public void press(Pointer pointer) {
        Point at = requireNonNull(snap).at();
        if (first == null) {
            first = at;
        } else if (first.distance(at) > 1) {
            String id = bench.document().project().ids().fresh("m");
            bench.document()
                    .putMark(
                            section ? "Add section" : "Add dimension chain",
                            section ? new Mark.Cut(id, first, at) : new Mark.Chain(id, first, at));
            first = null;
        }
    }

    @Override
    public boolean cancel() {
        boolean begun = first != null;
        first = null;
        return begun;
    }

    @Override
    public void paint(Easel easel) {
        if (snap != null) {
            if (first != null && first.distance(snap.at()) > 1) {
                List<Mark.Cut> cuts = Stream.concat(
                                Section.lines(bench.document().project().storeys()).stream(),
                                Stream.of(new Mark.Cut("", first, snap.at())))
                        .toList();
                easel.marks(
                        section ? List.of() : List.of(new Mark.Chain("", first, snap.at())),
                        section ? cuts : List.of(),
                        bench.document());
            }
            snap.paint(easel);
        }
    }
}
