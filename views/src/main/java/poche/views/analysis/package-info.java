/** The panel under the plan that asks the building things, and lays the answers over the plan. */
@NullMarked
package poche.views.analysis;

import org.jspecify.annotations.NullMarked;
