package poche.model.sketch;

import org.jspecify.annotations.Nullable;

/** A vertex, an edge or a face of a sketch. */
public sealed interface Cell permits Vertex, Edge, Face {
    String id();

    int dimension();

    /** The id of the detail that is pinned here; null if the label is automatic. */
    @Nullable
    String uses();

    Cell using(@Nullable String detail);
}
