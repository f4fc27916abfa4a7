/** The panels beside the viewport. Internal. */
@NullMarked
package poche.views.panel;

import org.jspecify.annotations.NullMarked;
