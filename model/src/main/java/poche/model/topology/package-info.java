/**
 * Finite topological spaces and relational complexes of any dimension. Nothing here knows of buildings.
 *
 * <p>A {@link poche.model.topology.FiniteSpace} is a set with a "bounded by" relation. {@link
 * poche.model.topology.Constructions} makes new spaces from old, each with the continuous maps that define it. A
 * {@link poche.model.topology.Complex} adds dimensions and signs, which give homology and measures.
 *
 * <p>This package is public API. Its spaces, maps and complexes are immutable, and iterate in the order in which they were built.
 */
@NullMarked
package poche.model.topology;

import org.jspecify.annotations.NullMarked;
