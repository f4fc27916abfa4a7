/**
 * One display list for the screen and every 2D format. Internal.
 *
 * <p>A {@code DisplayList} holds a figure for each element of a working drawing, in plan coordinates and at no scale.
 * It plots them at a scale on a {@code Plotter}, which is all that a format or the viewport has to implement.
 */
@NullMarked
package poche.model.sheet;

import org.jspecify.annotations.NullMarked;
