/** The commands, one class each. None loads JavaFX but the one that opens the editor. Internal. */
@NullMarked
package poche.app.cli;

import org.jspecify.annotations.NullMarked;
