package poche.model.building;

import poche.model.drawing.WorkingDrawing;

/** A storey with its working drawing. */
public record Plan(Storey storey, WorkingDrawing drawing) {
    public String name() {
        return storey.name();
    }
}
