/** The working drawing and its findings as JSON, for other programs. Internal. */
@NullMarked
package poche.model.format.drawing;

import org.jspecify.annotations.NullMarked;
