package poche.model.library;

/**
 * A step in the derivation of a joint. Levels sort from the strongest, innermost first.
 *
 * @param depth orders the layers of one priority: the more of them lie further out, the higher it is
 */
public record Level(int priority, int depth) implements Comparable<Level> {
    /** After every layer. */
    public static final Level OUTERMOST = new Level(Integer.MIN_VALUE, 0);

    @Override
    public int compareTo(Level other) {
        return priority != other.priority
                ? Integer.compare(other.priority, priority)
                : Integer.compare(other.depth, depth);
    }

    /** Whether this level has been reached when the derivation is at the other. */
    public boolean isBy(Level other) {
        return compareTo(other) <= 0;
    }
}
