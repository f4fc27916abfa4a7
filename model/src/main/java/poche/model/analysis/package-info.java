/**
 * What can be asked of a building: how its solids lie to each other, whether its rooms can be used and left, whether its
 * envelope closes, and how its rooms group. Start with {@link poche.model.analysis.Analysis}.
 */
@NullMarked
package poche.model.analysis;

import org.jspecify.annotations.NullMarked;
