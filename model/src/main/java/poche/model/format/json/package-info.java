/** JSON that remembers where each value stood, and JSON that is laid out to diff well. Internal. */
@NullMarked
package poche.model.format.json;

import org.jspecify.annotations.NullMarked;
