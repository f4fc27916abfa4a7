package poche.model.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import poche.model.geometry.Box;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;
import poche.model.library.Profile;
import poche.model.library.joint.Patch;

/**
 * An edge of the refined sketch: a wall's row of layers drawn from one joint's port to another's. Its corners are the
 * joints' own vertices.
 *
 * @param curve the middle of the whole wall's core, on which the ends have their positions
 * @param fitting the opening that this run is; null for a run of wall
 */
public record Run(
        String id,
        String edge,
        Profile profile,
        Curve curve,
        End start,
        End end,
        @Nullable Fitting fitting) implements Element {
    /**
     * An end mated with a port.
     *
     * @param outward the wall as seen from the joint
     */
    public record End(Joint joint, Patch.Port port, Profile outward, double along) {
        /** The joint's vertex for one of the wall's points. */
        int vertex(int point) {
            return port.points().get(outward.fromRight(point));
        }

        /** The joint's edges for one of the wall's layers, signed as running from that point to the next. */
        List<Patch.Step> chain(int layer) {
            int sign = outward.fromRight(layer + 1) - outward.fromRight(layer);
            return port.layers().get(outward.fromRight(sign > 0 ? layer : layer + 1)).stream()
                    .map(step -> new Patch.Step(step.edge(), sign * step.sign()))
                    .toList();
        }
    }

    @Override
    public List<String> cells() {
        return List.of(fitting == null ? edge : fitting.opening().id());
    }

    @Override
    public Box box() {
        return Box.of(line(0)).union(Box.of(line(profile.layerCount())));
    }

    /** The line that one of the wall's points sweeps, from start to end. */
    public List<Point> line(int point) {
        if (curve.isStraight()) {
            return List.of(start.joint().at(start.vertex(point)), end.joint().at(end.vertex(point)));
        }
        List<Point> line =
                curve.points(curve.stations(start.along(), end.along(), profile.halfWidth()), profile.offset(point));
        line.set(0, start.joint().at(start.vertex(point)));
        line.set(line.size() - 1, end.joint().at(end.vertex(point)));
        return line;
    }

    @Override
    public List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < profile.layerCount(); i++) {
            Ring ring = profile.flipped() ? Ring.between(line(i), line(i + 1)) : Ring.between(line(i + 1), line(i));
            pieces.add(new Piece(
                    new Region(List.of(ring)), profile.wall().layers().get(i).material()));
        }
        return pieces;
    }

    /** The corner that leads up to the run, and then its face: a piece of the outline of the space on its left or right. */
    public List<Point> bounding(boolean left) {
        End from = leaving(left);
        List<Point> path = from.joint().outline(from.port().corner());
        if (curve.isStraight()) {
            End to = leaving(!left);
            path.add(to.joint().at(to.vertex(face(left))));
        } else {
            List<Point> line = line(face(left));
            if (!left) {
                Collections.reverse(line);
            }
            path.addAll(line.subList(1, line.size()));
        }
        return path;
    }

    /** The end from which the run has one of its sides on the left. */
    End leaving(boolean left) {
        return left ? start : end;
    }

    /** The wall's point on its left or right face. */
    int face(boolean left) {
        return profile.fromRight(left ? profile.layerCount() : 0);
    }
}
