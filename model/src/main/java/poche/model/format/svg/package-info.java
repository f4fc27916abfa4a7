/** Plans as SVG, at their physical size, with a group for each layer and hatches as real lines. Internal. */
@NullMarked
package poche.model.format.svg;

import org.jspecify.annotations.NullMarked;
