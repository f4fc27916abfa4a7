/** A sheet as a picture. It is the PDF rendered, so the two cannot differ, and it needs none of the system's fonts. */
@NullMarked
package poche.model.format.png;

import org.jspecify.annotations.NullMarked;
