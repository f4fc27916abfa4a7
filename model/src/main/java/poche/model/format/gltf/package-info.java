/** A building as binary glTF 2.0. */
@NullMarked
package poche.model.format.gltf;

import org.jspecify.annotations.NullMarked;
