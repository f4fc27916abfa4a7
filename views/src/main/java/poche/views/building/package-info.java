/** The whole building beside the plan: its sections and its solids, which follow each step on another thread. */
@NullMarked
package poche.views.building;

import org.jspecify.annotations.NullMarked;
