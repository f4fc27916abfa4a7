/** One class for each thing that can be done with the mouse. Internal. */
@NullMarked
package poche.views.tool;

import org.jspecify.annotations.NullMarked;
