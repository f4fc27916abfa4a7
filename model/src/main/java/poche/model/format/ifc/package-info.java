/** A building as IFC4, in the STEP file format. */
@NullMarked
package poche.model.format.ifc;

import org.jspecify.annotations.NullMarked;
