package poche.model.drawing;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import poche.model.library.joint.Arm;
import poche.model.library.joint.Arrangement;
import poche.model.library.joint.Hub;
import poche.model.library.joint.Jamb;
import poche.model.library.joint.Patch;
import poche.model.library.joint.Post;
import poche.model.library.joint.Stencil;

/** The forms and patches that have been derived, so that each is derived once however it is turned. Safe for several threads. */
final class Catalogue {
    private static final int CAPACITY = 4096;

    /** A drag derives joints that never come again, and the collector would copy every one that is kept. */
    private static final int KEPT_BETWEEN_EDITS = 256;

    private record Fitted(
            Form bare, @Nullable Post post, @Nullable Stencil stencil) {}

    private final Map<List<Arm>, Form> forms = new ConcurrentHashMap<>();
    private final Map<Fitted, Form> fitted = new ConcurrentHashMap<>();
    private final Map<Arrangement, Patch> patches = new ConcurrentHashMap<>();
    private final Map<Jamb, Patch> jambs = new ConcurrentHashMap<>();

    Form form(List<Arm> arms) {
        return cached(forms, arms, key -> new Form(new Hub(key), null, null));
    }

    Form form(Form bare, @Nullable Post post, @Nullable Stencil stencil) {
        return cached(fitted, new Fitted(bare, post, stencil), key -> new Form(bare.hub(), post, stencil));
    }

    Patch patch(Arrangement arrangement) {
        return cached(patches, arrangement, Arrangement::derive);
    }

    Patch patch(Jamb jamb) {
        return cached(jambs, jamb, Jamb::derive);
    }

    /** Lets go of what has piled up. The drawing holds the forms and patches that it uses. */
    void trim() {
        for (Map<?, ?> cache : List.of(forms, fitted, patches, jambs)) {
            if (cache.size() > KEPT_BETWEEN_EDITS) {
                cache.clear();
            }
        }
    }

    private static <K, V> V cached(Map<K, V> cache, K key, Function<K, V> derive) {
        V known = cache.get(key);
        if (known != null) {
            return known;
        }
        if (cache.size() > CAPACITY) {
            cache.clear();
        }
        return cache.computeIfAbsent(key, derive);
    }
}
