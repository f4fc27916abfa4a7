/** The map {@code uses}: automatic labels, continuity, the mating of ends with ports, and findings. Internal. */
@NullMarked
package poche.model.usage;

import org.jspecify.annotations.NullMarked;
