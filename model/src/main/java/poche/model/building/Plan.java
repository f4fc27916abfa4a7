package poche.model.building;

import poche.model.drawing.WorkingDrawing;

/** A storey's working drawing, under the storey's name. */
public record Plan(String name, WorkingDrawing drawing) {}
