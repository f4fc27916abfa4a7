/**
 * Derives joints. Internal.
 *
 * <p>A joint is painted level by level, from the strongest core outwards. At a level, the solid is each wall's strip
 * of layers so far, ending square at its vertex, with two corrections at each vertex (the {@code Hub}): <em>fills</em>
 * that close the outside of a bend, and <em>trims</em> that take off a corner where it would poke through a
 * neighbour. Both are bounded by the walls' thickness, so nothing can spike, and neither takes away the axis, so no
 * wall can vanish. A point belongs to the first level that covers it, and to the nearest layer that this level adds.
 *
 * <p>That holds for one vertex with long arms and equally for a crowd of vertices and short walls, so plain and
 * compound joints are one construction on an {@code Arrangement}. All its lines are noded once by snap rounding; the
 * resulting tiles are painted, and tiles of one material are merged into the cells of a {@code Patch}. Since the cells
 * come from one subdivision, they cannot overlap or leave a gap.
 */
@NullMarked
package poche.model.library.joint;

import org.jspecify.annotations.NullMarked;
