package poche.views.tool;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import poche.model.library.Joinery;
import poche.model.library.Library;
import poche.model.library.Slot;
import poche.model.sketch.Alignment;
import poche.model.sketch.WallLabel;

/** What newly drawn cells start with. */
public final class Fresh {
    private final Map<Slot, String> details = new EnumMap<>(Slot.class);
    private final Map<Slot, Joinery.Size> sizes = new EnumMap<>(Slot.class);
    private Alignment align = Alignment.CORE;

    /** The detail to pin; null for an automatic label. */
    public @Nullable String detail(Slot slot) {
        return details.get(slot);
    }

    /** A new choice of door or window comes in its own size. */
    public void setDetail(Slot slot, @Nullable String detail) {
        details.compute(slot, (key, old) -> detail);
        sizes.remove(slot);
    }

    /** The size of new openings, if it is not their detail's. */
    public Optional<Joinery.Size> size(Slot slot) {
        return Optional.ofNullable(sizes.get(slot));
    }

    public void setSize(Slot slot, Joinery.Size size) {
        sizes.put(slot, size);
    }

    public Alignment align() {
        return align;
    }

    public void setAlign(Alignment newAlign) {
        align = newAlign;
    }

    /** Forgets the details that a library does not have. */
    public void keepTo(Library library) {
        details.values().removeIf(detail -> library.detail(detail).isEmpty());
    }

    void nextAlign() {
        align = align == Alignment.CORE ? Alignment.LEFT : align == Alignment.LEFT ? Alignment.RIGHT : Alignment.CORE;
    }

    WallLabel wall() {
        return new WallLabel(detail(Slot.WALL), null, align);
    }
}
