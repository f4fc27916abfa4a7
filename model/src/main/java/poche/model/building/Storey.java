package poche.model.building;

import poche.model.sketch.Sketch;

/** One floor's plan. */
public record Storey(String name, Sketch sketch) {}
