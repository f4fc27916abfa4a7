/**
 * The working drawing: the fibre product of {@code belongsTo} and {@code uses} over the refined sketch. Internal.
 *
 * <p>Each edge has a {@code Strip} and each vertex a {@code Knot}. Wherever one of these bodies touches another, that
 * {@code Stretch} of the edge has no room of its own. Stretches and vertices that touch form one {@code Joint}, and
 * what is left of the edges are {@code Run}s. A run touches nothing but its two joints, and joints do not touch each
 * other, so the drawing cannot overlap itself. With one vertex and only its own arms a joint is plain; any other is
 * compound, and is the quotient of its cells.
 *
 * <p>The product is held factored: a run or a joint points at its detail and its place. {@code FibreProduct} expands
 * it into cells.
 */
@NullMarked
package poche.model.drawing;

import org.jspecify.annotations.NullMarked;
