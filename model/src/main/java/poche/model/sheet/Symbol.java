package poche.model.sheet;

import java.util.List;
import java.util.Map;
import poche.model.geometry.Placement;
import poche.model.geometry.Point;

/**
 * A door's, a window's or an item's lines, on the plan.
 *
 * @param placement where its own origin is, so that equal symbols can be one block
 */
public record Symbol(String name, String layer, Placement placement, Map<Pen, List<List<Point>>> lines) {}
