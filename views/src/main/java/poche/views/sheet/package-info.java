/** The sheets as they will print, with their setup and the choice of format. */
@NullMarked
package poche.views.sheet;

import org.jspecify.annotations.NullMarked;
