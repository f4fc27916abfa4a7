/** An open project with its live drawings, its history and its selection. No JavaFX here. Internal. */
@NullMarked
package poche.views.document;

import org.jspecify.annotations.NullMarked;
