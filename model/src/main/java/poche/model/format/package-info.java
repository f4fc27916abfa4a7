/** What all formats share: reading text, writing whole files, and saying what is wrong with one. Internal. */
@NullMarked
package poche.model.format;

import org.jspecify.annotations.NullMarked;
