package poche.model.drawing;

import org.jspecify.annotations.Nullable;
import poche.model.library.Joinery;
import poche.model.sketch.Opening;

/**
 * An opening in its place.
 *
 * @param joinery what fills it; null if it has no detail
 * @param from where the structural opening starts on its run's curve
 */
public record Fitting(Opening opening, @Nullable Joinery joinery, double from, double to) {}
