package poche.views.tool;

import java.util.List;
import poche.views.viewport.Pointer;

/** Names the room that is clicked. */
final class NameTool implements Tool {
    private final Bench bench;
    private final Operations operations;
    private List<String> hovered = List.of();

    NameTool(Bench bench, Operations operations) {
        this.bench = bench;
        this.operations = operations;
    }

    @Override
    public String prompt() {
        return "Click a room, type its name and press Enter.";
    }

    @Override
    public void move(Pointer pointer) {
        hovered = List.of(bench.sketch().faceAt(pointer.at()).id());
    }

    @Override
    public void press(Pointer pointer) {
        operations.editInPlace(bench.sketch().faceAt(pointer.at()), pointer.at());
    }

    @Override
    public void leave() {
        hovered = List.of();
    }

    @Override
    public List<String> hovered() {
        return hovered;
    }
}
