/** The previews and choices of importing. */
@NullMarked
package poche.views.exchange;

import org.jspecify.annotations.NullMarked;
