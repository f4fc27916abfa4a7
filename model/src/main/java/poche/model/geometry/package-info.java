/** Points, lines, arcs and polygons in millimetres, y up, and every tolerance of the model. Internal. */
@NullMarked
package poche.model.geometry;

import org.jspecify.annotations.NullMarked;
