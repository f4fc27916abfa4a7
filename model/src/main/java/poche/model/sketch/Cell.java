package poche.model.sketch;

import org.jspecify.annotations.Nullable;
import poche.model.library.Slot;

/** A vertex, an edge or a face of a sketch, or an opening on one of its edges. */
public sealed interface Cell permits Vertex, Edge, Face, Opening {
    String id();

    /** The kind of detail that it needs. */
    Slot slot();

    /** The id of the detail that is pinned here; null if the label is automatic. */
    @Nullable
    String uses();

    Cell using(@Nullable String detail);
}
