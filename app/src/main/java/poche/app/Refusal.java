package poche.app;

/** A call that cannot be carried out. The message says why, in plain words. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refusal(String message) {
        super(message);
    }
}
