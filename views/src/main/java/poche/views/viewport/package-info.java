/** The plan on screen: a camera, the painters, and the canvas that hands the mouse to a tool. Internal. */
@NullMarked
package poche.views.viewport;

import org.jspecify.annotations.NullMarked;
