/**
 * The library editor. It edits the open project's library, so each change is a step in the project's history and shows on
 * the plan at once. {@link poche.views.library.Shelf} holds which entry is open and makes all changes; each kind of entry
 * has a page.
 */
@NullMarked
package poche.views.library;

import org.jspecify.annotations.NullMarked;
