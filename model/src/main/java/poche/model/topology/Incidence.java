package poche.model.topology;

/** One pair of a space's relation: {@code cell} is bounded by {@code boundary}. */
public record Incidence<T>(T cell, T boundary) {}
