/** Chooses the reader or writer for a file by its extension. Internal. */
@NullMarked
package poche.model.format.exchange;

import org.jspecify.annotations.NullMarked;
