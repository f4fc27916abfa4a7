package poche.model.usage;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import poche.model.library.Detail;
import poche.model.library.Joinery;
import poche.model.library.Library;
import poche.model.sketch.Opening;

/** Labels a door or a window, given its wall and the spaces on its sides. One that is missing accepts anything. */
final class OpeningChoice {
    private final Library library;
    private final Opening opening;
    private final Sides sides;
    private final Resolution host;

    OpeningChoice(Library library, Opening opening, Sides sides, Resolution host) {
        this.library = library;
        this.opening = opening;
        this.sides = sides;
        this.host = host;
    }

    Resolution label() {
        if (opening.uses() != null) {
            return library.detail(opening.uses())
                    .map(this::pinned)
                    .orElseGet(() -> Resolution.unknown(opening, library));
        }
        return firstFit()
                .orElseGet(() -> host.isSound()
                        ? Resolution.faulty(
                                null, Rule.NO_DETAIL, List.of(opening.id()), lack() + " Change the wall, or add one.")
                        : new Resolution(null, false, null));
    }

    /** The connection that the library would need. */
    String lack() {
        return "The library has no " + opening.slot().noun() + " for "
                + (host.detail() == null ? "a wall" : host.detail().quoted()) + " " + sides.between() + ".";
    }

    private Optional<Resolution> firstFit() {
        return library.all(Joinery.class).stream()
                .filter(joinery -> joinery.slot() == opening.slot() && takesHost(joinery))
                .flatMap(joinery -> mated(joinery).stream())
                .findFirst();
    }

    private Resolution pinned(Detail detail) {
        Map<String, Detail> unrelated = sides.unrelatedTo(detail, library);
        if (!(detail instanceof Joinery joinery) || joinery.slot() != opening.slot()) {
            return Resolution.wrongKind(opening, detail, List.copyOf(unrelated.keySet()));
        }
        if (!unrelated.isEmpty()) {
            return faulty(
                    joinery, Rule.DISCONTINUOUS, unrelated.keySet(), " cannot face " + Sides.names(unrelated.values()));
        }
        if (!takesHost(joinery)) {
            return faulty(
                    joinery,
                    Rule.DISCONTINUOUS,
                    List.of(opening.edge()),
                    " cannot sit in " + requireNonNull(host.detail()).quoted());
        }
        return mated(joinery)
                .orElseGet(() -> faulty(joinery, Rule.PORT_MISMATCH, List.of(), " cannot stand " + sides.between()));
    }

    private Resolution faulty(Joinery joinery, Rule rule, Collection<String> others, String complaint) {
        String advice = firstFit()
                .map(fit -> "Use " + requireNonNull(fit.detail()).quoted() + " here.")
                .orElseGet(this::lack);
        return Resolution.faulty(
                joinery,
                rule,
                Stream.concat(Stream.of(opening.id()), others.stream()).toList(),
                joinery.quoted() + complaint + ". " + advice);
    }

    /** A wall at fault is no cause for a second finding. */
    private boolean takesHost(Joinery joinery) {
        return !host.isSound()
                || host.detail() == null
                || library.index().relates(host.detail().id(), joinery.jamb());
    }

    /** Where both ways mate, it faces as its wall does. */
    private Optional<Resolution> mated(Joinery joinery) {
        return Stream.of(host.flipped(), !host.flipped())
                .filter(flipped -> sides.mated(joinery.left(), joinery.right(), flipped) == 2)
                .findFirst()
                .map(flipped -> new Resolution(joinery, flipped, null));
    }
}
