package poche.model.sketch;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an edit did: each cell that it touched, before and after. */
public record Change(Map<String, Delta> deltas) {
    /** One cell's two states; null where it does not exist. */
    public record Delta(@Nullable Cell before, @Nullable Cell after) {}

    public static final Change NONE = new Change(Map.of());

    public boolean isEmpty() {
        return deltas.isEmpty();
    }

    public Set<String> cells() {
        return deltas.keySet();
    }

    /** The change that undoes this one. */
    public Change inverse() {
        Map<String, Delta> inverse = new LinkedHashMap<>();
        deltas.forEach((id, delta) -> inverse.put(id, new Delta(delta.after(), delta.before())));
        return new Change(inverse);
    }
}
