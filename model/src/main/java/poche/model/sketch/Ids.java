package poche.model.sketch;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Hands out ids that no cell of a project has had. */
public final class Ids {
    /** Orders ids as people do: e2 before e10. */
    public static final Comparator<String> ORDER =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    private static final Pattern NUMBERED = Pattern.compile("([a-z])([0-9]{1,15})");

    private final Map<String, Long> last = new HashMap<>();

    /** Notes an id that came from elsewhere. */
    public void reserve(String id) {
        Matcher matcher = NUMBERED.matcher(id);
        if (matcher.matches()) {
            last.merge(matcher.group(1), Long.parseLong(matcher.group(2)), Math::max);
        }
    }

    public String fresh(String letter) {
        return letter + last.merge(letter, 1L, Long::sum);
    }

    /** Returns a way back to now, for ids that are handed out on trial. No cell may still have one by then. */
    public Runnable checkpoint() {
        Map<String, Long> saved = Map.copyOf(last);
        return () -> {
            last.clear();
            last.putAll(saved);
        };
    }
}
