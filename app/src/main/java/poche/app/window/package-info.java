/** The editor's window, and the files that it opens and saves. Internal. */
@NullMarked
package poche.app.window;

import org.jspecify.annotations.NullMarked;
