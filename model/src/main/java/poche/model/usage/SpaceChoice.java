package poche.model.usage;

import java.util.List;
import poche.model.library.Library;
import poche.model.library.Space;
import poche.model.sketch.Face;

/** Labels a face. */
final class SpaceChoice {
    private SpaceChoice() {}

    static Resolution of(Face face, Library library) {
        if (face.uses() != null) {
            return library.detail(face.uses())
                    .map(detail -> detail instanceof Space
                            ? Resolution.sound(detail)
                            : Resolution.wrongKind(face, detail, List.of()))
                    .orElseGet(() -> Resolution.unknown(face, library));
        }
        for (Space space : library.spaces()) {
            if (space.exterior() == face.isOutside() && !space.earth()) {
                return Resolution.sound(space);
            }
        }
        return Resolution.faulty(null, Rule.NO_DETAIL, List.of(face.id()), lack(face) + " Add one to it.");
    }

    /** What the library would need. */
    static String lack(Face face) {
        return "The library has no " + (face.isOutside() ? "exterior" : "interior") + " space.";
    }
}
