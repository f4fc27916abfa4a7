/** A project: storeys, and the library that they use. Internal. */
@NullMarked
package poche.model.building;

import org.jspecify.annotations.NullMarked;
