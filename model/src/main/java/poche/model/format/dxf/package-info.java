/** DXF: plans written for another office to edit, and other programs' drawings read. */
@NullMarked
package poche.model.format.dxf;

import org.jspecify.annotations.NullMarked;
