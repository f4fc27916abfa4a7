package poche.model.drawing;

import java.util.List;
import poche.model.geometry.Box;
import poche.model.geometry.Region;
import poche.model.library.joint.Patch;
import poche.model.sketch.Face;

/** A bounded face of the refined sketch: the space that its walls leave free, which may be in several parts. */
public record Room(Face face, Region region) implements Element {
    @Override
    public String id() {
        return face.id();
    }

    @Override
    public List<String> cells() {
        return List.of(face.id());
    }

    @Override
    public List<Piece> pieces() {
        return List.of(new Piece(region, Patch.BLANK));
    }

    @Override
    public Box box() {
        return region.box();
    }

    /** The net area, between the finished faces of the walls, in mm². */
    public double area() {
        return region.area();
    }
}
