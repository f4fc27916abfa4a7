package poche.model.building;

import org.jspecify.annotations.Nullable;
import poche.model.library.Wall;
import poche.model.usage.Finding;

/**
 * A horizontal face that needs a floor or a roof, with what it uses.
 *
 * @param id stays the same for as long as the rooms below and above do
 * @param face its id in the level's overlay
 * @param storey with {@code cell}, the room that it is pinned on: the one above, or for a roof the one below
 * @param slab null if none fits
 */
public record Deck(
        String id,
        int level,
        String face,
        int storey,
        String cell,
        @Nullable Wall slab,
        @Nullable Finding fault) {
    public boolean isRoof() {
        return storey < level;
    }
}
