/** Project files ({@code .poche}) and library files ({@code .json}). Internal. */
@NullMarked
package poche.model.format.project;

import org.jspecify.annotations.NullMarked;
