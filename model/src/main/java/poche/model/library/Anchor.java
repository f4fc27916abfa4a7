package poche.model.library;

import java.util.function.UnaryOperator;

/** A point of a drawn joint: where two guides cross. So it follows the arms' angles and the layers' thicknesses. */
public record Anchor(Guide first, Guide second) {
    public boolean isOnCut() {
        return first instanceof Guide.Cut || second instanceof Guide.Cut;
    }

    public Anchor map(UnaryOperator<Guide> change) {
        return new Anchor(change.apply(first), change.apply(second));
    }
}
