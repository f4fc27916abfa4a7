package poche.model.library;

/** One layer of a wall. Where layers meet, the higher priority, from 0 to 100, runs through. */
public record Layer(String material, double thickness, int priority, boolean core) {}
