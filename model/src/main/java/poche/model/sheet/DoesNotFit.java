package poche.model.sheet;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Collectors;
import poche.model.building.SheetSetup;

/** The plans are too large for the paper at the scale. The message says what would do. */
public final class DoesNotFit extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<SheetSetup> offers;

    DoesNotFit(String what, List<SheetSetup> offers) {
        super(what
                + (offers.isEmpty()
                        ? ""
                        : " Use " + offers.stream().map(DoesNotFit::words).collect(Collectors.joining(", or ")) + "."));
        this.offers = offers;
    }

    /** Setups that do fit. */
    public List<SheetSetup> offers() {
        return offers;
    }

    public static String words(SheetSetup offer) {
        return requireNonNull(offer.paper()).name() + " at 1:" + Units.plain(requireNonNull(offer.scale()), 2);
    }
}
