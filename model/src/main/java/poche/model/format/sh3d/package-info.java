/** Sweet Home 3D's homes. Only their {@code Home.xml} is read; the serialised Java objects beside it never are. */
@NullMarked
package poche.model.format.sh3d;

import org.jspecify.annotations.NullMarked;
