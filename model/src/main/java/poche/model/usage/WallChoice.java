package poche.model.usage;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import poche.model.geometry.Curve;
import poche.model.library.Detail;
import poche.model.library.Library;
import poche.model.library.Profile;
import poche.model.library.Wall;
import poche.model.sketch.Edge;
import poche.model.sketch.Face;

/** Labels an edge, given the spaces on its sides.  */
final class WallChoice {
    private final Library library;
    private final Edge edge;
    private final Curve curve;
    private final Sides sides;

    WallChoice(Library library, Curve curve, Sides sides) {
        this.library = library;
        this.edge = sides.edge();
        this.curve = curve;
        this.sides = sides;
    }

    Resolution label() {
        if (edge.uses() == null) {
            return firstFit().orElseGet(() -> Resolution.faulty(null, Rule.NO_DETAIL, List.of(edge.id()), noWall()));
        }
        return library.detail(edge.uses()).map(this::pinned).orElseGet(() -> Resolution.unknown(edge, library));
    }

    private Optional<Resolution> firstFit() {
        for (Wall wall : library.walls()) {
            Optional<Resolution> label = mated(wall);
            if (label.isPresent()) {
                return label;
            }
        }
        return Optional.empty();
    }

    private Resolution pinned(Detail detail) {
        Map<String, Detail> unrelated = sides.unrelatedTo(detail, library);
        if (!(detail instanceof Wall wall) || wall.slab()) {
            return Resolution.wrongKind(edge, detail, List.copyOf(unrelated.keySet()));
        }
        if (unrelated.isEmpty()) {
            return mated(wall).orElseGet(() -> faulty(wall, Rule.PORT_MISMATCH, List.of(edge.id()), mismatch(wall)));
        }
        List<String> cells =
                Stream.concat(Stream.of(edge.id()), unrelated.keySet().stream()).toList();
        String spaces = Sides.names(unrelated.values());
        return faulty(
                wall,
                Rule.DISCONTINUOUS,
                cells,
                wall.quoted() + " cannot face " + spaces + ". "
                        + advice(unrelated.containsKey(Face.OUTSIDE) ? "close the room" : "change the space"));
    }

    /** A wall at fault is still drawn, facing the way that suits at least one side. */
    private Resolution faulty(Wall wall, Rule rule, List<String> cells, String message) {
        boolean flipped =
                edge.label().flip() != null ? edge.label().flip() : matedSides(wall, true) > matedSides(wall, false);
        return new Resolution(wall, flipped, Finding.error(rule, cells, message));
    }

    private Optional<Resolution> mated(Wall wall) {
        for (boolean flipped : new boolean[] {false, true}) {
            if (!Objects.equals(edge.label().flip(), !flipped) && matedSides(wall, flipped) == 2) {
                Profile profile = library.profile(wall, flipped);
                return Optional.of(new Resolution(
                        wall,
                        flipped,
                        curve.isStraight()
                                        || profile.follows(
                                                curve, edge.label().align().shift(profile))
                                ? null
                                : tooTight(wall)));
            }
        }
        return Optional.empty();
    }

    private int matedSides(Wall wall, boolean flipped) {
        return sides.mated(wall.left(), wall.right(), flipped);
    }

    private Finding tooTight(Wall wall) {
        return Finding.error(
                Rule.MISFIT,
                List.of(edge.id()),
                wall.quoted() + " is too thick to bend to a radius of " + Math.round(1 / Math.abs(curve.curvature()))
                        + " mm. Flatten the arc, or use a thinner wall.");
    }

    private String mismatch(Wall wall) {
        if (matedSides(wall, false) == 2 || matedSides(wall, true) == 2) {
            return wall.quoted() + " is fixed facing the wrong way. Flip it.";
        }
        return wall.quoted() + " has " + names(wall.left()) + " on one side and " + names(wall.right())
                + " on the other, but here it stands " + sides.between() + ". " + advice("change a space");
    }

    private String noWall() {
        if (edge.label().flip() != null
                && library.walls().stream()
                        .anyMatch(wall -> matedSides(wall, !edge.label().flip()) == 2)) {
            return "No wall fits here facing the way that is fixed. Flip it.";
        }
        return lack() + " "
                + (edge.left().equals(Face.OUTSIDE) && edge.right().equals(Face.OUTSIDE)
                        ? "Close the room"
                        : "Change a space")
                + ", or add such a wall.";
    }

    private String advice(String otherwise) {
        return firstFit()
                        .map(label -> "Use " + requireNonNull(label.detail()).quoted() + " here, or ")
                        .orElse("No wall of the library fits here: add one, or ")
                + otherwise + ".";
    }

    /** The connection that the library would need. */
    String lack() {
        return "The library has no wall to stand " + sides.between() + ".";
    }

    private String names(List<String> spaces) {
        return Sides.names(
                spaces.stream().flatMap(id -> library.detail(id).stream()).toList());
    }
}
