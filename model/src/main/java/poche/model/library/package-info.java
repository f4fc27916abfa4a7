/**
 * Materials, details and the index space that {@code belongsTo} gives them. Internal.
 *
 * <p>Joints are derived in {@code poche.model.library.joint}.
 */
@NullMarked
package poche.model.library;

import org.jspecify.annotations.NullMarked;
