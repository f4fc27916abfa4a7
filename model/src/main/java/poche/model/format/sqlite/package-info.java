/** A building as a relational database, to be saved or asked. */
@NullMarked
package poche.model.format.sqlite;

import org.jspecify.annotations.NullMarked;
