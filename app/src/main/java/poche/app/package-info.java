/** The entry point. The command line is public; the classes are internal. */
@NullMarked
package poche.app;

import org.jspecify.annotations.NullMarked;
