package poche.model.format.csv;

import org.jspecify.annotations.Nullable;
import poche.model.geometry.Point;

/**
 * One centre line of a wall list, in millimetres.
 *
 * @param thickness 0 if none is given
 */
public record WallRow(
        String storey, Point from, Point to, @Nullable String uses, double thickness) {}
