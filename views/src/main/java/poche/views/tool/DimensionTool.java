package poche.views.tool;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.building.Mark;
import poche.model.building.Tie;
import poche.model.geometry.Point;
import poche.views.snap.MarkPicker;
import poche.views.viewport.Easel;
import poche.views.viewport.Look;
import poche.views.viewport.Pointer;

/** Ties a dimension to two cells, and then places its line. */
final class DimensionTool implements Tool {
    private final Bench bench;
    private final List<Tie> ties = new ArrayList<>();
    private @Nullable Tie next;
    private Point mouse = Point.ORIGIN;

    DimensionTool(Bench bench) {
        this.bench = bench;
    }

    @Override
    public String prompt() {
        return ties.size() == 2
                ? "Click where the dimension line goes."
                : "Click " + (ties.isEmpty() ? "a" : "a second")
                        + " corner, wall face or jamb. The dimension stays tied to it.";
    }

    @Override
    public void move(Pointer pointer) {
        mouse = pointer.at();
        next = ties.size() == 2
                ? null
                : MarkPicker.tieAt(pointer, bench.document()).orElse(null);
    }

    @Override
    public void press(Pointer pointer) {
        if (ties.size() == 2) {
            bench.document()
                    .putMark(
                            "Add dimension",
                            placed(bench.document().project().ids().fresh("m"), ties.get(1)));
            ties.clear();
        } else if (next != null
                && (ties.isEmpty()
                        || new Mark.Distance("", ties.get(0), next, 0)
                                .measured(bench.document().drawing())
                                .isPresent())) {
            ties.add(next);
        }
    }

    @Override
    public boolean cancel() {
        boolean begun = !ties.isEmpty();
        ties.clear();
        return begun;
    }

    @Override
    public void paint(Easel easel) {
        List<Tie> all = Stream.concat(ties.stream(), Stream.ofNullable(next)).toList();
        all.forEach(tie -> tie.place(bench.document().drawing())
                .ifPresent(at -> easel.dot(at, 4, easel.colour(Look.Role.GUIDE), easel.colour(Look.Role.PAPER))));
        if (all.size() == 2) {
            easel.marks(List.of(placed("", all.get(1))), List.of(), bench.document());
        }
    }

    private Mark placed(String id, Tie second) {
        Mark.Distance bare = new Mark.Distance(id, ties.get(0), second, 0);
        return new Mark.Distance(
                id,
                ties.get(0),
                second,
                ties.size() < 2
                        ? 0
                        : bare.measured(bench.document().drawing())
                                .map(line -> Math.rint(line.offset(mouse)))
                                .orElse(0.0));
    }
}
