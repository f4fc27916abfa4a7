package poche.model.usage;

import java.util.List;
import poche.model.sketch.Cell;
import poche.model.sketch.Edit;

/**
 * A way to mend faults.
 *
 * @param cells the cells that it changes, as they are afterwards
 */
public record Repair(String description, List<Cell> cells) {
    public Repair {
        cells = List.copyOf(cells);
    }

    public void apply(Edit edit) {
        cells.forEach(edit::replace);
    }
}
