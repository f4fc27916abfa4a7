/** Wall lists, as spreadsheets save them. Internal. */
@NullMarked
package poche.model.format.csv;

import org.jspecify.annotations.NullMarked;
