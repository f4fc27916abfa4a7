/** Finds what the mouse means: the cell under it, and the exact point near it. Internal. */
@NullMarked
package poche.views.snap;

import org.jspecify.annotations.NullMarked;
