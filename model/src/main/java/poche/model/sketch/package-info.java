/**
 * The planar complex that an architect draws, with its labels. Internal.
 *
 * <p>A {@code Sketch} changes only through an {@code Edit}, which nodes the lines that it touches, traces the faces
 * that they bound, and yields a {@code Change}: a value that holds just the cells that differ and can be undone.
 */
@NullMarked
package poche.model.sketch;

import org.jspecify.annotations.NullMarked;
